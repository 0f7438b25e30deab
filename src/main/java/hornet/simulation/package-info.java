/** Random runs of a model, finite or not, and statistics over them. */
@NullMarked
package hornet.simulation;

import org.jspecify.annotations.NullMarked;
