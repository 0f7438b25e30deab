/** Eliminates the immediate transitions of a flat net, for tools that cannot take them. */
@NullMarked
package hornet.flat.vanishing;

import org.jspecify.annotations.NullMarked;
