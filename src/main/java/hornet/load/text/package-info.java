/** The {@code .hornet} text form. */
@NullMarked
package hornet.load.text;

import org.jspecify.annotations.NullMarked;
