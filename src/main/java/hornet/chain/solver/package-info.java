/** Probabilities and expected rewards of a chain, exact or to a proven error. */
@NullMarked
package hornet.chain.solver;

import org.jspecify.annotations.NullMarked;
