package hornet.load.gspn;

import hornet.base.BadInputException;
import hornet.base.SourcePosition;
import hornet.load.syntax.TermSyntax;
import hornet.load.text.TextReader;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Parses an expression of GreatSPN or PIPE. Symbol by symbol both languages map to ours, so our
 * parser and its limits serve. What has no symbol here becomes a call: of {@link #TOKENS}, {@link
 * #CAPACITY} or {@link #REAL}.
 */
final class ExpressionSpelling {
  static final String TOKENS = "#";
  static final String CAPACITY = "cap";

  /** Stands around a literal with a point, which is no integer even if it is whole. */
  static final String REAL = ".";

  private static final Pattern SYMBOL =
      Pattern.compile(
          "\\s*+(?:(?<function>#|cap) ?\\((?<inBrackets>[^()]*+)\\)"
              + "|#\\s*+(?<place>[\\p{L}\\p{N}_]++)"
              + "|(?<number>(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
              + "|(?<word>[\\p{L}_][\\p{L}\\p{N}_]*+)"
              + "|(?<other>;\\s*+ever\\b|<->|->|&&|\\|\\||[<>=!]=|[-+*/<>!(),:;\\[\\]]))");

  private static final Map<String, String> OURS =
      Map.ofEntries(
          Map.entry("[", "("),
          Map.entry("]", ")"),
          Map.entry("&&", "and"),
          Map.entry("||", "or"),
          Map.entry("->", "=>"),
          Map.entry("<->", "<=>"),
          Map.entry("when", "(if"),
          Map.entry(":", "then"),
          Map.entry(";ever", "else"),
          Map.entry(";", ")"));

  private ExpressionSpelling() {}

  /** Nothing if the text is no expression. */
  static Optional<TermSyntax> parse(String text, SourcePosition position) {
    if (text.indexOf("->") != text.lastIndexOf("->")) {
      throw new BadInputException(position, "chains of -> and <-> are not read");
    }
    StringJoiner ours = new StringJoiner(" ");
    Matcher symbol = SYMBOL.matcher(text.strip());
    while (symbol.lookingAt()) {
      ours.add(translate(symbol));
      symbol.region(symbol.end(), symbol.regionEnd());
    }
    try {
      return symbol.regionStart() < symbol.regionEnd()
          ? Optional.empty()
          : Optional.of(TextReader.embeddedTerm(ours.toString(), position));
    } catch (BadInputException e) {
      if (e.problem().contains("limit")) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static String translate(Matcher symbol) {
    if (symbol.group("function") != null) {
      return call(symbol.group("function"), quote(symbol.group("inBrackets").strip()));
    }
    if (symbol.group("place") != null) {
      return call(TOKENS, quote(symbol.group("place")));
    }
    String text = StringUtils.deleteWhitespace(symbol.group());
    if (symbol.group("number") != null) {
      return StringUtils.isNumeric(text) ? text : call(REAL, text.replaceFirst("\\.(?!\\d)", ""));
    }
    return OURS.getOrDefault(text, symbol.group("word") == null ? text : quote(text));
  }

  private static String call(String function, String argument) {
    return quote(function) + "(" + argument + ")";
  }

  private static String quote(String name) {
    return '"' + name.replace('"', '\'') + '"';
  }
}
