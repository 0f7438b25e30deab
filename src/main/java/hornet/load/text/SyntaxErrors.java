package hornet.load.text;

import hornet.base.Diagnostic;
import hornet.base.NearestName;
import hornet.base.SourcePosition;
import hornet.base.SourceText;
import hornet.load.io.QuotedExcerpts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Puts the parser's complaints into words. */
final class SyntaxErrors {
  private static final int MAX_LISTED = 8;
  private static final int MAX_NAME_IN_HINT = 60;
  private static final Pattern TOKENS_ON_PLACE =
      Pattern.compile("#\\(?([\\p{L}_][\\p{L}\\p{Nd}_]*)");

  private SyntaxErrors() {}

  static SourcePosition position(SourceText source, Token token) {
    return source.at(token.getLine(), token.getCharPositionInLine() + 1);
  }

  /**
   * {@code declaring} holds the keywords that begin a declaration, if one may stand in the text.
   */
  static Diagnostic describe(
      RecognitionException error, SourceText source, TokenStream tokens, Set<String> declaring) {
    Token token = error.getOffendingToken();
    String message =
        switch (token.getType()) {
          case HornetLexer.OPEN_COMMENT -> "this comment is never closed with */";
          case HornetLexer.OPEN_QUOTE -> "this quote is not closed on its line";
          case HornetLexer.STRAY -> stray(token);
          default ->
              QueryErrors.foreignOperator(tokens, token)
                  .orElseGet(
                      () ->
                          unexpected(token, expected(error), declaring)
                              + QueryErrors.forms(tokens, token));
        };
    if (token.getType() == Token.EOF && token.getTokenIndex() > 0) {
      Token last = tokens.get(token.getTokenIndex() - 1);
      int length = last.getStopIndex() - last.getStartIndex() + 1;
      return Diagnostic.error(
          source.at(last.getLine(), last.getCharPositionInLine() + length + 1), message);
    }
    return Diagnostic.error(position(source, token), message);
  }

  private static String stray(Token token) {
    int character = token.getText().codePointAt(0);
    String shown =
        Character.isISOControl(character) ? "" : "'" + Character.toString(character) + "' ";
    return String.format(Locale.ROOT, "unexpected character %s(U+%04X)", shown, character)
        + markingHint(token).orElseGet(() -> PastedSymbols.hint(character));
  }

  /** For GreatSPN's {@code #p} and {@code #(p)}, unless they begin a line, as a comment would. */
  private static Optional<String> markingHint(Token token) {
    int start = token.getStartIndex();
    int end = Math.min(token.getInputStream().size() - 1, start + MAX_NAME_IN_HINT);
    Matcher place =
        TOKENS_ON_PLACE.matcher(token.getInputStream().getText(Interval.of(start, end)));
    String before =
        token
            .getInputStream()
            .getText(Interval.of(start - token.getCharPositionInLine(), start - 1));
    return place.lookingAt() && !before.isBlank()
        ? Optional.of(
            "; for a rate or guard that depends on the marking, write count(%1$s) for the tokens on a system place, or marks(x, %1$s) for the marks of a token"
                .formatted(place.group(1)))
        : Optional.empty();
  }

  private static String unexpected(Token token, IntervalSet expected, Set<String> declaring) {
    String found =
        token.getType() == Token.EOF
            ? "the end of the text"
            : QuotedExcerpts.quote(token.getText());
    if (expected.contains(HornetLexer.PLAIN)) {
      return expected.contains(HornetLexer.NUMBER)
          ? "expected an expression, but found " + found
          : "expected a name, but found " + found;
    }
    List<String> words = words(expected);
    String hint =
        token.getType() == HornetLexer.PLAIN
            ? NearestName.suggestion(
                token.getText(),
                words.stream().filter(word -> Character.isLetter(word.charAt(0))).toList())
            : "";
    if (!declaring.isEmpty() && words.containsAll(declaring)) {
      return "expected a declaration, but found " + found + hint;
    }
    if (words.isEmpty() || words.size() > MAX_LISTED) {
      return "did not expect " + found + " here" + hint;
    }
    return "expected '" + String.join("' or '", words) + "', but found " + found + hint;
  }

  private static List<String> words(IntervalSet types) {
    List<String> words = new ArrayList<>();
    for (int type : types.toList()) {
      String literal = HornetLexer.VOCABULARY.getLiteralName(type);
      if (literal != null) {
        words.add(literal.substring(1, literal.length() - 1));
      }
    }
    return words;
  }

  /** What could have stood where the error is, which may be well past where a decision began. */
  private static IntervalSet expected(RecognitionException error) {
    if (!(error instanceof NoViableAltException deadEnd) || deadEnd.getDeadEndConfigs() == null) {
      return error.getExpectedTokens();
    }
    IntervalSet expected = new IntervalSet();
    for (ATNConfig config : deadEnd.getDeadEndConfigs()) {
      for (Transition transition : config.state.getTransitions()) {
        expected.addAll(transition.label());
      }
    }
    return expected;
  }
}
