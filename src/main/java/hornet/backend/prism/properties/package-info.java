/** A model's properties in PRISM's words, which both forms of export share. */
@NullMarked
package hornet.backend.prism.properties;

import org.jspecify.annotations.NullMarked;
