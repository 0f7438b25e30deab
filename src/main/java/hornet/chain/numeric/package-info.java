/** Numbers with a proven error, and limits on the work spent to get them. */
@NullMarked
package hornet.chain.numeric;

import org.jspecify.annotations.NullMarked;
