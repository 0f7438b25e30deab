/** Questions with a horizon, which are powers of a matrix: by steps, or by squaring. */
@NullMarked
package hornet.chain.stepwise;

import org.jspecify.annotations.NullMarked;
