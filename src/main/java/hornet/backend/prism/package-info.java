/** PRISM: the flat net in its language, or the chain in its explicit files. */
@NullMarked
package hornet.backend.prism;

import org.jspecify.annotations.NullMarked;
