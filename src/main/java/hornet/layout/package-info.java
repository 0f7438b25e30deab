/** Places the nodes and edges of a directed graph in the plane. Knows no nets. */
@NullMarked
package hornet.layout;

import org.jspecify.annotations.NullMarked;
