/**
 * Unfolds a bounded model into one flat stochastic net with exactly its chain. Knows no backend.
 */
@NullMarked
package hornet.flat;

import org.jspecify.annotations.NullMarked;
