/** What every layer needs and none owns: exact numbers, multisets, diagnostics and safe output. */
@NullMarked
package hornet.base;

import org.jspecify.annotations.NullMarked;
