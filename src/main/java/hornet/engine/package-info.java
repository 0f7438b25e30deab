/**
 * What an engine offers, and what the two engines share: events, state spaces, limits and warnings.
 */
@NullMarked
package hornet.engine;

import org.jspecify.annotations.NullMarked;
