/** Writes a flat net in the PRISM language, as a DTMC or a CTMC. */
@NullMarked
package hornet.emit.prism;

import org.jspecify.annotations.NullMarked;
