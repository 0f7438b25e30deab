/** The list of backends. */
@NullMarked
package hornet.backend.catalogue;

import org.jspecify.annotations.NullMarked;
