/** Starts a backend's tool, reads what it built, and compares that with the engine. */
@NullMarked
package hornet.verify;

import org.jspecify.annotations.NullMarked;
