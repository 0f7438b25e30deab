/**
 * Questions with a horizon, which are powers of a matrix: by steps, by squaring, or by integration.
 */
@NullMarked
package hornet.chain.stepwise;

import org.jspecify.annotations.NullMarked;
