/** Sparse Markov chains and their solvers. Knows no nets. */
@NullMarked
package hornet.chain;

import org.jspecify.annotations.NullMarked;
