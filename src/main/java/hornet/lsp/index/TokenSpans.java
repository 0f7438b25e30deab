package hornet.lsp.index;

import hornet.load.text.RepairedParse;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Where tokens and parse trees stand. The lexer counts code points, and an editor UTF-16 units. */
final class TokenSpans {
  private final int[] offsets;

  TokenSpans(String text) {
    offsets = new int[text.codePointCount(0, text.length()) + 1];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
    }
  }

  TextSpan of(Token token) {
    return between(token, token);
  }

  /** From its first written token to its last, if it has any. */
  Optional<TextSpan> of(ParseTree tree) {
    return outermost(tree, true)
        .flatMap(first -> outermost(tree, false).map(last -> between(first, last)));
  }

  private TextSpan between(Token first, Token last) {
    return new TextSpan(offsets[first.getStartIndex()], offsets[last.getStopIndex() + 1]);
  }

  private static Optional<Token> outermost(ParseTree tree, boolean isFirst) {
    if (tree instanceof TerminalNode leaf) {
      return Optional.of(leaf.getSymbol()).filter(RepairedParse::isWritten);
    }
    int count = tree.getChildCount();
    for (int i = 0; i < count; i++) {
      Optional<Token> token = outermost(tree.getChild(isFirst ? i : count - 1 - i), isFirst);
      if (token.isPresent()) {
        return token;
      }
    }
    return Optional.empty();
  }
}
