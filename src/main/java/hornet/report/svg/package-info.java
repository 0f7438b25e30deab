/** Writes SVG and measures its text, with no need of a display or of installed fonts. */
@NullMarked
package hornet.report.svg;

import org.jspecify.annotations.NullMarked;
