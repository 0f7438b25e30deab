package hornet.flat.translation;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermQuotient;
import hornet.flat.term.ValueRange;
import hornet.flat.translation.PartialValue.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Tells the values of a term apart, where a net or an operator can take no term. */
public final class ValueCases {
  /** The most values of one number that are told apart. */
  private static final int MAX_CASES = 10_000;

  private final NamedConstants constants;
  private final Function<FlatPlace, ValueRange> rangeOf;
  private final BiConsumer<FlatTerm.Parameter, String> listRate;

  /** The functions are those of a {@link StateView}. */
  ValueCases(
      NamedConstants constants,
      Function<FlatPlace, ValueRange> rangeOf,
      BiConsumer<FlatTerm.Parameter, String> listRate) {
    this.constants = constants;
    this.rangeOf = rangeOf;
    this.listRate = listRate;
  }

  /** The {@linkplain PartialValue#isDefinite definite} values that it may have in a scope. */
  public List<Case> of(PartialValue value, TranslationScope scope, SourcePosition at) {
    List<Case> cases = new ArrayList<>();
    if (value instanceof PartialValue.Split split) {
      for (Case outer : split.alternatives()) {
        of(outer.then(), scope, at)
            .forEach(
                c -> cases.add(new Case(FlatConditions.all(outer.when(), c.when()), c.then())));
      }
    } else if (value instanceof PartialValue.Logical logical) {
      cases.add(new Case(logical.condition(), PartialValue.of(FlatCondition.TRUE)));
      cases.add(new Case(logical.condition().negate(), PartialValue.of(FlatCondition.FALSE)));
    } else if (value instanceof PartialValue.Numeric numeric) {
      cases.addAll(numbers(numeric.term(), scope, at));
    } else {
      return List.of(new Case(FlatCondition.TRUE, value));
    }
    cases.removeIf(c -> scope.given(c.when()).isImpossible());
    return cases;
  }

  /** Gives up the constants and the variable rates in a term, if it has any, and then throws. */
  public void giveUp(FlatTerm term, SourcePosition at, String reason) {
    giveUpParameters(term, at, reason);
    throw new UnfoldingObstacle(reason + ", at " + at);
  }

  private void giveUpParameters(FlatTerm term, SourcePosition at, String reason) {
    Subterms read = Subterms.of(term);
    constants.fix(read, at, reason);
    read.parameters().forEach(rate -> listRate.accept(rate, reason + ", at " + at));
  }

  private List<Case> numbers(FlatTerm term, TranslationScope scope, SourcePosition at) {
    giveUpParameters(term, at, "the net's shape depends on its value");
    RangeAnalysis onPath = RangeAnalysis.UNKNOWN.given(scope.path());
    RangeAnalysis ranges =
        new RangeAnalysis(
                place -> {
                  ValueRange range = onPath.interval(FlatTerms.tokens(place));
                  return range.most() < MAX_CASES ? range : rangeOf.apply(place);
                })
            .given(scope.path());
    TermQuotient fraction = TermQuotient.of(term);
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
        cases.add(new Case(when, PartialValue.of(FlatTerms.of(Rational.of(n, d)))));
      }
    }
    return cases;
  }
}
