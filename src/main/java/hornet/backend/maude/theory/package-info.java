/**
 * Writes a model as a Maude rewrite theory. It translates terms and computes nothing: the net
 * algebra and the firing rule are equations in the templates.
 */
@NullMarked
package hornet.backend.maude.theory;

import org.jspecify.annotations.NullMarked;
