package hornet.backend.maude.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A term as Maude prints it under {@code set print mixfix off}. Whatever does not have the expected
 * shape is an {@link IllegalArgumentException}.
 *
 * @param head the operator's name, or a literal as it was printed
 */
record PrefixTerm(String head, List<PrefixTerm> arguments) {
  private static final String ESCAPES = "abfnrtv";
  private static final String ESCAPED = "\007\b\f\n\r\t\013";

  static PrefixTerm parse(String text) {
    Parser parser = new Parser(text);
    PrefixTerm term = parser.term();
    if (parser.at < text.length()) {
      throw new IllegalArgumentException(text.substring(parser.at));
    }
    return term;
  }

  boolean is(String operator) {
    return head.equals(operator);
  }

  /** The arguments, of which the operator must be the given one and have so many. */
  List<PrefixTerm> argumentsOf(String operator, int count) {
    if (!is(operator) || arguments.size() != count) {
      throw new IllegalArgumentException(head + " where " + operator + " should be");
    }
    return arguments;
  }

  /** The elements of a collection that an associative operator with that unit makes. */
  Stream<PrefixTerm> elements(String operator, String unit) {
    if (is(operator)) {
      return arguments.stream().flatMap(argument -> argument.elements(operator, unit));
    }
    return is(unit) ? Stream.empty() : Stream.of(this);
  }

  /** The text of a string literal, whose escapes stand for the bytes of UTF-8. */
  String string() {
    if (!head.startsWith("\"")) {
      throw new IllegalArgumentException(head + " where a string should be");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] literal = head.getBytes(UTF_8);
    int at = 1;
    while (at < literal.length - 1) {
      int c = literal[at++];
      if (c != '\\') {
        bytes.write(c);
      } else if (Character.isDigit(literal[at])) {
        bytes.write(Integer.parseInt(new String(literal, at, 3, UTF_8), 8));
        at += 3;
      } else {
        int escape = ESCAPES.indexOf(literal[at]);
        bytes.write(escape < 0 ? literal[at] : ESCAPED.charAt(escape));
        at++;
      }
    }
    return bytes.toString(UTF_8);
  }

  private static final class Parser {
    private final String text;
    private int at;

    Parser(String text) {
      this.text = text;
    }

    PrefixTerm term() {
      if (skip("(")) { // (none).Names, where a constant has several sorts
        PrefixTerm qualified = term();
        expect(").");
        word();
        return qualified;
      }
      String head = text.startsWith("\"", at) ? stringLiteral() : word();
      List<PrefixTerm> arguments = new ArrayList<>();
      if (skip("(")) {
        do {
          arguments.add(term());
        } while (skip(", "));
        expect(")");
      }
      return new PrefixTerm(head, arguments);
    }

    private String word() {
      return upTo("(),", '`');
    }

    private String stringLiteral() {
      expect("\"");
      String content = upTo("\"", '\\');
      expect("\"");
      return '"' + content + '"';
    }

    private String upTo(String ends, char escape) {
      int start = at;
      while (at < text.length() && ends.indexOf(text.charAt(at)) < 0) {
        at = Math.min(text.length(), at + (text.charAt(at) == escape ? 2 : 1));
      }
      return text.substring(start, at);
    }

    private boolean skip(String token) {
      boolean isNext = text.startsWith(token, at);
      at += isNext ? token.length() : 0;
      return isNext;
    }

    private void expect(String token) {
      if (!skip(token)) {
        throw new IllegalArgumentException(text.substring(at));
      }
    }
  }
}
