/** The variables of a flat net, exact terms and conditions over them, and their ranges. */
@NullMarked
package hornet.flat.term;

import org.jspecify.annotations.NullMarked;
