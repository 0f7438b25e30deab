package hornet.load.syntax;

/** {@code i in first..last}, at the head of a block or in a {@code sum} or {@code count}. */
public record IndexRange(WrittenName variable, TermSyntax first, TermSyntax last) {}
