package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.SourceText;
import hornet.load.io.InputLimits;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;

/** The tokens of a text, within limits that keep the parser's time in proportion to its length. */
final class LimitedTokenStream extends CommonTokenStream {
  /** The deepest nesting of brackets. */
  static final int MAX_NESTING = 200;

  private static final int MAX_OPEN_IFS = 50;
  private static final Set<String> OPENING = Set.of("(", "[", "{");
  private static final Set<String> CLOSING = Set.of(")", "]", "}");
  private static final Set<Integer> OPERANDS =
      Set.of(HornetLexer.PLAIN, HornetLexer.QUOTED, HornetLexer.NUMBER);
  private static final Set<String> OPERAND_WORDS = Set.of("count", "not", "!");

  private final SourceText source;

  LimitedTokenStream(SourceText source, boolean keepsSemicolons) {
    super(new PastedSymbols(CharStreams.fromString(source.text()), keepsSemicolons));
    this.source = source;
    lazyInit();
    if (sync(InputLimits.TOKENS)) {
      throw new LimitException(
          source + ": the text passes the limit of " + InputLimits.TOKENS + " words and symbols");
    }
    requireShallowNesting();
    settleNegations();
    settleConditionals();
    requireFewOpenIfs();
  }

  private void requireShallowNesting() {
    int depth = 0;
    for (Token token : tokens) {
      if (CLOSING.contains(token.getText())) {
        depth = Math.max(0, depth - 1);
      } else if (OPENING.contains(token.getText()) && ++depth > MAX_NESTING) {
        throw new BadInputException(
            SyntaxErrors.position(source, token),
            "brackets nest deeper than the limit of " + MAX_NESTING);
      }
    }
  }

  /** In {@code if - x}, only a later {@code then} shows that {@code if} is no name. */
  private void requireFewOpenIfs() {
    int open = 0;
    for (int i = 0; i + 1 < size(); i++) {
      if (get(i).getText().equals("then")) {
        open = Math.max(0, open - 1);
      } else if (isBeforeMinus(i, "if") && ++open > MAX_OPEN_IFS) {
        throw new BadInputException(
            SyntaxErrors.position(source, get(i)),
            "conditions that begin with a minus nest deeper than the limit of " + MAX_OPEN_IFS);
      }
    }
  }

  /**
   * Before an operand, {@code if} is no name, unless it is a query's horizon or the operand names
   * the next object transition. Left open, an error anywhere in it would be blamed on that operand.
   */
  private void settleConditionals() {
    for (int i = 1; i + 2 < size(); i++) {
      Token next = get(i + 1);
      if (get(i).getText().equals("if")
          && (OPERANDS.contains(next.getType()) || OPERAND_WORDS.contains(next.getText()))
          && !get(i - 1).getText().equals("<=")
          && !Set.of(":", "[").contains(get(i + 2).getText())
          && get(i) instanceof CommonToken token) {
        token.setType(HornetParser.CERTAIN_IF);
      }
    }
  }

  private boolean isBeforeMinus(int index, String word) {
    return get(index).getText().equals(word) && get(index + 1).getText().equals("-");
  }

  /**
   * Before a minus, {@code not} is the operator and no name. The parser would decide so too, but
   * only after following both readings to the end, which in a chain takes cubic time.
   */
  private void settleNegations() {
    for (int i = 0; i + 1 < size(); i++) {
      if (isBeforeMinus(i, "not") && get(i) instanceof CommonToken token) {
        token.setType(PastedSymbols.typeOf("!"));
      }
    }
  }
}
