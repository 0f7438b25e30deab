package hornet.load.text;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/** Names what PRISM's language has and ours lacks, from the tokens around a syntax error. */
final class QueryErrors {
  private static final Pattern EXTREME = Pattern.compile("[PR]?(min|max){1,2}");
  private static final Set<String> TEMPORAL = Set.of("F", "G", "X", "U", "W", "R");

  /** The most tokens between a foreign operator and the error that it causes. */
  private static final int NEARBY = 4;

  private QueryErrors() {}

  static Optional<String> foreignOperator(TokenStream tokens, Token error) {
    int at = error.getTokenIndex();
    for (int i = Math.max(0, at - NEARBY); i <= at + NEARBY; i++) {
      Optional<String> found = foreignOperatorAt(tokens, i);
      if (found.isPresent()) {
        return found;
      }
    }
    OptionalInt bracket = enclosingQuery(tokens, at);
    return bracket.isPresent() && isLtl(tokens, bracket.getAsInt())
        ? Optional.of(
            "LTL is not supported: a query has one temporal operator, outermost in its brackets."
                + " Nest a threshold instead, as in P=? [F P>=1 [G c]]")
        : Optional.empty();
  }

  private static Optional<String> foreignOperatorAt(TokenStream tokens, int i) {
    String word = text(tokens, i);
    String next = text(tokens, i + 1);
    if (EXTREME.matcher(word).matches() && next.equals("=") && text(tokens, i + 2).equals("?")) {
      return Optional.of(
          "'" + word + "' is for MDPs, and this chain has no choices to resolve: write P=? or R=?");
    }
    if (word.matches("[<\\[]") && next.equals(word)) {
      return Optional.of("strategy operators are for MDPs and games, and are not supported");
    }
    if (word.matches("[EA]") && next.equals("[") && TEMPORAL.contains(text(tokens, i + 2))) {
      return Optional.of(
          "the CTL operator "
              + word
              + " is not supported: write "
              + (word.equals("E") ? "P>0" : "P>=1")
              + " if runs of probability 0 do not matter");
    }
    return Optional.empty();
  }

  /** What can be asked, after a semicolon, if the error is within a query. */
  static String forms(TokenStream tokens, Token error) {
    return enclosingQuery(tokens, error.getTokenIndex()).isPresent()
        ? "; the queries are P=? [X c], [F c], [G c], [a U b], [a W b] and [a R b], the last five also"
            + " with <=t, >=t or [s,t]; S=? [c]; and R{r}=? [I=t], [C<=t], [C], [F c] and [S]"
        : "";
  }

  /** The innermost open bracket that follows a {@code ?} or a threshold's number. */
  private static OptionalInt enclosingQuery(TokenStream tokens, int at) {
    int depth = 0;
    for (int i = at - 1; i > 0; i--) {
      depth += text(tokens, i).equals("]") ? 1 : 0;
      if (text(tokens, i).equals("[") && --depth < 0) {
        if (text(tokens, i - 1).equals("?") || text(tokens, i - 2).matches("[<>]=?")) {
          return OptionalInt.of(i);
        }
        depth = 0;
      }
    }
    return OptionalInt.empty();
  }

  /** Whether closed brackets hold several temporal operators, or one in parentheses or negated. */
  private static boolean isLtl(TokenStream tokens, int bracket) {
    int operators = 0;
    int parentheses = 0;
    int depth = 1;
    for (int i = bracket + 1; depth > 0 && i < tokens.size(); i++) {
      String word = text(tokens, i);
      depth += word.equals("[") ? 1 : word.equals("]") ? -1 : 0;
      parentheses += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
      boolean isReward = word.equals("R") && text(tokens, i + 1).equals("{");
      if (depth == 1 && TEMPORAL.contains(word) && !isReward) {
        operators += parentheses > 0 || text(tokens, i - 1).matches("!|not|&|\\||=>") ? 2 : 1;
      }
    }
    return depth == 0 && operators > 1;
  }

  private static String text(TokenStream tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).getText() : "";
  }
}
