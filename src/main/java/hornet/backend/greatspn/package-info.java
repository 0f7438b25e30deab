/** GreatSPN: the flat net as a GSPN or as a symmetric net. */
@NullMarked
package hornet.backend.greatspn;

import org.jspecify.annotations.NullMarked;
