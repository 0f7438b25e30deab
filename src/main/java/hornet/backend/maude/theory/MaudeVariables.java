package hornet.backend.maude.theory;

import hornet.model.TermType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/**
 * The variables of the model's module. Maude declares them for the whole module, each with one
 * sort, so a name takes primes until it is free. No operator's name has a prime.
 */
final class MaudeVariables {
  /** Those that every rule uses. */
  record OfRule(String next, String binding, String rate, String others) {}

  record Group(String names, String sort) {}

  private final MaudeNames names;
  private final Map<String, String> sorts = new LinkedHashMap<>();
  private final String state;
  private final OfRule rule;

  MaudeVariables(MaudeNames names) {
    this.names = names;
    this.state = declare("S", "Nested", List.of());
    this.rule =
        new OfRule(
            declare("Next", "State", List.of()),
            declare("How", "Binding", List.of()),
            declare("Rate", "Rat", List.of()),
            declare("Others", "Firings", List.of()));
  }

  static String sortOf(TermType type) {
    if (type instanceof TermType.NetOf) {
      return "Net";
    }
    if (type instanceof TermType.TokenOf) {
      return "Token";
    }
    return type.equals(TermType.NUMBER)
        ? "Rat"
        : type.equals(TermType.CONDITION) ? "Bool" : "String";
  }

  /** A variable of the sort that is none of those in use. */
  String declare(String name, String sort, Collection<String> inUse) {
    String variable = StringUtils.capitalize(MaudeNames.clean(name));
    while (names.isTaken(variable)
        || inUse.contains(variable)
        || !sorts.getOrDefault(variable, sort).equals(sort)) {
      variable += "'";
    }
    sorts.put(variable, sort);
    return variable;
  }

  /** The nested marking that a label, a reward or a rule looks at. */
  String state() {
    return state;
  }

  OfRule rule() {
    return rule;
  }

  List<Group> bySort() {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    sorts.forEach((name, sort) -> groups.computeIfAbsent(sort, s -> new ArrayList<>()).add(name));
    return groups.entrySet().stream()
        .map(group -> new Group(String.join(" ", group.getValue()), group.getKey()))
        .toList();
  }
}
