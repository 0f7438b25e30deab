package hornet.backend.prism.language;

import static hornet.backend.prism.syntax.PrismExpression.number;
import static java.util.stream.Collectors.groupingBy;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.backend.prism.variables.PlaceEnumeration;
import hornet.backend.prism.variables.PrismVariables;
import hornet.base.BackendException;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermQuotient;
import hornet.flat.term.ValueRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes terms over the places that {@link PrismVariables} encodes. PRISM's symbolic engines work
 * out a term in every valuation, also in bit patterns beyond a variable's range and in the branch
 * of a choice that is not taken. So no divisor is ever 0.
 */
final class PrismTermPrinter implements FlatTerm.Visitor<PrismExpression> {
  /** Where two doubles are as near as this, relative to their size, they stand for one number. */
  private static final String ROUNDING = "1e-14";

  /** The places of one enumeration that have one weight in a sum. */
  private record Weighed(PlaceEnumeration enumeration, Rational weight) {}

  private final PrismVariables variables;
  private final NamedFormulas formulas;
  private final RangeAnalysis ranges;
  private final RangeAnalysis givenRanges;
  private final PrismConditionPrinter conditions;

  PrismTermPrinter(FlatNet net, PrismVariables variables, NamedFormulas formulas) {
    this.variables = variables;
    this.formulas = formulas;
    this.ranges = net.ranges();
    this.givenRanges =
        new RangeAnalysis(
            place -> new ValueRange(0, net.capacity(place)),
            parameter -> ValueRange.of(parameter.value().doubleValue()));
    this.conditions = new PrismConditionPrinter(variables, formulas, this);
  }

  PrismExpression print(FlatTerm term) {
    return term.accept(this);
  }

  PrismExpression print(FlatCondition condition) {
    return condition.accept(conditions);
  }

  @Override
  public PrismExpression constant(FlatTerm.Constant constant) {
    return number(constant.value());
  }

  @Override
  public PrismExpression parameter(FlatTerm.Parameter parameter) {
    return formulas.use(parameter);
  }

  @Override
  public PrismExpression named(FlatTerm.Named named) {
    return formulas.use(named, this::print);
  }

  @Override
  public PrismExpression tokens(FlatTerm.Tokens tokens) {
    return variables.enumerationOf(tokens.place()).isPresent()
        ? whereMarked(List.of(tokens.place()), Rational.ONE)
        : PrismExpression.integer(
            variables.of(tokens.place()).name(), givenRanges.interval(tokens).most());
  }

