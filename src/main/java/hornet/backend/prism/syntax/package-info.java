/** PRISM's expressions and identifiers. */
@NullMarked
package hornet.backend.prism.syntax;

import org.jspecify.annotations.NullMarked;
