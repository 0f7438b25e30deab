package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Source;
import hornet.load.syntax.Declaration;
import hornet.load.syntax.Question;
import hornet.load.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Parses text. A syntax error is a {@link BadInputException}. */
public final class TextReader {
  /** The deepest nesting of brackets. */
  public static final int MAX_NESTING = 200;

  private static final int MAX_ERRORS = 20;
  private static final Set<String> OPENING = Set.of("(", "[", "{");
  private static final Set<String> CLOSING = Set.of(")", "]", "}");
  private static final Set<String> DECLARING =
      Set.of(
          "const",
          "def",
          "kind",
          "net",
          "place",
          "transition",
          "init",
          "rates",
          "mape",
          "bound",
          "label",
          "reward",
          "property");

  private final Source source;
  private final CommonTokenStream tokens;

  private TextReader(Source source) {
    this.source = source;
    HornetLexer lexer = new HornetLexer(CharStreams.fromString(source.text()));
    lexer.removeErrorListeners();
    this.tokens = new CommonTokenStream(lexer);
    tokens.fill();
    requireShallowNesting();
  }

  /** A whole model. After an error it reads on from the next declaration, to report more. */
  public static List<Declaration> declarations(Source source) {
    return new TextReader(source).readDeclarations();
  }

  public static Question query(Source source) {
    HornetParser.QueryContext query = new TextReader(source).parse(HornetParser::loneQuery).query();
    return new QuestionBuilder(new TermBuilder(source)).visit(query);
  }

  public static Term term(Source source) {
    return new TermBuilder(source)
        .visit(new TextReader(source).parse(HornetParser::loneExpr).expr());
  }

  private List<Declaration> readDeclarations() {
    List<Diagnostic> errors = new ArrayList<>();
    int start = 0;
    while (errors.size() < MAX_ERRORS) {
      try {
        tokens.seek(start);
        HornetParser.ModelContext model = parser().model();
        if (errors.isEmpty()) {
          DeclarationBuilder builder = new DeclarationBuilder(new TermBuilder(source));
          return model.declaration().stream().map(builder::visit).toList();
        }
        break;
      } catch (ParseCancellationException e) {
        RecognitionException cause = causeOf(e);
        errors.add(SyntaxErrors.describe(cause, source, tokens, DECLARING));
        start = nextDeclaration(start, cause.getOffendingToken().getTokenIndex());
      }
    }
    throw new BadInputException(errors);
  }

  private <T> T parse(Function<HornetParser, T> rule) {
    try {
      return rule.apply(parser());
    } catch (ParseCancellationException e) {
      throw new BadInputException(
          List.of(SyntaxErrors.describe(causeOf(e), source, tokens, Set.of())));
    }
  }

  private HornetParser parser() {
    HornetParser parser = new HornetParser(tokens);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    return parser;
  }

  /** The first token after an error that begins a line with a keyword, and is in no braces. */
  private int nextDeclaration(int start, int error) {
    int braces = 0;
    for (int i = start + 1; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      braces += token.getText().equals("{") ? 1 : token.getText().equals("}") ? -1 : 0;
      boolean beginsLine = token.getLine() > tokens.get(i - 1).getLine();
      boolean isOutermost = braces <= 0 || token.getCharPositionInLine() == 0;
      if (i >= error && beginsLine && isOutermost && DECLARING.contains(token.getText())) {
        return i;
      }
    }
    return tokens.size() - 1;
  }

  private void requireShallowNesting() {
    int depth = 0;
    for (Token token : tokens.getTokens()) {
      if (CLOSING.contains(token.getText())) {
        depth = Math.max(0, depth - 1);
      } else if (OPENING.contains(token.getText()) && ++depth > MAX_NESTING) {
        throw new BadInputException(
            SyntaxErrors.position(source, token),
            "brackets nest deeper than the limit of " + MAX_NESTING);
      }
    }
  }

  private static RecognitionException causeOf(ParseCancellationException cancellation) {
    if (cancellation.getCause() instanceof RecognitionException cause) {
      return cause;
    }
    throw cancellation;
  }
}
