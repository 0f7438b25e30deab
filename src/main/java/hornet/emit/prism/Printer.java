package hornet.emit.prism;

import hornet.base.BackendException;
import hornet.base.Rational;
import hornet.flat.Condition;
import hornet.flat.FlatPlace;
import hornet.flat.Interval;
import hornet.flat.Ranges;
import hornet.flat.Term;
import hornet.flat.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Writes terms and conditions over the places that have {@link Variables}. */
final class Printer implements Term.Visitor<Text>, Condition.Visitor<Text> {
  /** The alternatives of one variable that have one weight in a sum. */
  private record Weighed(String variable, Rational weight) {}

  private final Variables variables;
  private final Ranges ranges;
  private final UnaryOperator<Text> divisors;

  /** A divisor that is no atom is passed to the operator, which may give it a name. */
  Printer(Variables variables, UnaryOperator<Text> divisors) {
    this.divisors = divisors;
    this.variables = variables;
    this.ranges = variables.ranges();
  }

  Text print(Term term) {
    return term.accept(this);
  }

  Text print(Condition condition) {
    return condition.accept(this);
  }

  @Override
  public Text constant(Term.Constant constant) {
    return Text.number(constant.value());
  }

  @Override
  public Text tokens(Term.Tokens tokens) {
    FlatPlace place = tokens.place();
    return variables.isAlternative(place)
        ? Text.choice(isAtOneOf(List.of(place)), number(1), number(0))
        : new Text(variables.name(place), Text.Level.ATOM, variables.range(place).most());
  }

  @Override
  public Text binomial(Term.Binomial binomial) {
    Text all = print(Terms.tokens(binomial.place()));
    List<Text> factors = new ArrayList<>();
    factors.add(all.intSize() * all.intSize() > Integer.MAX_VALUE ? all.asDouble() : all);
    for (int i = 1; i < binomial.picked(); i++) {
      factors.add(all.minus(number(i)).over(number(i + 1)));
    }
    return Text.product(factors);
  }

  @Override
  public Text sum(Term.Sum sum) {
    List<Text> added = new ArrayList<>();
    List<Text> subtracted = new ArrayList<>();
    Map<Weighed, List<FlatPlace>> alternatives = new LinkedHashMap<>();
    for (Term addend : sum.addends()) {
      Rational weight = Terms.coefficient(addend);
      Optional<FlatPlace> alternative = alternative(Terms.withoutCoefficient(addend));
      if (alternative.isPresent()) {
        Weighed key = new Weighed(variables.name(alternative.get()), weight);
        alternatives.computeIfAbsent(key, unused -> new ArrayList<>()).add(alternative.get());
      } else if (weight.signum() > 0) {
        added.add(print(addend));
      } else {
        subtracted.add(print(Terms.difference(Term.ZERO, addend)));
      }
    }
    alternatives.forEach(
        (key, some) -> added.add(Text.choice(isAtOneOf(some), Text.number(key.weight), number(0))));
    Text total = added.isEmpty() ? number(0) : Text.sum(added);
    return subtracted.isEmpty() ? total : total.minus(Text.sum(subtracted));
  }

  @Override
  public Text product(Term.Product product) {
    return Text.product(product.factors().stream().map(this::print).toList());
  }

  @Override
  public Text quotient(Term.Quotient quotient) {
    Text divisor = print(quotient.divisor());
    return print(quotient.dividend())
        .over(divisor.level() == Text.Level.ATOM ? divisor : divisors.apply(divisor));
  }

  @Override
  public Text extremum(Term.Extremum extremum) {
    Text left = print(extremum.left());
    Text right = print(extremum.right());
    return new Text(
        (extremum.isMaximum() ? "max(" : "min(") + left + ", " + right + ")",
        Text.Level.ATOM,
        Math.max(left.intSize(), right.intSize()));
  }

  /** The divisor is positive in every state that needs the value, and PRISM tries all. */
  @Override
  public Text floor(Term.Floor floor) {
    requireWithin(floor, Integer.MAX_VALUE);
    requireWithin(floor.dividend(), Interval.EXACT);
    Term divisor =
        ranges.interval(floor.divisor()).least() > 0
            ? floor.divisor()
            : new Term.Extremum(true, floor.divisor(), Term.ONE);
    Text quotient = print(floor.dividend()).over(print(divisor));
    return new Text("floor(" + quotient + ")", Text.Level.ATOM, ranges.interval(floor).magnitude());
  }

  @Override
  public Text choice(Term.Choice choice) {
    return Text.choice(print(choice.condition()), print(choice.ifTrue()), print(choice.ifFalse()));
  }

  @Override
  public Text comparison(Condition.Comparison comparison) {
    List<Term> addends = Terms.addendsOf(comparison.term());
    List<FlatPlace> alternatives = addends.stream().flatMap(t -> alternative(t).stream()).toList();
    if (alternatives.size() == addends.size()
        && alternatives.stream().map(variables::name).distinct().count() == 1) {
      return among(alternatives, comparison.admits(Rational.ONE), comparison.admits(Rational.ZERO));
    }
    requireWithin(comparison.term(), Interval.EXACT);
    String relation =
        switch (comparison.relation()) {
          case AT_MOST -> isLeast(comparison) ? "=" : "<=";
          case AT_LEAST -> ">=";
          case EQUAL -> "=";
          case UNEQUAL -> "!=";
        };
    return print(comparison.term()).compared(relation, Text.number(comparison.number()));
  }

  private boolean isLeast(Condition.Comparison comparison) {
    return comparison.number().signum() == 0 && ranges.interval(comparison.term()).least() == 0;
  }

  private Text among(List<FlatPlace> alternatives, boolean ifThere, boolean ifElsewhere) {
    if (ifThere == ifElsewhere) {
      return Text.name(Boolean.toString(ifThere));
    }
    return ifThere ? isAtOneOf(alternatives) : isAtOneOf(alternatives).negated();
  }

  @Override
  public Text all(Condition.All all) {
    return Text.all(all.parts().stream().map(this::print).toList());
  }

  @Override
  public Text any(Condition.Any any) {
    return Text.any(any.parts().stream().map(this::print).toList());
  }

  /** They share a variable. Consecutive ones are written as a range. */
  private Text isAtOneOf(List<FlatPlace> alternatives) {
    Text variable = Text.name(variables.name(alternatives.get(0)));
    BitSet numbers = new BitSet();
    alternatives.forEach(alternative -> numbers.set(variables.number(alternative)));
    List<Text> runs = new ArrayList<>();
    int first = numbers.nextSetBit(0);
    while (first >= 0) {
      int last = numbers.nextClearBit(first) - 1;
      runs.add(
          first == last
              ? variable.compared("=", number(first))
              : Text.all(
                  List.of(
                      variable.compared(">=", number(first)),
                      variable.compared("<=", number(last)))));
      first = numbers.nextSetBit(last + 1);
    }
    return Text.any(runs);
  }

  private Optional<FlatPlace> alternative(Term term) {
    return term instanceof Term.Tokens tokens && variables.isAlternative(tokens.place())
        ? Optional.of(tokens.place())
        : Optional.empty();
  }

  private void requireWithin(Term term, double limit) {
    if (ranges.interval(term).magnitude() > limit) {
      throw new BackendException(
          BackendException.Reason.UNSUPPORTED,
          "a condition or a floor in a label, reward or bound needs larger whole numbers than PRISM"
              + " computes exactly; use --explicit");
    }
  }

  private static Text number(int number) {
    return Text.number(Rational.of(number));
  }
}
