package hornet.load.text;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** The lexer, taught the symbols that papers and word processors put for those of the language. */
final class PastedSymbols extends HornetLexer {
  /** Each key holds the characters that are read as its value. */
  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("‖∥", "||"),
          Map.entry("≫", ">>"),
          Map.entry("→⟶➔➝", "->"),
          Map.entry("≤⩽≦", "<="),
          Map.entry("≥⩾≧", ">="),
          Map.entry("≠", "!="),
          Map.entry("−–‐‑", "-"),
          Map.entry("×·⋅∗", "*"),
          Map.entry("÷∕", "/"),
          Map.entry("∧", "&"),
          Map.entry("∨", "|"),
          Map.entry("¬", "!"),
          Map.entry("∈", "in"),
          Map.entry("…", ".."));

  /** These have no counterpart that stands in the same place. */
  private static final Map<String, String> HINTS =
      Map.of(
          "'‘’`«»", "put a name in double quotes",
          "#%", "a comment begins with //",
          "⊕⊞", "write a choice as xor(x, A, y, B)",
          "∪", "write union(x, y)",
          "∅", "write 0 for no marks",
          "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "write a power with ^",
          "₀₁₂₃₄₅₆₇₈₉", "write plain digits, or put the name in double quotes",
          "⇒⟹—", "an arrow is written ->",
          "◇◊⋄□", "write F for eventually and G for always");

  private static final int SEMICOLON = typeOf(";");

  private final boolean keepsSemicolons;

  /** In a model, semicolons mean nothing. */
  PastedSymbols(CharStream text) {
    this(text, false);
  }

  PastedSymbols(CharStream text, boolean keepsSemicolons) {
    super(text);
    this.keepsSemicolons = keepsSemicolons;
    removeErrorListeners();
  }

  @Override
  public Token nextToken() {
    Token token = super.nextToken();
    while (token.getType() == SEMICOLON && !keepsSemicolons) {
      token = super.nextToken();
    }
    if (token.getType() == STRAY && token instanceof CommonToken stray) {
      lookUp(SPELLINGS, stray.getText().codePointAt(0)).ifPresent(plain -> respell(stray, plain));
    }
    return token;
  }

  /** A dash and a following {@code >} are an arrow that a word processor has been at. */
  private void respell(CommonToken token, String plain) {
    boolean isArrow = plain.equals("-") && _input.LA(1) == '>';
    if (isArrow) {
      getInterpreter().consume(_input);
      token.setStopIndex(token.getStopIndex() + 1);
    }
    String symbol = isArrow ? "->" : plain;
    token.setText(symbol);
    token.setType(typeOf(symbol));
  }

  static int typeOf(String symbol) {
    return IntStream.rangeClosed(1, VOCABULARY.getMaxTokenType())
        .filter(type -> ("'" + symbol + "'").equals(VOCABULARY.getLiteralName(type)))
        .findFirst()
        .orElseThrow();
  }

  static String withPlainPrimes(String name) {
    return name.replace('’', '\'').replace('′', '\'');
  }

  /** What to write in place of a stray character, after a semicolon; or nothing. */
  static String hint(int character) {
    return lookUp(HINTS, character).map(hint -> "; " + hint).orElse("");
  }

  private static Optional<String> lookUp(Map<String, String> table, int character) {
    return table.entrySet().stream()
        .filter(entry -> entry.getKey().indexOf(character) >= 0)
        .map(Map.Entry::getValue)
        .findAny();
  }
}
