package hornet.flat.range;

import hornet.base.Rational;
import hornet.engine.rule.PooledMark;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.model.SystemPlace;
import hornet.projection.LinearForm;
import hornet.projection.StateEquation;
import hornet.projection.StateEquation.Invariant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Linear invariants over numbers of tokens and marks, from the state equation of the changes that
 * were added so far. They weaken as more are. An invariant is found for the constants' values, and
 * holds for all values with its limit as a term in them.
 */
public final class TokenCountInvariants {
  /** Something that is counted. */
  public sealed interface Total {}

  /** The tokens on a system place, of whatever net. */
  public record TokensOn(SystemPlace place) implements Total {}

  /** The marks on an object place, in all the net-tokens that list theirs. */
  public record MarksOn(PooledMark mark) implements Total {}

  /** The tokens on a place of the flat net. */
  public record OnFlatPlace(FlatPlace place) implements Total {}

  private record RoomUnder(int limit) implements Total {}

  /** The totals are never more than so many together. */
  public record Limit(List<Total> totals, FlatTerm most) {}

  private record Proof(LinearForm<Total> weights, FlatTerm limit) {}

  /** Past this many effects, solving the equation once for each total takes too long. */
  private static final int MANY_EFFECTS = 100;

  private final Map<Total, FlatTerm> initial;
  private final Map<Total, List<Total>> rooms = new HashMap<>();
  private final Set<Total> markable = new HashSet<>();
  private final Map<Total, Optional<Proof>> tightest = new HashMap<>();
  private final StateEquation<Total> equation;
  private final List<LinearForm<Total>> effects = new ArrayList<>();

  /** The terms read no place. */
  public TokenCountInvariants(Map<Total, FlatTerm> start, List<Limit> limits) {
    initial = new LinkedHashMap<>(start);
    initial.values().removeIf(FlatTerm.ZERO::equals);
    markable.addAll(initial.keySet());
    for (int i = 0; i < limits.size(); i++) {
      Total room = new RoomUnder(i);
      List<Total> totals = limits.get(i).totals;
      totals.forEach(total -> rooms.computeIfAbsent(total, t -> new ArrayList<>()).add(room));
      initial.put(room, FlatTerms.difference(limits.get(i).most, atStart(LinearForm.sum(totals))));
    }
    Map<Total, Rational> values = new LinkedHashMap<>();
    initial.forEach((total, term) -> values.put(total, FlatTerms.value(term)));
    equation = new StateEquation<>(LinearForm.ofWeights(values));
  }

  /**
   * The invariants that no constant has a say in. They are those that remain if whatever a constant
   * counts at first may be raised at will.
   */
  public TokenCountInvariants withoutConstants() {
    Map<Total, FlatTerm> values = new LinkedHashMap<>(initial);
    values.replaceAll((total, term) -> FlatTerms.of(FlatTerms.value(term)));
    TokenCountInvariants others = new TokenCountInvariants(values, List.of());
    effects.forEach(others::add);
    initial.keySet().stream()
        .filter(total -> !(initial.get(total) instanceof FlatTerm.Constant))
        .forEach(total -> others.add(LinearForm.unknown(total)));
    return others;
  }

  /** The totals to which a token on a flat place counts. */
  public static LinearForm<Total> totalsOf(FlatPlace place) {
    return FlatPlace.tokenOf(place)
        .map(
            token ->
                LinearForm.<PooledMark, Total>of(
                        PooledMark.of(token.net(), token.marking()), MarksOn::new)
                    .plus(Rational.ONE, LinearForm.unknown(new TokensOn(token.place()))))
        .orElseGet(() -> LinearForm.unknown(new OnFlatPlace(place)));
  }

  /** How many different effects the changes so far have. */
  public int effects() {
    return effects.size();
  }

  public boolean hasManyEffects() {
    return effects.size() > MANY_EFFECTS;
  }

