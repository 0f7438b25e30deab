/**
 * Reads model files. Each format has a subpackage that gives a syntax tree, which {@code check}
 * turns into a model.
 */
@NullMarked
package hornet.load;

import org.jspecify.annotations.NullMarked;
