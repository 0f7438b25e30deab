/** What every export shares: templates, legal identifiers and safe comments. */
@NullMarked
package hornet.emit;

import org.jspecify.annotations.NullMarked;
