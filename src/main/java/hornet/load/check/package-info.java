/** Resolves names and checks types, which turns a syntax tree into a model. */
@NullMarked
package hornet.load.check;

import org.jspecify.annotations.NullMarked;
