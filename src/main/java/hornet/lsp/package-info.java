/** The language server: turns an editor's messages into tasks, and their results into replies. */
@NullMarked
package hornet.lsp;

import org.jspecify.annotations.NullMarked;
