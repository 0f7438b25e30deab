/** The variables and modules in which PRISM holds the marking of a flat net. */
@NullMarked
package hornet.backend.prism.variables;

import org.jspecify.annotations.NullMarked;
