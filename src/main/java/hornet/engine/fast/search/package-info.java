/** Explores packed states: one thread fires, while another finds the duplicates. */
@NullMarked
package hornet.engine.fast.search;

import org.jspecify.annotations.NullMarked;
