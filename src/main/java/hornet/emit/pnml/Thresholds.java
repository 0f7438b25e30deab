package hornet.emit.pnml;

import hornet.base.BackendException;
import hornet.base.Rational;
import hornet.flat.Condition;
import hornet.flat.Condition.Comparison;
import hornet.flat.Condition.Relation;
import hornet.flat.Conditions;
import hornet.flat.FlatNet;
import hornet.flat.FlatPlace;
import hornet.flat.Interval;
import hornet.flat.Ranges;
import hornet.flat.Term;
import hornet.flat.Terms;
import hornet.projection.Linear;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a condition into what arcs can test: that a linear form over the places, which is never
 * negative and so can be a place itself, is at least some number.
 */
final class Thresholds {
  /** The most transitions into which one guard may divide its own. */
  private static final int MAX_CASES = 10_000;

  /** That the form is at least the number. */
  record Threshold(Linear<FlatPlace> form, Rational atLeast) {}

  private final FlatNet net;
  private final List<List<Threshold>> cases = new ArrayList<>();

  private Thresholds(FlatNet net) {
    this.net = net;
  }

  /** Lists of tests that exclude each other, and of which one passes where the condition holds. */
  static List<List<Threshold>> of(Condition condition, FlatNet net) {
    Thresholds tests = new Thresholds(net);
    tests.divide(condition, List.of());
    return tests.cases;
  }

  private void divide(Condition condition, List<Threshold> passed) {
    Condition simple = net.ranges().simplify(condition);
    List<Threshold> tests = new ArrayList<>(passed);
    List<Condition> hard = new ArrayList<>();
    for (Condition part : Conditions.conjunctsOf(simple)) {
      if (part instanceof Comparison comparison && isTestable(comparison)) {
        tests.addAll(tests(comparison));
      } else {
        hard.add(part);
      }
    }
    if (hard.isEmpty()) {
      add(tests);
    } else if (hard.get(0) instanceof Comparison comparison && !isLinear(comparison.term())) {
      divideByTokens(Terms.placesIn(comparison.term()).get(0), Conditions.all(hard), tests);
    } else {
      Condition rest = Conditions.all(hard.subList(1, hard.size()));
      for (Condition alternative : alternatives(hard.get(0))) {
        divide(Conditions.all(alternative, rest), tests);
        rest = Conditions.all(rest, alternative.negate());
      }
    }
  }

  private static List<Condition> alternatives(Condition condition) {
    if (condition instanceof Comparison unequal) {
      return List.of(
          new Comparison(unequal.term(), Relation.AT_LEAST, unequal.number()).negate(),
          new Comparison(unequal.term(), Relation.AT_MOST, unequal.number()).negate());
    }
    return ((Condition.Any) condition).parts();
  }

  private void divideByTokens(FlatPlace place, Condition condition, List<Threshold> passed) {
    requireFew(net.capacity(place));
    for (int tokens = 0; tokens <= net.capacity(place); tokens++) {
      Interval exactly = new Interval(tokens, tokens);
      Ranges ranges = new Ranges(p -> p.equals(place) ? exactly : new Interval(0, net.capacity(p)));
      List<Threshold> tests = new ArrayList<>(passed);
      tests.addAll(tests(new Comparison(Terms.tokens(place), Relation.EQUAL, Rational.of(tokens))));
      divide(ranges.simplify(condition), tests);
    }
  }

  private void add(List<Threshold> tests) {
    cases.add(tests);
    requireFew(cases.size());
  }

  private static void requireFew(int cases) {
    if (cases > MAX_CASES) {
      throw new BackendException(
          BackendException.Reason.UNSUPPORTED,
          "a bound would need over "
              + MAX_CASES
              + " transitions for one event in a P/T net; PRISM and GreatSPN take it as a guard");
    }
  }

  private static boolean isTestable(Comparison comparison) {
    return comparison.relation() != Relation.UNEQUAL && isLinear(comparison.term());
  }

  private static boolean isLinear(Term term) {
    return Terms.addendsOf(term).stream()
        .allMatch(addend -> Terms.withoutCoefficient(addend) instanceof Term.Tokens);
  }

  private List<Threshold> tests(Comparison comparison) {
    Linear<FlatPlace> form = Linear.zero();
    for (Term addend : Terms.addendsOf(comparison.term())) {
      FlatPlace place = ((Term.Tokens) Terms.withoutCoefficient(addend)).place();
      form = form.plus(Terms.coefficient(addend), Linear.unknown(place));
    }
    List<Threshold> tests = new ArrayList<>();
    if (comparison.relation() != Relation.AT_MOST) {
      tests.add(atLeast(form, comparison.number()));
    }
    if (comparison.relation() != Relation.AT_LEAST) {
      tests.add(atLeast(form.times(Rational.of(-1)), comparison.number().negate()));
    }
    return tests;
  }

  /** Lifts the form by as much as its negative weights can take away. */
  private Threshold atLeast(Linear<FlatPlace> form, Rational number) {
    Rational lift =
        form.weights().entrySet().stream()
            .map(
                entry ->
                    entry.getValue().min(Rational.ZERO).multiply(-net.capacity(entry.getKey())))
            .reduce(Rational.ZERO, Rational::add);
    return new Threshold(form.plus(lift), number.add(lift));
  }
}