  /** Adds what a firing does. Each addend that is no number may take any value of its sign. */
  public void add(Map<Total, FlatTerm> changes) {
    Map<FlatTerm, Map<Total, Rational>> directions = new LinkedHashMap<>();
    changes.forEach(
        (total, change) -> {
          for (FlatTerm addend : FlatTerms.addendsOf(change)) {
            Map<Total, Rational> direction =
                directions.computeIfAbsent(
                    FlatTerms.withoutCoefficient(addend), unused -> new LinkedHashMap<>());
            Rational weight = FlatTerms.coefficient(addend);
            direction.merge(total, weight, Rational::add);
            for (Total room : rooms.getOrDefault(total, List.of())) {
              direction.merge(room, weight.negate(), Rational::add);
            }
          }
        });
    directions.forEach(
        (amount, direction) -> {
          add(LinearForm.ofWeights(direction));
          if (RangeAnalysis.UNKNOWN.interval(amount).least() < 0) {
            add(LinearForm.ofWeights(direction).times(Rational.of(-1)));
          }
        });
  }

  private void add(LinearForm<Total> effect) {
    if (equation.add(effect)) {
      effect.weights().keySet().stream()
          .filter(total -> effect.weight(total).signum() > 0)
          .forEach(markable::add);
      tightest.clear();
      effects.add(effect);
    }
  }

  /** Whether each of the totals is positive at first, or raised by some change. */
  public boolean areMarkable(LinearForm<Total> totals) {
    return markable.containsAll(totals.weights().keySet());
  }

  /** Whether the equation has a solution in which none of the forms is negative. */
  boolean allows(List<LinearForm<Total>> forms) {
    return equation.where(forms).isPresent();
  }

  /** The most copies of something that one state holds, if an invariant says. */
  public Optional<FlatTerm> room(LinearForm<Total> totals) {
    if (!areMarkable(totals)) {
      return Optional.of(FlatTerm.ZERO);
    }
    return totals.weights().keySet().stream()
        .flatMap(total -> tightest(total).stream())
        .map(proof -> share(proof.limit, proof.weights.dot(totals)))
        .reduce(TokenCountInvariants::tighter);
  }

  /** The most that some totals are together, if an invariant says. */
  public Optional<FlatTerm> most(Collection<Total> totals) {
    return totals.size() == 1
        ? room(LinearForm.sum(totals))
        : prove(LinearForm.sum(totals)).map(proof -> FlatTerms.floor(proof.limit));
  }

  /** The lesser of two limits for the constants' values; if they are equal, rather a number. */
  static FlatTerm tighter(FlatTerm a, FlatTerm b) {
    int order = FlatTerms.value(a).compareTo(FlatTerms.value(b));
    return order < 0 || (order == 0 && !(b instanceof FlatTerm.Constant)) ? a : b;
  }

  /** The weights of the invariant that limits a total most tightly, if there is one. */
  public Optional<LinearForm<Total>> invariantOf(Total total) {
    return tightest(total).map(Proof::weights);
  }

  private static FlatTerm share(FlatTerm limit, Rational weight) {
    return FlatTerms.floor(FlatTerms.scale(Rational.ONE.divide(weight), limit));
  }

  private Optional<Proof> tightest(Total total) {
    Optional<Proof> known = tightest.get(total);
    if (known != null) {
      return known;
    }
    Optional<Proof> found = prove(LinearForm.unknown(total));
    tightest.put(total, found);
    if (hasManyEffects() && found.isPresent()) {
      found.get().weights.weights().keySet().forEach(other -> tightest.putIfAbsent(other, found));
    }
    return found;
  }

  private Optional<Proof> prove(LinearForm<Total> sum) {
    return equation.bound(sum).map(Invariant::weights).map(w -> new Proof(w, atStart(w)));
  }

  private FlatTerm atStart(LinearForm<Total> weights) {
    List<FlatTerm> addends = new ArrayList<>();
    weights
        .weights()
        .forEach((t, w) -> addends.add(FlatTerms.scale(w, initial.getOrDefault(t, FlatTerm.ZERO))));
    return FlatTerms.sum(addends);
  }
}
