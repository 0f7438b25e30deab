/** What each name in a model's text means and where it stands, also if the text has errors. */
@NullMarked
package hornet.lsp.index;

import org.jspecify.annotations.NullMarked;
