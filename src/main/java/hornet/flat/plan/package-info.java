/** Decides which marks and rates become variables, and which are listed value by value. */
@NullMarked
package hornet.flat.plan;

import org.jspecify.annotations.NullMarked;
