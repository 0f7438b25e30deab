/**
 * Object nets as a shared shape and a vector of rates. A marking is an array over the places of the
 * shape.
 */
@NullMarked
package hornet.engine.fast.net;

import org.jspecify.annotations.NullMarked;
