/**
 * Folds a flat net back into the shape of its system net, with net-tokens as colours. Knows no
 * backend's syntax.
 */
@NullMarked
package hornet.flat.coloured;

import org.jspecify.annotations.NullMarked;
