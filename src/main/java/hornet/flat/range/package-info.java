/** Proves how many tokens each place of a flat net can hold, without exploring. */
@NullMarked
package hornet.flat.range;

import org.jspecify.annotations.NullMarked;
