/** Finds what is legal but almost surely a mistake, as far as a model shows it without running. */
@NullMarked
package hornet.load.warning;

import org.jspecify.annotations.NullMarked;
