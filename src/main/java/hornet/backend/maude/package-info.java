/** Maude: the model as a rewrite theory. */
@NullMarked
package hornet.backend.maude;

import org.jspecify.annotations.NullMarked;
