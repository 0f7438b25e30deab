package hornet.flat.pnml;

import hornet.base.BackendException;
import hornet.base.Rational;
import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatCondition.Comparison;
import hornet.flat.term.FlatCondition.Relation;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.ValueRange;
import hornet.projection.LinearForm;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a condition into what arcs can test: that a linear form over the places, which is never
 * negative and so can be a place itself, is at least some number.
 */
final class ThresholdTests {
  /** The most transitions into which one guard may divide its own. */
  private static final int MAX_CASES = 10_000;

  /** That the form is at least the number. */
  record Threshold(LinearForm<FlatPlace> form, Rational atLeast) {}

  private final FlatNet net;
  private final List<List<Threshold>> cases = new ArrayList<>();

  private ThresholdTests(FlatNet net) {
    this.net = net;
  }

  /** Lists of tests that exclude each other, and of which one passes where the condition holds. */
  static List<List<Threshold>> of(FlatCondition condition, FlatNet net) {
    ThresholdTests tests = new ThresholdTests(net);
    tests.divide(condition, List.of());
    return tests.cases;
  }

  private void divide(FlatCondition condition, List<Threshold> passed) {
    FlatCondition simple = net.ranges().simplify(condition);
    List<Threshold> tests = new ArrayList<>(passed);
    List<FlatCondition> hard = new ArrayList<>();
    for (FlatCondition part : FlatConditions.conjunctsOf(simple)) {
      if (part instanceof Comparison comparison && isTestable(comparison)) {
        tests.addAll(tests(comparison));
      } else {
        hard.add(part);
      }
    }
    if (hard.isEmpty()) {
      add(tests);
    } else if (hard.get(0) instanceof Comparison comparison && !isLinear(comparison.term())) {
      divideByTokens(FlatTerms.placesIn(comparison.term()).get(0), FlatConditions.all(hard), tests);
    } else {
      FlatCondition rest = FlatConditions.all(hard.subList(1, hard.size()));
      for (FlatCondition alternative : alternatives(hard.get(0))) {
        divide(FlatConditions.all(alternative, rest), tests);
        rest = FlatConditions.all(rest, alternative.negate());
      }
    }
  }

  private static List<FlatCondition> alternatives(FlatCondition condition) {
    if (condition instanceof Comparison unequal) {
      return List.of(
          new Comparison(unequal.term(), Relation.AT_LEAST, unequal.number()).negate(),
          new Comparison(unequal.term(), Relation.AT_MOST, unequal.number()).negate());
    }
    return ((FlatCondition.Any) condition).parts();
  }

  private void divideByTokens(FlatPlace place, FlatCondition condition, List<Threshold> passed) {
    requireFew(net.capacity(place));
    for (int tokens = 0; tokens <= net.capacity(place); tokens++) {
      ValueRange exactly = new ValueRange(tokens, tokens);
      RangeAnalysis ranges =
          new RangeAnalysis(p -> p.equals(place) ? exactly : new ValueRange(0, net.capacity(p)));
      List<Threshold> tests = new ArrayList<>(passed);
      tests.addAll(
          tests(new Comparison(FlatTerms.tokens(place), Relation.EQUAL, Rational.of(tokens))));
      divide(ranges.simplify(condition), tests);
    }
  }

  private void add(List<Threshold> tests) {
    cases.add(tests);
    requireFew(cases.size());
  }

  private static void requireFew(int cases) {
    if (cases > MAX_CASES) {
      throw refusal(
          "a guard or a bound would need over "
              + MAX_CASES
              + " transitions for one event in a P/T net");
    }
  }

  static BackendException refusal(String problem) {
    return new BackendException(
        BackendException.Reason.UNSUPPORTED, problem + "; PRISM and GreatSPN take the model");
  }

  private static boolean isTestable(Comparison comparison) {
    return comparison.relation() != Relation.UNEQUAL && isLinear(comparison.term());
  }

  private static boolean isLinear(FlatTerm term) {
    return FlatTerms.addendsOf(term).stream()
        .allMatch(addend -> FlatTerms.withoutCoefficient(addend) instanceof FlatTerm.Tokens);
  }

  private List<Threshold> tests(Comparison comparison) {
    LinearForm<FlatPlace> form = LinearForm.zero();
    for (FlatTerm addend : FlatTerms.addendsOf(comparison.term())) {
      FlatPlace place = ((FlatTerm.Tokens) FlatTerms.withoutCoefficient(addend)).place();
      form = form.plus(FlatTerms.coefficient(addend), LinearForm.unknown(place));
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
  private Threshold atLeast(LinearForm<FlatPlace> form, Rational number) {
    Rational lift =
        form.weights().entrySet().stream()
            .map(
                entry ->
                    entry.getValue().min(Rational.ZERO).multiply(-net.capacity(entry.getKey())))
            .reduce(Rational.ZERO, Rational::add);
    return new Threshold(form.plus(lift), number.add(lift));
  }
}
