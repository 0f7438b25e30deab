/**
 * What both engines do above the firing rule: they leave out the vanishing states, exactly when
 * they explore and by firing on when they walk.
 */
@NullMarked
package hornet.engine.tangible;

import org.jspecify.annotations.NullMarked;
