/**
 * The firing rule, tuned. {@link hornet.engine.fast.FastEngine} is the way in, and the reference
 * engine is its judge. The subpackages build on each other in this order: {@code net}, {@code
 * state}, {@code term}, {@code firing}, {@code packing}, and then {@code search} to explore and
 * {@code walk} to simulate.
 */
@NullMarked
package hornet.engine.fast;

import org.jspecify.annotations.NullMarked;
