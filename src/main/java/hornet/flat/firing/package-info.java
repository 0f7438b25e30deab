/** The firing rule on terms: what an event does in all the states that offer one pick. */
@NullMarked
package hornet.flat.firing;

import org.jspecify.annotations.NullMarked;
