package hornet.flat.translation;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.TermQuotient;
import hornet.flat.term.ValueRange;
import hornet.model.NetOnPlace;
import hornet.model.TermType;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The value of one of a model's terms, as far as it is known without a marking. */
public sealed interface PartialValue {
  /** The most values of one number that {@link #cases} tells apart. */
  int MAX_CASES = 10_000;

  /** The same in every marking. */
  record Known(Value value) implements PartialValue {}

  /** A number that depends on the marking. */
  record Numeric(FlatTerm term) implements PartialValue {}

  /** A truth value that depends on the marking. */
  record Logical(FlatCondition condition) implements PartialValue {}

  /** The net-token of a solo kind, with the marks on each of its net's places. */
  record Token(NetOnPlace slot, Function<String, FlatTerm> marks) implements PartialValue {}

  /** A net that depends on the marking. */
  record Split(List<Case> alternatives) implements PartialValue {}

  /** One of some cases that exclude each other, and cover the markings that have a value. */
  record Case(FlatCondition when, PartialValue then) {}

  static PartialValue of(FlatTerm term) {
    return term instanceof FlatTerm.Constant c ? new Known(Value.of(c.value())) : new Numeric(term);
  }

  static PartialValue of(FlatCondition condition) {
    return condition.equals(FlatCondition.TRUE) || condition.equals(FlatCondition.FALSE)
        ? new Known(Value.of(condition.equals(FlatCondition.TRUE)))
        : new Logical(condition);
  }

  /** The cases as one meaning. Where none applies, a number is 0 and a condition false. */
  static PartialValue join(TermType type, List<Case> cases) {
    Map<PartialValue, List<FlatCondition>> groups = new LinkedHashMap<>();
    cases.forEach(c -> groups.computeIfAbsent(c.then, same -> new ArrayList<>()).add(c.when));
    if (groups.size() == 1) {
      return cases.get(0).then;
    }
    List<Case> merged = new ArrayList<>();
    groups.forEach((then, whens) -> merged.add(new Case(FlatConditions.any(whens), then)));
    if (type.equals(TermType.CONDITION)) {
      return of(
          FlatConditions.any(
              merged.stream().map(c -> FlatConditions.all(c.when, c.then.asCondition())).toList()));
    }
    return type.equals(TermType.NUMBER) ? of(joinNumbers(merged)) : new Split(merged);
  }

  private static FlatTerm joinNumbers(List<Case> cases) {
    if (cases.size() == 2) {
      Case first = cases.get(0);
      return FlatTerms.choice(first.when, first.then.asTerm(), cases.get(1).then.asTerm());
    }
    return FlatTerms.sum(
        cases.stream().map(c -> FlatTerms.choice(c.when, c.then.asTerm(), FlatTerm.ZERO)).toList());
  }

  default FlatTerm asTerm() {
    return this instanceof Known known
        ? FlatTerms.of(known.value.asNumber())
        : ((Numeric) this).term;
  }

  default FlatCondition asCondition() {
    return this instanceof Known known
        ? FlatConditions.of(known.value.asTruth())
        : ((Logical) this).condition;
  }

  /** Tells the values apart, for an operator that has no counterpart among flat terms. */
  default List<Case> cases(RangeAnalysis ranges) {
    if (this instanceof Split split) {
      return split.alternatives;
    }
    if (this instanceof Logical logical) {
      return List.of(
          new Case(logical.condition, of(FlatCondition.TRUE)),
          new Case(logical.condition.negate(), of(FlatCondition.FALSE)));
    }
    TermQuotient fraction = TermQuotient.of(asTerm());
    ValueRange above = ranges.interval(fraction.numerator());
    ValueRange below = ranges.interval(fraction.denominator());
    if (!((above.most() - above.least() + 1) * (below.most() - below.least() + 1) <= MAX_CASES)
        || Math.max(above.magnitude(), below.magnitude()) >= ValueRange.EXACT) {
      throw new LimitException(
          "an exponent or a net depends on a count that may take over " + MAX_CASES + " values");
    }
    List<Case> cases = new ArrayList<>();
    for (long n = (long) above.least(); n <= (long) above.most(); n++) {
      for (long d = Math.max(1, (long) below.least()); d <= (long) below.most(); d++) {
        FlatCondition when =
            FlatConditions.all(
                FlatConditions.exactly(fraction.numerator(), n),
                FlatConditions.exactly(fraction.denominator(), d));
        if (!when.equals(FlatCondition.FALSE)) {
          cases.add(new Case(when, new Known(Value.of(Rational.of(n, d)))));
        }
      }
    }
    return cases;
  }
}
