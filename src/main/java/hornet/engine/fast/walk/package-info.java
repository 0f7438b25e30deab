/** Random walks, which change one state in place and number nothing. */
@NullMarked
package hornet.engine.fast.walk;

import org.jspecify.annotations.NullMarked;
