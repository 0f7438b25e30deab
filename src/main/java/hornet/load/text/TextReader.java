package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.SourcePosition;
import hornet.base.SourceText;
import hornet.load.io.QuotedExcerpts;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.TermSyntax;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Parses text. A syntax error is a {@link BadInputException}. */
public final class TextReader {
  private static final int MAX_ERRORS = 20;

  private final SourceText source;
  private final LimitedTokenStream tokens;
  private final TermBuilder terms;

  /** With an origin, everything that is read stands there rather than in the text. */
  private TextReader(SourceText text, Optional<SourcePosition> origin) {
    this(text, origin, false);
  }

  private TextReader(SourceText text, Optional<SourcePosition> origin, boolean keepsSemicolons) {
    source =
        new SourceText(
            text.name(), Normalizer.normalize(text.text(), Normalizer.Form.NFC), text.setting());
    terms = new TermBuilder(token -> origin.orElseGet(() -> SyntaxErrors.position(source, token)));
    tokens = new LimitedTokenStream(source, keepsSemicolons);
  }

  /** A whole model. After an error it reads on from the next declaration, to report more. */
  public static List<DeclarationSyntax> declarations(SourceText source) {
    return new TextReader(source, Optional.empty()).readDeclarations();
  }

  public static TermSyntax query(SourceText source) {
    return new TextReader(source, Optional.empty()).readQuery();
  }

  /** A PRISM property file, for a model that declares some names. */
  public static PropertyFile propertyFile(SourceText source, Set<String> declared) {
    TextReader reader = new TextReader(source, Optional.empty(), true);
    return new PropertyFile(
        reader.parse(HornetParser::propertyFile), reader.tokens, reader.terms, declared);
  }

  public static TermSyntax term(SourceText source) {
    return new TextReader(source, Optional.empty()).readTerm();
  }

  /** A query that stands inside a file of another format, at the given position. */
  public static TermSyntax embeddedQuery(String text, SourcePosition origin) {
    return embedded(text, origin, TextReader::readQuery);
  }

  /** As {@link #embeddedQuery}, for an expression. */
  public static TermSyntax embeddedTerm(String text, SourcePosition origin) {
    return embedded(text, origin, TextReader::readTerm);
  }

  /** As {@link #embeddedQuery}, for the addends of a sum. */
  public static List<TermSyntax> embeddedSum(String text, SourcePosition origin) {
    return embedded(text, origin, reader -> reader.terms.sum(reader.parseExpression()));
  }

  /** As {@link #embeddedQuery}, for expressions with commas between them. */
  public static List<TermSyntax> embeddedList(String text, SourcePosition origin) {
    return embedded(
        text, origin, reader -> reader.terms.terms(reader.parse(HornetParser::loneList).expr()));
  }

  private static <T> T embedded(String text, SourcePosition origin, Function<TextReader, T> rule) {
    try {
      return rule.apply(new TextReader(new SourceText("", text), Optional.of(origin)));
    } catch (BadInputException e) {
      String message = e.diagnostics().get(0).message();
      throw new BadInputException(
          origin, "in " + QuotedExcerpts.quote(text.strip()) + ": " + message);
    }
  }

  private TermSyntax readQuery() {
    return new QueryBuilder(terms::position).visit(parseExpression());
  }

  private TermSyntax readTerm() {
    return terms.visit(parseExpression());
  }

  private HornetParser.ExprContext parseExpression() {
    return parse(HornetParser::loneExpr).expr();
  }

  private List<DeclarationSyntax> readDeclarations() {
    List<Diagnostic> errors = new ArrayList<>();
    int start = 0;
    while (errors.size() < MAX_ERRORS) {
      try {
        tokens.seek(start);
        HornetParser.ModelContext model = parser().model();
        if (errors.isEmpty()) {
          DeclarationBuilder builder = new DeclarationBuilder(terms);
          return model.declaration().stream().map(builder::visit).toList();
        }
        break;
      } catch (ParseCancellationException e) {
        RecognitionException cause = ShallowParser.causeOf(e);
        errors.add(SyntaxErrors.describe(cause, source, tokens, ShallowParser.DECLARING));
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
          List.of(SyntaxErrors.describe(ShallowParser.causeOf(e), source, tokens, Set.of())));
    }
  }

  private HornetParser parser() {
    return new ShallowParser(tokens, terms::tooDeep);
  }

  /** The first token after an error that begins a line with a keyword, and is in no braces. */
  private int nextDeclaration(int start, int error) {
    int braces = 0;
    for (int i = start + 1; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      braces += token.getText().equals("{") ? 1 : token.getText().equals("}") ? -1 : 0;
      boolean beginsLine = token.getLine() > tokens.get(i - 1).getLine();
      boolean isOutermost = braces <= 0 || token.getCharPositionInLine() == 0;
      if (i >= error
          && beginsLine
          && isOutermost
          && ShallowParser.DECLARING.contains(token.getText())) {
        return i;
      }
    }
    return tokens.size() - 1;
  }
}
