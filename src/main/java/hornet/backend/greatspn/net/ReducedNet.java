package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.GspnParameters;
import hornet.base.Multiset;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatRate;
import hornet.flat.net.FlatStart;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.TermSubstitution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A flat net without what would only crowd the drawing: the position of a net-token that stays as
 * it is, the constants that stand as their values, and the transitions that these switch off. Its
 * weights do not read the marking.
 */
final class ReducedNet {
  private final Set<FlatPlace> fixed = new LinkedHashSet<>();
  private final TermSubstitution substitution;
  private final List<FlatPlace> places;
  private final List<FlatTransition> transitions = new ArrayList<>();

  ReducedNet(FlatNet flat, GspnParameters parameters) {
    List<FlatStart> starts = flat.starts().stream().filter(start -> !start.isTruncated()).toList();
    for (FlatPlace place : flat.places()) {
      if (place instanceof FlatPlace.Position
          && starts.stream().allMatch(start -> start.tokensOn(place).equals(FlatTerm.ONE))) {
        fixed.add(place);
      }
    }
    flat.transitions().forEach(transition -> transition.changed().forEach(fixed::remove));
    this.places = flat.places().stream().filter(place -> !fixed.contains(place)).toList();
    this.substitution = new TermSubstitution(leaf -> leaf(leaf, parameters));
    List<FlatTransition> live =
        flat.transitions().stream().flatMap(t -> reduce(t).stream()).toList();
    Multiset<Integer> priorities =
        Multiset.copyOf(live.stream().map(FlatTransition::priority).toList());
    for (FlatTransition t : live) {
      boolean hasRivals = priorities.count(t.priority()) > 1;
      transitions.addAll(
          t.priority() == 0 ? List.of(t) : ConstantWeights.of(t, hasRivals, flat, parameters));
    }
  }

  List<FlatPlace> places() {
    return places;
  }

  /** The places that were left out, each of which has one token throughout. */
  Set<FlatPlace> fixed() {
    return fixed;
  }

  List<FlatTransition> transitions() {
    return transitions;
  }

  FlatTerm reduce(FlatTerm term) {
    return substitution.apply(term);
  }

  FlatCondition reduce(FlatCondition condition) {
    return substitution.apply(condition);
  }

  private FlatTerm leaf(FlatTerm leaf, GspnParameters parameters) {
    if (leaf instanceof FlatTerm.Parameter parameter) {
      return parameters.isNamed(parameter) ? leaf : FlatTerms.of(parameter.value());
    }
    return fixed.contains(((FlatTerm.Tokens) leaf).place()) ? FlatTerm.ONE : leaf;
  }

  private Optional<FlatTransition> reduce(FlatTransition transition) {
    FlatTerm rate = reduce(transition.rate().term());
    List<FlatCondition> guard =
        new ArrayList<>(FlatConditions.conjunctsOf(reduce(transition.guard())));
    guard.removeIf(part -> onlyAsksForAPositiveFactor(part, rate));
    boolean isDead =
        (rate instanceof FlatTerm.Constant constant && constant.value().signum() <= 0)
            || reduce(transition.enabling()).equals(FlatCondition.FALSE);
    return isDead
        ? Optional.empty()
        : Optional.of(
            new FlatTransition(
                transition.event(),
                transition.input().filter(place -> !fixed.contains(place)),
                transition.output().filter(place -> !fixed.contains(place)),
                transition.inhibitors().filter(place -> !fixed.contains(place)),
                FlatConditions.all(guard),
                reduced(transition.updates()),
                FlatRate.of(rate),
                transition.priority(),
                reduced(transition.earnings()),
                transition.cuts()));
  }

  /** GreatSPN compares no reals, but it does not fire a transition whose rate is 0. */
  private static boolean onlyAsksForAPositiveFactor(FlatCondition condition, FlatTerm rate) {
    return condition instanceof FlatCondition.Comparison comparison
        && !comparison.isWhole()
        && comparison.relation() == FlatCondition.Relation.ABOVE
        && comparison.number().signum() == 0
        && vanishesWith(comparison.term(), rate);
  }

  /** Whether the rate is 0 where the term is, which must be one constant. */
  private static boolean vanishesWith(FlatTerm term, FlatTerm rate) {
    return term instanceof FlatTerm.Parameter
        && new TermSubstitution(leaf -> leaf.equals(term) ? FlatTerm.ZERO : leaf)
            .apply(rate)
            .equals(FlatTerm.ZERO);
  }

  private <K> Map<K, FlatTerm> reduced(Map<K, FlatTerm> terms) {
    Map<K, FlatTerm> reduced = new LinkedHashMap<>(terms);
    reduced.replaceAll((key, term) -> reduce(term));
    return reduced;
  }
}
