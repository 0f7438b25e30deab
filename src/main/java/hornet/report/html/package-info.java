/** One self-contained page about a model. {@link HtmlReport} is the way in. */
@NullMarked
package hornet.report.html;

import org.jspecify.annotations.NullMarked;
