/** Writes the flat net's terms so that GreatSPN's editor and its solvers read them alike. */
@NullMarked
package hornet.backend.greatspn.formula;

import org.jspecify.annotations.NullMarked;
