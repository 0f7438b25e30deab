/**
 * A model as a graph whose automorphisms are its symmetries. Terms are first brought into a normal
 * form, in which constants are worked out, definitions are expanded and order does not count.
 */
@NullMarked
package hornet.symmetry.structure;

import org.jspecify.annotations.NullMarked;
