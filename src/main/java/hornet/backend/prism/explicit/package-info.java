/** PRISM's explicit files, which list a chain, and the properties that both PRISM forms share. */
@NullMarked
package hornet.backend.prism.explicit;

import org.jspecify.annotations.NullMarked;
