/** PRISM's explicit files, which list a chain. */
@NullMarked
package hornet.backend.prism.explicit;

import org.jspecify.annotations.NullMarked;
