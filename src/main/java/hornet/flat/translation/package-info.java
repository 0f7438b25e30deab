/** Turns a model's terms into terms over a flat net's places and constants. */
@NullMarked
package hornet.flat.translation;

import org.jspecify.annotations.NullMarked;
