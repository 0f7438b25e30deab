package hornet.flat.range;

import com.google.common.base.Suppliers;
import hornet.base.Rational;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatStart;
import hornet.flat.range.TokenCountInvariants.OnFlatPlace;
import hornet.flat.range.TokenCountInvariants.Total;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.TermSubstitution;
import hornet.projection.LinearForm;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The markings that a flat net's ranges and its state equation allow, with the constants at their
 * values. They include the reachable ones.
 */
public final class PossibleMarkings {
  private static final TermSubstitution VALUES = TermSubstitution.ofValues(constant -> true);

  private final RangeAnalysis ranges;
  private final Supplier<TokenCountInvariants> equation;

  public PossibleMarkings(FlatNet net) {
    ranges = net.markingRanges().atGivenValues();
    equation = Suppliers.memoize(() -> equation(net));
  }

  /** Each further start counts as a change to the first. */
  private static TokenCountInvariants equation(FlatNet net) {
    Map<FlatPlace, FlatTerm> first = net.starts().get(0).tokens();
    TokenCountInvariants equation = new TokenCountInvariants(onFlatPlaces(first), List.of());
    for (FlatStart start : net.starts()) {
      Map<FlatPlace, FlatTerm> changes = new TreeMap<>(start.tokens());
      first.forEach(
          (place, n) ->
              changes.merge(place, FlatTerms.difference(FlatTerm.ZERO, n), FlatTerms::sum));
      equation.add(onFlatPlaces(changes));
    }
    net.transitions()
        .forEach(t -> t.changes().ifPresent(changes -> equation.add(onFlatPlaces(changes))));
    return equation;
  }

  static Map<Total, FlatTerm> onFlatPlaces(Map<FlatPlace, FlatTerm> tokens) {
    Map<Total, FlatTerm> totals = new LinkedHashMap<>();
    tokens.forEach((place, n) -> totals.put(new OnFlatPlace(place), n));
    return totals;
  }

  /** Whether one of the conditions may hold in one of these markings. */
  public boolean maySatisfyAny(List<FlatCondition> conditions) {
    return conditions.stream().distinct().map(VALUES::apply).anyMatch(this::maySatisfy);
  }

  private boolean maySatisfy(FlatCondition condition) {
    if (!IntervalAnalysis.mayHold(condition, ranges)) {
      return false;
    }
    List<LinearForm<Total>> notNegative = new ArrayList<>();
    for (FlatCondition part : FlatConditions.conjunctsOf(ranges.simplify(condition))) {
      if (part instanceof FlatCondition.Comparison comparison && isLinear(comparison.term())) {
        LinearForm<Total> excess = linear(comparison.term()).plus(comparison.number().negate());
        switch (comparison.relation()) {
          case AT_LEAST -> notNegative.add(excess);
          case AT_MOST -> notNegative.add(excess.times(Rational.of(-1)));
          case EQUAL -> notNegative.addAll(List.of(excess, excess.times(Rational.of(-1))));
          default -> {}
        }
      }
    }
    return equation.get().allows(notNegative);
  }

  private static boolean isLinear(FlatTerm term) {
    return FlatTerms.addendsOf(term).stream()
        .allMatch(addend -> FlatTerms.withoutCoefficient(addend) instanceof FlatTerm.Tokens);
  }

  private static LinearForm<Total> linear(FlatTerm term) {
    Map<Total, Rational> weights = new LinkedHashMap<>();
    for (FlatTerm addend : FlatTerms.addendsOf(term)) {
      weights.put(
          new OnFlatPlace(FlatTerms.placesIn(addend).get(0)), FlatTerms.coefficient(addend));
    }
    return LinearForm.ofWeights(weights);
  }
}
