package hornet.backend.maude.theory;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Maude's notation for strings, lists and collections. */
final class MaudeSyntax {
  /** Where a collection goes on in the next line. */
  private static final int WIDTH = 72;

  private MaudeSyntax() {}

  /** A string literal. Maude reads it as the bytes of UTF-8. */
  static String string(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == 0x7F) {
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) c));
      } else {
        literal.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return literal.append('"').toString();
  }

  static String string(Optional<String> text) {
    return text.map(MaudeSyntax::string).orElse("none");
  }

  static String strings(Collection<String> texts) {
    return set(texts.stream().map(MaudeSyntax::string).toList());
  }

  static String call(String operator, List<String> arguments) {
    return arguments.isEmpty() ? operator : operator + "(" + String.join(", ", arguments) + ")";
  }

  /** The sorts before the arrow of a declaration. */
  static String domain(List<String> sorts) {
    return sorts.stream().map(sort -> sort + " ").collect(joining());
  }

  static String set(List<String> elements) {
    return join(elements, ";", "none");
  }

  static String bag(List<String> addends) {
    return join(addends, "+", "empty");
  }

  static String conjunction(List<String> conditions) {
    return join(conditions, "and-then", "true");
  }

  private static String join(List<String> parts, String operator, String unit) {
    StringBuilder text = new StringBuilder(parts.isEmpty() ? unit : parts.get(0));
    int lineStart = 0;
    for (String part : parts.subList(Math.min(1, parts.size()), parts.size())) {
      if (text.length() - lineStart + part.length() > WIDTH) {
        text.append("\n     ");
        lineStart = text.length();
      }
      text.append(' ').append(operator).append(' ').append(part);
    }
    return text.toString();
  }
}
