/** Packs a state into a few words, and numbers such keys. */
@NullMarked
package hornet.engine.fast.packing;

import org.jspecify.annotations.NullMarked;
