/** What an engine offers: events, state spaces and random walks. */
@NullMarked
package hornet.engine;

import org.jspecify.annotations.NullMarked;
