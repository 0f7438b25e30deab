/** Large linear systems: fast guesses by Krylov methods, and a proof from the residual. */
@NullMarked
package hornet.chain.iterative;

import org.jspecify.annotations.NullMarked;
