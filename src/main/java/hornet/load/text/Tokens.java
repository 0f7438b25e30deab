package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.Source;
import hornet.load.io.InputLimits;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;

/** The tokens of a text, within limits that keep the parser's time in proportion to its length. */
final class Tokens extends CommonTokenStream {
  /** The deepest nesting of brackets. */
  static final int MAX_NESTING = 200;

  private static final Set<String> OPENING = Set.of("(", "[", "{");
  private static final Set<String> CLOSING = Set.of(")", "]", "}");

  /** Looking ahead, the parser reads a token of an ordinary model two or three times. */
  private static final int MAX_READS_PER_TOKEN = 20;

  private final Source source;
  private long reads;

  Tokens(Source source) {
    super(new PastedSymbols(CharStreams.fromString(source.text())));
    this.source = source;
    lazyInit();
    if (sync(InputLimits.TOKENS)) {
      throw new LimitException(
          source + ": the text passes the limit of " + InputLimits.TOKENS + " words and symbols");
    }
    requireShallowNesting();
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

  /** Soft keywords allow chains such as {@code not - not - ...}, which take quadratic time. */
  @Override
  public void consume() {
    if (++reads > MAX_READS_PER_TOKEN * (size() + 100L)) {
      throw new BadInputException(
          SyntaxErrors.position(source, LT(1)),
          "this text has more readings than the parser's limit; add parentheses");
    }
    super.consume();
  }
}
