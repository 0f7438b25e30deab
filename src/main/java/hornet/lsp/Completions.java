package hornet.lsp;

import hornet.lsp.index.NameIndex;
import hornet.lsp.index.NameRole;
import hornet.lsp.index.Occurrence;
import hornet.lsp.index.OutlineItem;
import hornet.lsp.index.Symbol;
import hornet.lsp.index.TextSpan;
import hornet.model.Operator;
import hornet.model.PrintedTerm;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * The words that may stand at a cursor. A made-up name is put there, and the role that it gets
 * decides.
 */
final class Completions {
  /** In upper case, so that an {@code in} arc does not take it for a new variable. */
  private static final String PROBE = "Name_at_the_cursor";

  private static final List<String> DECLARATIONS =
      List.of(
          "const",
          "def",
          "kind",
          "net",
          "place",
          "transition",
          "init",
          "for",
          "time continuous",
          "time discrete",
          "rates per event",
          "rates per token",
          "mape",
          "bound",
          "label",
          "reward",
          "property");
  private static final List<String> CLAUSES =
      List.of(
          "in",
          "out",
          "take",
          "sync",
          "for",
          "guard",
          "rate",
          "priority",
          "reward",
          "rates per event",
          "rates per token");
  private static final List<String> NET_ITEMS =
      List.of("rate", "on", "unless", "servers", "priority", "places", "source", "sink", "for");
  private static final List<String> TERM_WORDS =
      List.of("if", "not", "true", "false", "deadlock", "truncated");

  private final TextDocument document;
  private final TextSpan word;
  private final NameIndex probed;
  private final Map<String, CompletionItem> items = new LinkedHashMap<>();

  Completions(TextDocument document, int offset) {
    this.document = document;
    String text = document.text();
    int start = offset;
    while (start > 0 && isInName(text.charAt(start - 1))) {
      start--;
    }
    int end = offset;
    while (end < text.length() && isInName(text.charAt(end))) {
      end++;
    }
    this.word = new TextSpan(start, offset);
    this.probed = new NameIndex(text.substring(0, start) + PROBE + text.substring(end));
  }

  List<CompletionItem> items() {
    if (probed.tokenAt(word.start()).isEmpty()) {
      return List.of(); // in a comment or in quotes
    }
    Optional<Occurrence> probe =
        probed.occurrences().stream().filter(o -> o.span().start() == word.start()).findFirst();
    probe.ifPresent(this::addNames);
    if (probe
        .filter(o -> !(o.isDeclaration() && o.symbol().role() == NameRole.OBJECT_TRANSITION))
        .isEmpty()) {
      keywords().forEach(keyword -> add(keyword, CompletionItemKind.Keyword, "keyword"));
    }
    return List.copyOf(items.values());
  }

  private void addNames(Occurrence probe) {
    NameRole role = probe.symbol().role();
    if (role == NameRole.VALUE || role == NameRole.FUNCTION || role == NameRole.OBJECT_PLACE) {
      probe.variables().stream().sorted().forEach(name -> addName(name, NameRole.VARIABLE));
    }
    Set<NameRole> roles = EnumSet.of(role);
    if (role == NameRole.VALUE || role == NameRole.FUNCTION) {
      roles = EnumSet.of(NameRole.VALUE, NameRole.FUNCTION);
    } else if (role == NameRole.SYSTEM_PLACE && mayBeAKind()) {
      roles.add(NameRole.KIND);
    }
    if (!probe.isDeclaration() || role.belongsToAKind() || role == NameRole.REWARD) {
      addDeclared(roles, probe.symbol().owner());
    }
    if (roles.contains(NameRole.VALUE)) {
      Stream.concat(
              Stream.of("count", "sum"),
              Arrays.stream(Operator.values()).filter(Operator::isFunction).map(Operator::symbol))
          .forEach(function -> add(function, CompletionItemKind.Function, "built in"));
      TERM_WORDS.forEach(keyword -> add(keyword, CompletionItemKind.Keyword, "keyword"));
    }
  }

  private void addDeclared(Set<NameRole> roles, String kind) {
    for (Occurrence other : probed.occurrences()) {
      Symbol symbol = other.symbol();
      if (other.isDeclaration()
          && roles.contains(symbol.role())
          && !symbol.name().equals(PROBE)
          && (kind.isEmpty() || kind.equals(symbol.owner()))) {
        addName(symbol.name(), symbol.role());
      }
    }
  }

  /** After {@code count(} or {@code (x in}, and in a bound. */
  private boolean mayBeAKind() {
    String text = document.text();
    String line = text.substring(text.lastIndexOf('\n', word.start() - 1) + 1, word.start());
    return line.matches("(?s).*(\\(|(\\(|\\bbound\\s)\\s*\\S+\\s+in)\\s*");
  }

  private List<String> keywords() {
    for (OutlineItem item : probed.itemsAround(word.start())) {
      if (item.keyword().equals("transition")) {
        return CLAUSES;
      } else if (item.keyword().equals("net")) {
        return NET_ITEMS;
      }
    }
    return DECLARATIONS;
  }

  private void addName(String name, NameRole role) {
    CompletionItemKind kind =
        switch (role) {
          case VALUE -> CompletionItemKind.Constant;
          case FUNCTION -> CompletionItemKind.Function;
          case VARIABLE -> CompletionItemKind.Variable;
          case KIND -> CompletionItemKind.Class;
          case SYSTEM_PLACE, OBJECT_PLACE -> CompletionItemKind.Field;
          case SYSTEM_TRANSITION, OBJECT_TRANSITION, CHANNEL -> CompletionItemKind.Event;
          case REWARD, PROPERTY -> CompletionItemKind.Property;
        };
    add(PrintedTerm.name(name).toString(), kind, role.phrase());
  }

  private void add(String text, CompletionItemKind kind, String detail) {
    CompletionItem item = new CompletionItem(text);
    item.setKind(kind);
    item.setDetail(detail);
    item.setFilterText(text.replace("\"", ""));
    item.setTextEdit(Either.forLeft(new TextEdit(document.range(word), text)));
    items.putIfAbsent(text, item);
  }

  private static boolean isInName(char character) {
    return (Character.isUnicodeIdentifierPart(character) && !Character.isISOControl(character))
        || Character.isSurrogate(character)
        || character == '\'';
  }
}
