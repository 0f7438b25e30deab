package hornet.flat;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.model.Slot;
import hornet.model.Type;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The value of one of a model's terms, as far as it is known without a marking. */
sealed interface Meaning {
  /** The most values of one number that {@link #cases} tells apart. */
  int MAX_CASES = 10_000;

  /** The same in every marking. */
  record Known(Value value) implements Meaning {}

  /** A number that depends on the marking. */
  record Numeric(Term term) implements Meaning {}

  /** A truth value that depends on the marking. */
  record Logical(Condition condition) implements Meaning {}

  /** The net-token of a solo kind, with the marks on each of its net's places. */
  record Token(Slot slot, Function<String, Term> marks) implements Meaning {}

  /** A net that depends on the marking. */
  record Split(List<Case> alternatives) implements Meaning {}

  /** One of some cases that exclude each other, and cover the markings that have a value. */
  record Case(Condition when, Meaning then) {}

  static Meaning of(Term term) {
    return term instanceof Term.Constant c ? new Known(Value.of(c.value())) : new Numeric(term);
  }

  static Meaning of(Condition condition) {
    return condition.equals(Condition.TRUE) || condition.equals(Condition.FALSE)
        ? new Known(Value.of(condition.equals(Condition.TRUE)))
        : new Logical(condition);
  }

  /** The cases as one meaning. Where none applies, a number is 0 and a condition false. */
  static Meaning join(Type type, List<Case> cases) {
    Map<Meaning, List<Condition>> groups = new LinkedHashMap<>();
    cases.forEach(c -> groups.computeIfAbsent(c.then, same -> new ArrayList<>()).add(c.when));
    if (groups.size() == 1) {
      return cases.get(0).then;
    }
    List<Case> merged = new ArrayList<>();
    groups.forEach((then, whens) -> merged.add(new Case(Conditions.any(whens), then)));
    if (type.equals(Type.CONDITION)) {
      return of(
          Conditions.any(
              merged.stream().map(c -> Conditions.all(c.when, c.then.asCondition())).toList()));
    }
    return type.equals(Type.NUMBER) ? of(joinNumbers(merged)) : new Split(merged);
  }

  private static Term joinNumbers(List<Case> cases) {
    if (cases.size() == 2) {
      Case first = cases.get(0);
      return Terms.choice(first.when, first.then.asTerm(), cases.get(1).then.asTerm());
    }
    return Terms.sum(
        cases.stream().map(c -> Terms.choice(c.when, c.then.asTerm(), Term.ZERO)).toList());
  }

  default Term asTerm() {
    return this instanceof Known known ? Terms.of(known.value.asNumber()) : ((Numeric) this).term;
  }

  default Condition asCondition() {
    return this instanceof Known known
        ? Conditions.of(known.value.asTruth())
        : ((Logical) this).condition;
  }

  /** Tells the values apart, for an operator that has no counterpart among flat terms. */
  default List<Case> cases(Ranges ranges) {
    if (this instanceof Split split) {
      return split.alternatives;
    }
    if (this instanceof Logical logical) {
      return List.of(
          new Case(logical.condition, of(Condition.TRUE)),
          new Case(logical.condition.negate(), of(Condition.FALSE)));
    }
    Fraction fraction = Fraction.of(asTerm());
    Interval above = ranges.interval(fraction.numerator());
    Interval below = ranges.interval(fraction.denominator());
    if (!((above.most() - above.least() + 1) * (below.most() - below.least() + 1) <= MAX_CASES)
        || Math.max(above.magnitude(), below.magnitude()) >= Interval.EXACT) {
      throw new LimitException(
          "an exponent or a net depends on a count that may take over " + MAX_CASES + " values");
    }
    List<Case> cases = new ArrayList<>();
    for (long n = (long) above.least(); n <= (long) above.most(); n++) {
      for (long d = Math.max(1, (long) below.least()); d <= (long) below.most(); d++) {
        Condition when =
            Conditions.all(
                Conditions.exactly(fraction.numerator(), n),
                Conditions.exactly(fraction.denominator(), d));
        if (!when.equals(Condition.FALSE)) {
          cases.add(new Case(when, new Known(Value.of(Rational.of(n, d)))));
        }
      }
    }
    return cases;
  }
}
