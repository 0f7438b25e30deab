package hornet.backend.prism.language;

import hornet.base.BackendException;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.ValueRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Writes terms and conditions over the places that have {@link PrismVariables}. */
final class PrismTermPrinter
    implements FlatTerm.Visitor<PrismExpression>, FlatCondition.Visitor<PrismExpression> {
  /** The alternatives of one variable that have one weight in a sum. */
  private record Weighed(String variable, Rational weight) {}

  private final PrismVariables variables;
  private final RangeAnalysis ranges;
  private final UnaryOperator<PrismExpression> divisors;

  /** A divisor that is no atom is passed to the operator, which may give it a name. */
  PrismTermPrinter(PrismVariables variables, UnaryOperator<PrismExpression> divisors) {
    this.divisors = divisors;
    this.variables = variables;
    this.ranges = variables.ranges();
  }

  PrismExpression print(FlatTerm term) {
    return term.accept(this);
  }

  PrismExpression print(FlatCondition condition) {
    return condition.accept(this);
  }

  @Override
  public PrismExpression constant(FlatTerm.Constant constant) {
    return PrismExpression.number(constant.value());
  }

  @Override
  public PrismExpression tokens(FlatTerm.Tokens tokens) {
    FlatPlace place = tokens.place();
    return variables.isAlternative(place)
        ? PrismExpression.choice(isAtOneOf(List.of(place)), number(1), number(0))
        : new PrismExpression(
            variables.name(place), PrismExpression.Level.ATOM, variables.range(place).most());
  }

  @Override
  public PrismExpression binomial(FlatTerm.Binomial binomial) {
    PrismExpression all = print(FlatTerms.tokens(binomial.place()));
    List<PrismExpression> factors = new ArrayList<>();
    factors.add(all.intSize() * all.intSize() > Integer.MAX_VALUE ? all.asDouble() : all);
    for (int i = 1; i < binomial.picked(); i++) {
      factors.add(all.minus(number(i)).over(number(i + 1)));
    }
    return PrismExpression.product(factors);
  }

  @Override
  public PrismExpression sum(FlatTerm.Sum sum) {
    List<PrismExpression> added = new ArrayList<>();
    List<PrismExpression> subtracted = new ArrayList<>();
    Map<Weighed, List<FlatPlace>> alternatives = new LinkedHashMap<>();
    for (FlatTerm addend : sum.addends()) {
      Rational weight = FlatTerms.coefficient(addend);
      Optional<FlatPlace> alternative = alternative(FlatTerms.withoutCoefficient(addend));
      if (alternative.isPresent()) {
        Weighed key = new Weighed(variables.name(alternative.get()), weight);
        alternatives.computeIfAbsent(key, unused -> new ArrayList<>()).add(alternative.get());
      } else if (weight.signum() > 0) {
        added.add(print(addend));
      } else {
        subtracted.add(print(FlatTerms.difference(FlatTerm.ZERO, addend)));
      }
    }
    alternatives.forEach(
        (key, some) ->
            added.add(
                PrismExpression.choice(
                    isAtOneOf(some), PrismExpression.number(key.weight), number(0))));
    PrismExpression total = added.isEmpty() ? number(0) : PrismExpression.sum(added);
    return subtracted.isEmpty() ? total : total.minus(PrismExpression.sum(subtracted));
  }

  @Override
  public PrismExpression product(FlatTerm.Product product) {
    return PrismExpression.product(product.factors().stream().map(this::print).toList());
  }

  @Override
  public PrismExpression quotient(FlatTerm.Quotient quotient) {
    PrismExpression divisor = print(quotient.divisor());
    return print(quotient.dividend())
        .over(divisor.level() == PrismExpression.Level.ATOM ? divisor : divisors.apply(divisor));
  }

  @Override
  public PrismExpression extremum(FlatTerm.Extremum extremum) {
    PrismExpression left = print(extremum.left());
    PrismExpression right = print(extremum.right());
    return new PrismExpression(
        (extremum.isMaximum() ? "max(" : "min(") + left + ", " + right + ")",
        PrismExpression.Level.ATOM,
        Math.max(left.intSize(), right.intSize()));
  }

  /** The divisor is positive in every state that needs the value, and PRISM tries all. */
  @Override
  public PrismExpression floor(FlatTerm.Floor floor) {
    requireWithin(floor, Integer.MAX_VALUE);
    requireWithin(floor.dividend(), ValueRange.EXACT);
    FlatTerm divisor =
        ranges.interval(floor.divisor()).least() > 0
            ? floor.divisor()
            : new FlatTerm.Extremum(true, floor.divisor(), FlatTerm.ONE);
    PrismExpression quotient = print(floor.dividend()).over(print(divisor));
    return new PrismExpression(
        "floor(" + quotient + ")", PrismExpression.Level.ATOM, ranges.interval(floor).magnitude());
  }

  @Override
  public PrismExpression choice(FlatTerm.Choice choice) {
    return PrismExpression.choice(
        print(choice.condition()), print(choice.ifTrue()), print(choice.ifFalse()));
  }

  @Override
  public PrismExpression comparison(FlatCondition.Comparison comparison) {
    List<FlatTerm> addends = FlatTerms.addendsOf(comparison.term());
    List<FlatPlace> alternatives = addends.stream().flatMap(t -> alternative(t).stream()).toList();
    if (alternatives.size() == addends.size()
        && alternatives.stream().map(variables::name).distinct().count() == 1) {
      return among(alternatives, comparison.admits(Rational.ONE), comparison.admits(Rational.ZERO));
    }
    requireWithin(comparison.term(), ValueRange.EXACT);
    String relation =
        switch (comparison.relation()) {
          case AT_MOST -> isLeast(comparison) ? "=" : "<=";
          case AT_LEAST -> ">=";
          case BELOW -> "<";
          case ABOVE -> ">";
          case EQUAL -> "=";
          case UNEQUAL -> "!=";
        };
    return print(comparison.term()).compared(relation, PrismExpression.number(comparison.number()));
  }

  private boolean isLeast(FlatCondition.Comparison comparison) {
    return comparison.number().signum() == 0 && ranges.interval(comparison.term()).least() == 0;
  }

  private PrismExpression among(
      List<FlatPlace> alternatives, boolean ifThere, boolean ifElsewhere) {
    if (ifThere == ifElsewhere) {
      return PrismExpression.name(Boolean.toString(ifThere));
    }
    return ifThere ? isAtOneOf(alternatives) : isAtOneOf(alternatives).negated();
  }

  @Override
  public PrismExpression all(FlatCondition.All all) {
    return PrismExpression.all(all.parts().stream().map(this::print).toList());
  }

  @Override
  public PrismExpression any(FlatCondition.Any any) {
    return PrismExpression.any(any.parts().stream().map(this::print).toList());
  }

  /** They share a variable. Consecutive ones are written as a range. */
  private PrismExpression isAtOneOf(List<FlatPlace> alternatives) {
    PrismExpression variable = PrismExpression.name(variables.name(alternatives.get(0)));
    BitSet numbers = new BitSet();
    alternatives.forEach(alternative -> numbers.set(variables.number(alternative)));
    List<PrismExpression> runs = new ArrayList<>();
    int first = numbers.nextSetBit(0);
    while (first >= 0) {
      int last = numbers.nextClearBit(first) - 1;
      runs.add(
          first == last
              ? variable.compared("=", number(first))
              : PrismExpression.all(
                  List.of(
                      variable.compared(">=", number(first)),
                      variable.compared("<=", number(last)))));
      first = numbers.nextSetBit(last + 1);
    }
    return PrismExpression.any(runs);
  }

  private Optional<FlatPlace> alternative(FlatTerm term) {
    return term instanceof FlatTerm.Tokens tokens && variables.isAlternative(tokens.place())
        ? Optional.of(tokens.place())
        : Optional.empty();
  }

  private void requireWithin(FlatTerm term, double limit) {
    if (ranges.interval(term).magnitude() > limit) {
      throw new BackendException(
          BackendException.Reason.UNSUPPORTED,
          "a condition or a floor in a label, reward or bound needs larger whole numbers than PRISM"
              + " computes exactly",
          new Remedy("use {}", Setting.FORM, "explicit"));
    }
  }

  private static PrismExpression number(int number) {
    return PrismExpression.number(Rational.of(number));
  }
}
