/** Unrolls ranges and indices for the checker, so that a model has plain names and finite sums. */
@NullMarked
package hornet.load.family;

import org.jspecify.annotations.NullMarked;
