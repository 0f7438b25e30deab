package hornet.lsp.index;

import java.util.Set;

/**
 * A name in the text.
 *
 * @param quotedIndices the {@code [2]} of {@code "w[2]"}, or else empty
 * @param isDeclaration an object place or channel is declared by every drawn net that names it
 * @param variables the names of those that may be used here
 */
public record Occurrence(
    Symbol symbol,
    TextSpan span,
    String quotedIndices,
    boolean isDeclaration,
    Set<String> variables) {}
