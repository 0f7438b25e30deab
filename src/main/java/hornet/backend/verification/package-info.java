/** Starts a backend's tool, reads what it built, and compares that with the engine. */
@NullMarked
package hornet.backend.verification;

import org.jspecify.annotations.NullMarked;
