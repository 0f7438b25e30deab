/** Runs the checks of all backends on one model, and surveys what is installed. */
@NullMarked
package hornet.task.verify;

import org.jspecify.annotations.NullMarked;
