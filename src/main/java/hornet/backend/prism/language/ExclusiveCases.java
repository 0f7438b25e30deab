package hornet.backend.prism.language;

import static java.util.function.Predicate.not;

import hornet.backend.prism.variables.PlaceEnumeration;
import hornet.backend.prism.variables.PrismVariables;
import hornet.base.Rational;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Joins transitions that do the same, and of which no two are ever enabled together, since they
 * need different places of one enumeration. So an object transition is written once, and not for
 * each place on which its net-token may lie.
 */
final class ExclusiveCases {
  /** Some of the things, and where one of them applies. */
  record Joined<T>(List<T> things, FlatCondition condition) {}

  /** Things that need different places of the same enumerations. */
  private record Layer(Object deed, Set<PlaceEnumeration> enumerations, int depth) {}

  private final PrismVariables variables;

  ExclusiveCases(PrismVariables variables) {
    this.variables = variables;
  }

  /** Things do the same if their deeds are equal. */
  <T> List<Joined<T>> join(
      List<T> things, Function<T, ?> deeds, Function<T, FlatCondition> conditions) {
    Map<List<Object>, Integer> occurrences = new HashMap<>();
    Map<Layer, List<T>> layers = new LinkedHashMap<>();
    for (T thing : things) {
      Object deed = deeds.apply(thing);
      Map<PlaceEnumeration, FlatPlace> needs = new HashMap<>();
      FlatConditions.conjunctsOf(conditions.apply(thing)).stream()
          .flatMap(part -> needed(part).stream())
          .forEach(place -> needs.put(variables.enumerationOf(place).orElseThrow(), place));
      int depth = occurrences.merge(List.of(deed, needs), 1, Integer::sum);
      layers
          .computeIfAbsent(new Layer(deed, needs.keySet(), depth), unused -> new ArrayList<>())
          .add(thing);
    }
    List<Joined<T>> joined = new ArrayList<>();
    layers
        .values()
        .forEach(
            some -> joined.add(new Joined<>(some, anyOf(some.stream().map(conditions).toList()))));
    return joined;
  }

  /** Their disjunction, with what they share said once. */
  FlatCondition anyOf(List<FlatCondition> conditions) {
    if (conditions.size() <= 1) {
      return FlatConditions.any(conditions);
    }
    List<Set<FlatCondition>> cases =
        conditions.stream()
            .<Set<FlatCondition>>map(c -> new LinkedHashSet<>(FlatConditions.conjunctsOf(c)))
            .toList();
    for (PlaceEnumeration enumeration : enumerationsIn(cases)) {
      cases = collapse(cases, enumeration);
    }
    Set<FlatCondition> shared = new LinkedHashSet<>(cases.get(0));
    cases.forEach(shared::retainAll);
    List<FlatCondition> rests =
        cases.stream()
            .map(parts -> FlatConditions.all(parts.stream().filter(not(shared::contains)).toList()))
            .toList();
    return FlatConditions.all(FlatConditions.all(List.copyOf(shared)), FlatConditions.any(rests));
  }

  /** Those that at least half of the cases need, so that the work stays linear. */
  private List<PlaceEnumeration> enumerationsIn(List<Set<FlatCondition>> cases) {
    Map<PlaceEnumeration, Integer> uses = new LinkedHashMap<>();
    cases.stream()
        .flatMap(Set::stream)
        .flatMap(part -> needed(part).flatMap(variables::enumerationOf).stream())
        .forEach(enumeration -> uses.merge(enumeration, 1, Integer::sum));
    uses.values().removeIf(count -> 2 * count < cases.size());
    return List.copyOf(uses.keySet());
  }

  /** Makes one case of those that differ only in which place of the enumeration they need. */
  private List<Set<FlatCondition>> collapse(
      List<Set<FlatCondition>> cases, PlaceEnumeration enumeration) {
    List<Set<FlatCondition>> collapsed = new ArrayList<>();
    Map<Set<FlatCondition>, Set<FlatPlace>> placesWith = new LinkedHashMap<>();
    for (Set<FlatCondition> parts : cases) {
      Optional<FlatCondition> need =
          parts.stream()
              .filter(
                  part ->
                      needed(part)
                          .flatMap(variables::enumerationOf)
                          .equals(Optional.of(enumeration)))
              .findFirst();
      if (need.isEmpty()) {
        collapsed.add(parts);
      } else {
        parts.remove(need.get());
        placesWith
            .computeIfAbsent(parts, unused -> new TreeSet<>())
            .add(needed(need.get()).orElseThrow());
      }
    }
    placesWith.forEach(
        (rest, places) -> {
          Set<FlatCondition> parts = new LinkedHashSet<>(rest);
          parts.add(FlatConditions.atLeast(FlatTerms.tokens(places), 1));
          collapsed.add(parts);
        });
    return collapsed;
  }

  /** The place of an enumeration, if the condition says that it is marked. */
  private Optional<FlatPlace> needed(FlatCondition condition) {
    return condition instanceof FlatCondition.Comparison comparison
            && comparison.term() instanceof FlatTerm.Tokens tokens
            && variables.enumerationOf(tokens.place()).isPresent()
            && comparison.admits(Rational.ONE)
            && !comparison.admits(Rational.ZERO)
        ? Optional.of(tokens.place())
        : Optional.empty();
  }
}
