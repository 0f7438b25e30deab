/** The flat net as a value: what the exports are written from. */
@NullMarked
package hornet.flat.net;

import org.jspecify.annotations.NullMarked;
