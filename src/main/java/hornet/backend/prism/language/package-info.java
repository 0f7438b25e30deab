/** Writes a flat net in the PRISM language, as a DTMC or a CTMC. */
@NullMarked
package hornet.backend.prism.language;

import org.jspecify.annotations.NullMarked;
