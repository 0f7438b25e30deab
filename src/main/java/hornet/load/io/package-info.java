/** The one place where bytes become text or XML, for every format that is read. */
@NullMarked
package hornet.load.io;

import org.jspecify.annotations.NullMarked;
