/** Questions without a horizon, which are linear systems: by elimination, lifting or iteration. */
@NullMarked
package hornet.chain.linear;

import org.jspecify.annotations.NullMarked;
