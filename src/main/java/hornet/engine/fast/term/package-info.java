/** Terms as closures over shapes, rates and the unpacked state. */
@NullMarked
package hornet.engine.fast.term;

import org.jspecify.annotations.NullMarked;
