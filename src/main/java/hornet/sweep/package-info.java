/** Ranges of constants, and shares of work for job arrays. */
@NullMarked
package hornet.sweep;

import org.jspecify.annotations.NullMarked;
