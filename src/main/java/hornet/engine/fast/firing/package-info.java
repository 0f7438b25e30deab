/** Finds the enabled events of the unpacked state, with their picks, rates and outcomes. */
@NullMarked
package hornet.engine.fast.firing;

import org.jspecify.annotations.NullMarked;
