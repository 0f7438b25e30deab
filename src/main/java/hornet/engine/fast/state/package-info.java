/** The one state that is unpacked at a time. */
@NullMarked
package hornet.engine.fast.state;

import org.jspecify.annotations.NullMarked;
