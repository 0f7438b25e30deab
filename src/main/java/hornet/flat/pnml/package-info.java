/** Writes a flat net as a place/transition net in standard PNML. */
@NullMarked
package hornet.flat.pnml;

import org.jspecify.annotations.NullMarked;
