/**
 * The intermediate representation: nets, terms, states, queries and the net algebra. Immutable and
 * type-checked; knows no file format.
 */
@NullMarked
package hornet.model;

import org.jspecify.annotations.NullMarked;
