package hornet.lsp.index;

import hornet.load.text.HornetLexer;
import hornet.load.text.RepairedParse;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Gathers occurrences, and knows the declarations that the whole text can see. */
final class OccurrenceLog {
  private static final Pattern WITH_INDICES = Pattern.compile("(.+?)(\\[-?\\d[-\\d,]*])");
  private static final Set<NameRole> INDEXABLE =
      EnumSet.of(
          NameRole.SYSTEM_PLACE,
          NameRole.SYSTEM_TRANSITION,
          NameRole.OBJECT_PLACE,
          NameRole.OBJECT_TRANSITION,
          NameRole.CHANNEL);

  /**
   * A top-level declaration.
   *
   * @param kind that of a net or a place, or else empty
   */
  record Declared(String keyword, String kind) {}

  private final TokenSpans spans;
  private final Map<Symbol, Declared> declared = new HashMap<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private int variables;

  OccurrenceLog(TokenSpans spans) {
    this.spans = spans;
  }

  static String text(ParserRuleContext name) {
    return RepairedParse.nameOf(name.getStart());
  }

  static Symbol symbol(NameRole role, ParserRuleContext name, String owner) {
    String text = text(name);
    return new Symbol(
        role,
        text.substring(0, text.length() - quotedIndices(role, name.getStart()).length()),
        owner);
  }

  /** An empty log for the same text. */
  OccurrenceLog scratch() {
    return new OccurrenceLog(spans);
  }

  List<Occurrence> occurrences() {
    return occurrences;
  }

  void announce(NameRole role, ParserRuleContext name, Declared declaration) {
    declared.putIfAbsent(symbol(role, name, ""), declaration);
  }

  Optional<Declared> find(NameRole role, ParserRuleContext name) {
    return Optional.ofNullable(declared.get(symbol(role, name, "")));
  }

  void declare(NameRole role, ParserRuleContext name) {
    add(symbol(role, name, ""), name, true, LexicalScope.EMPTY);
  }

  void use(NameRole role, ParserRuleContext name, LexicalScope scope) {
    add(symbol(role, name, ""), name, false, scope);
  }

  /** The scope with a new variable, which is declared here. */
  LexicalScope bind(ParserRuleContext name, String kind, boolean isTaken, LexicalScope scope) {
    Symbol variable = symbol(NameRole.VARIABLE, name, Integer.toString(++variables));
    add(variable, name, true, scope);
    return scope.with(new LexicalScope.ScopedVariable(variable, kind, isTaken));
  }

  void add(Symbol symbol, ParserRuleContext name, boolean isDeclaration, LexicalScope scope) {
    Token token = name.getStart();
    if (RepairedParse.isWritten(token)) {
      occurrences.add(
          new Occurrence(
              symbol,
              spans.of(token),
              quotedIndices(symbol.role(), token),
              isDeclaration,
              scope.variables().keySet()));
    }
  }

  private static String quotedIndices(NameRole role, Token token) {
    if (token.getType() != HornetLexer.QUOTED || !INDEXABLE.contains(role)) {
      return "";
    }
    Matcher name = WITH_INDICES.matcher(RepairedParse.nameOf(token));
    return name.matches() ? name.group(2) : "";
  }
}
