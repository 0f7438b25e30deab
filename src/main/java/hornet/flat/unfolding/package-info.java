/** Finds the places and transitions of a flat net. */
@NullMarked
package hornet.flat.unfolding;

import org.jspecify.annotations.NullMarked;
