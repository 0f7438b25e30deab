/** What a backend is. Each has a package below this one and a folder of templates. */
@NullMarked
package hornet.backend;

import org.jspecify.annotations.NullMarked;
