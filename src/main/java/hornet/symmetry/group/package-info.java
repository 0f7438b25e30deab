/**
 * Permutation groups, with no knowledge of nets: the automorphisms of a coloured graph, and the
 * least image of a vector under them. The tools that do this well (nauty, saucy, bliss) are native
 * code, and no Java library gives generators, so it is written here.
 */
@NullMarked
package hornet.symmetry.group;

import org.jspecify.annotations.NullMarked;
