/** Finds outside tools, and runs them in temporary folders under a time limit. */
@NullMarked
package hornet.backend.process;

import org.jspecify.annotations.NullMarked;
