/** What follows from a chain's structure: components, paths and lumpings. */
@NullMarked
package hornet.chain.graph;

import org.jspecify.annotations.NullMarked;
