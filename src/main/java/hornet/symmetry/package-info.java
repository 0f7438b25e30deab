/**
 * Finds a model's symmetries, and the one state of each orbit that an engine keeps. {@link
 * hornet.symmetry.ModelSymmetry} is the way in.
 */
@NullMarked
package hornet.symmetry;

import org.jspecify.annotations.NullMarked;
