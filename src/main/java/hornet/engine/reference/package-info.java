/** The plain engine, which applies the firing rule and nothing else. It judges the fast one. */
@NullMarked
package hornet.engine.reference;

import org.jspecify.annotations.NullMarked;
