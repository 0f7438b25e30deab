package hornet.lsp;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.SourceText;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.lsp.index.NameIndex;
import hornet.lsp.index.NameRole;
import hornet.lsp.index.Occurrence;
import hornet.lsp.index.OutlineItem;
import hornet.lsp.index.Symbol;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import hornet.model.PrintedTerm;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** What an editor shows over a name, in Markdown. */
final class HoverText {
  private static final int MAX_LINES = 40;
  private static final int MAX_LINE_LENGTH = 300;

  private final TextDocument document;
  private final Symbol symbol;

  HoverText(TextDocument document, Symbol symbol) {
    this.document = document;
    this.symbol = symbol;
  }

  /** Its declaration as it is written, if the file has one. */
  Optional<String> declaration() {
    NameIndex index = document.index();
    String role =
        symbol.role().phrase()
            + (symbol.role().belongsToAKind() ? " of kind " + symbol.owner() : "");
    return index
        .declarationOf(symbol)
        .map(
            declared ->
                code(source(declared).lines().toList())
                    + (symbol.role() == NameRole.VARIABLE || symbol.role().belongsToAKind()
                        ? "\n" + role
                        : ""));
  }

  /** The value of a constant, def or net without parameters. This may take long. */
  Optional<String> value() {
    if (symbol.role() != NameRole.VALUE) {
      return Optional.empty();
    }
    String name = PrintedTerm.name(symbol.name()).toString();
    try {
      Value value =
          ModelFiles.parse(document.path(), document.index().intactText(), warning -> {})
              .value(new SourceText("", name), ModelOverrides.NONE);
      if (value instanceof Net net) {
        return Optional.of(code(lines(name, net)));
      }
      String shown =
          value instanceof Value.Numeral
              ? value.asNumber().toReadableString()
              : Boolean.toString(value.asTruth());
      return declaration().map(written -> written + "\n" + code(List.of(name + " = " + shown)));
    } catch (BadInputException | LimitException e) {
      return Optional.empty(); // it reads the state, or the diagnostics say what is wrong
    }
  }

  /** A variable's line, or else the innermost item around the declaration. */
  private String source(Occurrence declared) {
    String text = document.text();
    int start = declared.span().start();
    List<OutlineItem> around = document.index().itemsAround(start);
    if (symbol.role() == NameRole.VARIABLE || around.isEmpty()) {
      return text.substring(text.lastIndexOf('\n', start) + 1)
          .lines()
          .findFirst()
          .orElse("")
          .strip();
    }
    return around.get(around.size() - 1).whole().in(text);
  }

  private static List<String> lines(String name, Net net) {
    List<String> lines = new ArrayList<>();
    lines.add("net " + name + " : " + ModelNotation.identifier(net.kind().name()) + " {");
    for (ObjectTransition transition : net.transitions()) {
      boolean showsRate = !transition.rate().equals(Rational.ONE);
      lines.add("  " + ModelNotation.transition(transition) + (showsRate ? "" : " rate 1"));
    }
    net.source().ifPresent(source -> lines.add("  source " + ModelNotation.name(source)));
    net.sink().ifPresent(sink -> lines.add("  sink " + ModelNotation.name(sink)));
    lines.add("}");
    return lines;
  }

  private static String code(List<String> lines) {
    StringBuilder code = new StringBuilder("```hornet\n");
    lines.stream()
        .limit(MAX_LINES)
        .forEach(line -> code.append(StringUtils.abbreviate(line, MAX_LINE_LENGTH)).append('\n'));
    if (lines.size() > MAX_LINES) {
      code.append("// and ").append(lines.size() - MAX_LINES).append(" more lines\n");
    }
    return code.append("```").toString();
  }
}
