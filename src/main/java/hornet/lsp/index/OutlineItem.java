package hornet.lsp.index;

import java.util.List;

/**
 * A declaration, a block, or a transition of a drawn net.
 *
 * @param keyword the word that declares it; empty for an object transition
 * @param head its name with any indices, or the range of a block
 */
public record OutlineItem(
    String keyword, TextSpan head, TextSpan whole, List<OutlineItem> children) {}
