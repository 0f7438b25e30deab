/** A model as it was written, in any format: names are not resolved and types not checked. */
@NullMarked
package hornet.load.syntax;

import org.jspecify.annotations.NullMarked;