  private PrismExpression whereMarked(List<FlatPlace> exclusive, Rational value) {
    return PrismExpression.choice(
        print(FlatConditions.atLeast(FlatTerms.tokens(exclusive), 1)), number(value), number(0));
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

  /**
   * In doubles, {@code 0.3 - 0.1*3} is negative, which PRISM refuses as a reward or rate. So
   * fractions that may cancel get a common denominator or, if that is not whole, a test for a tie.
   */
  @Override
  public PrismExpression sum(FlatTerm.Sum sum) {
    if (FlatTerms.isWhole(sum) || !mayCancel(sum)) {
      return plainSum(sum.addends());
    }
    TermQuotient fraction = TermQuotient.of(sum);
    if (isExact(fraction.numerator()) && isExact(fraction.denominator())) {
      return print(fraction.numerator()).over(divisor(fraction.denominator()));
    }
    PrismExpression value = plainSum(sum.addends());
    PrismExpression size = absolute(print(sum.addends().get(0)));
    PrismExpression noise = PrismExpression.product(List.of(PrismExpression.name(ROUNDING), size));
    return PrismExpression.choice(absolute(value).compared("<", noise), number(0), value);
  }

  private boolean mayCancel(FlatTerm.Sum sum) {
    Subterms parts = Subterms.of(sum);
    ValueRange range = givenRanges.interval(sum);
    double least = Math.min(Math.abs(range.least()), Math.abs(range.most()));
    return sum.addends().stream().anyMatch(addend -> givenRanges.interval(addend).least() < 0)
        && (range.least() * range.most() <= 0
            || least <= 1e-9 * givenRanges.interval(sum.addends().get(0)).magnitude()
            || (!parts.places().isEmpty()
                && parts.parameters().stream().anyMatch(FlatTerm.Parameter::isOpen)));
  }

  private boolean isExact(FlatTerm term) {
    return FlatTerms.isWhole(term) && givenRanges.interval(term).magnitude() <= ValueRange.EXACT;
  }

  private static PrismExpression absolute(PrismExpression value) {
    return PrismExpression.extremum(true, List.of(value, number(0).minus(value)));
  }

  /** The addends as they stand, with those that are subtracted last. */
  PrismExpression plainSum(List<FlatTerm> addends) {
    List<PrismExpression> added = new ArrayList<>();
    List<PrismExpression> subtracted = new ArrayList<>();
    Map<Weighed, List<FlatPlace>> enumerated = new LinkedHashMap<>();
    for (FlatTerm addend : addends) {
      Rational weight = FlatTerms.coefficient(addend);
      if (FlatTerms.withoutCoefficient(addend) instanceof FlatTerm.Tokens tokens
          && variables.enumerationOf(tokens.place()).isPresent()) {
        Weighed key = new Weighed(variables.enumerationOf(tokens.place()).orElseThrow(), weight);
        enumerated.computeIfAbsent(key, unused -> new ArrayList<>()).add(tokens.place());
      } else if (weight.signum() > 0) {
        added.add(print(addend));
      } else {
        subtracted.add(print(FlatTerms.difference(FlatTerm.ZERO, addend)));
      }
    }
    enumerated.forEach(
        (key, some) ->
            (key.weight.signum() > 0 ? added : subtracted)
                .add(whereMarked(some, key.weight.abs())));
    PrismExpression total = PrismExpression.sum(added);
    return subtracted.isEmpty() ? total : total.minus(PrismExpression.sum(subtracted));
  }

  @Override
  public PrismExpression product(FlatTerm.Product product) {
    List<PrismExpression> factors = new ArrayList<>();
    product.factors().stream()
        .collect(groupingBy(factor -> factor, LinkedHashMap::new, Collectors.counting()))
        .forEach(
            (factor, times) -> {
              PrismExpression base = print(factor);
              factors.addAll(
                  times > 2 && !base.isInt()
                      ? List.of(PrismExpression.name("pow(" + base + ", " + times + ")"))
                      : Collections.nCopies(times.intValue(), base));
            });
    return PrismExpression.product(factors);
  }

  @Override
  public PrismExpression quotient(FlatTerm.Quotient quotient) {
    return print(quotient.dividend()).over(divisor(quotient.divisor()));
  }

  /** No reachable state needs the quotient where the divisor is 0, so any other number will do. */
  private PrismExpression divisor(FlatTerm term) {
    PrismExpression divisor = print(term);
    ValueRange range = ranges.interval(term);
    if (range.least() > 0 || range.most() < 0 || Subterms.of(term).places().isEmpty()) {
      return divisor;
    }
    return range.least() == 0 && FlatTerms.isWhole(term)
        ? PrismExpression.extremum(true, List.of(divisor, number(1)))
        : PrismExpression.choice(divisor.asDouble().compared("=", number(0)), number(1), divisor);
  }

  @Override
  public PrismExpression extremum(FlatTerm.Extremum extremum) {
    List<PrismExpression> operands = new ArrayList<>();
    addOperands(extremum, extremum.isMaximum(), operands);
    return PrismExpression.extremum(extremum.isMaximum(), operands);
  }

  private void addOperands(FlatTerm term, boolean isMaximum, List<PrismExpression> operands) {
    if (term instanceof FlatTerm.Extremum inner && inner.isMaximum() == isMaximum) {
      addOperands(inner.left(), isMaximum, operands);
      addOperands(inner.right(), isMaximum, operands);
    } else {
      operands.add(print(term));
    }
  }

  @Override
  public PrismExpression floor(FlatTerm.Floor floor) {
    requireWithin(floor, Integer.MAX_VALUE);
    requireWithin(floor.dividend(), ValueRange.EXACT);
    PrismExpression quotient = print(floor.dividend());
    if (!floor.divisor().equals(FlatTerm.ONE)) {
      quotient = quotient.over(divisor(floor.divisor()));
    }
    return PrismExpression.integer(
        "floor(" + quotient + ")", givenRanges.interval(floor).magnitude());
  }

  @Override
  public PrismExpression choice(FlatTerm.Choice choice) {
    return PrismExpression.choice(
        print(choice.condition()), print(choice.ifTrue()), print(choice.ifFalse()));
  }

  /** With the constants at their given values. */
  void requireWithin(FlatTerm term, double limit) {
    if (givenRanges.interval(term).magnitude() > limit) {
      throw new BackendException(
          BackendException.Reason.UNSUPPORTED,
          "a condition or a floor in the model needs larger whole numbers than PRISM computes exactly",
          new Remedy("use {}", Setting.FORM, "explicit"));
    }
  }

  /** For all values of the constants. */
  ValueRange range(FlatTerm term) {
    return ranges.interval(term);
  }
}
