/**
 * Writes a model as a Maude rewrite theory. It translates terms and computes nothing: the net
 * algebra and the firing rule are equations in the templates.
 */
@NullMarked
package hornet.emit.maude;

import org.jspecify.annotations.NullMarked;
