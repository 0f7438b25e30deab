package hornet.flat.term;

import hornet.base.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What is known of the tokens on each place, and what follows for terms and conditions. */
public final class RangeAnalysis {
  public static final RangeAnalysis UNKNOWN = new RangeAnalysis(place -> ValueRange.NOT_NEGATIVE);

  /** What is allowed for rounding, where a term is not whole. */
  private static final double MARGIN = 1e-9;

  private final Function<FlatPlace, ValueRange> tokens;
  private final Function<FlatTerm.Parameter, ValueRange> parameters;
  private final TermSubstitution simplification;

  /** What it proves holds for all values of the parameters. */
  public RangeAnalysis(Function<FlatPlace, ValueRange> tokens) {
    this(tokens, FlatTerm.Parameter::range);
  }

  public RangeAnalysis(
      Function<FlatPlace, ValueRange> tokens, Function<FlatTerm.Parameter, ValueRange> parameters) {
    this.tokens = tokens;
    this.parameters = parameters;
    this.simplification = new TermSubstitution(this::fixed, this::decide);
  }

  /** These ranges, with others for some tokens and parameters. The map is read as it is used. */
  public RangeAnalysis with(Map<FlatTerm, ValueRange> others) {
    return new RangeAnalysis(
        place ->
            Optional.ofNullable(others.get(FlatTerms.tokens(place)))
                .orElseGet(() -> tokens.apply(place)),
        parameter ->
            Optional.ofNullable(others.get(parameter))
                .orElseGet(() -> parameters.apply(parameter)));
  }

  /** These ranges, less what a condition rules out by comparing single places with numbers. */
  public RangeAnalysis given(FlatCondition condition) {
    Map<FlatPlace, ValueRange> narrowed = new HashMap<>();
    for (FlatCondition part : FlatConditions.conjunctsOf(condition)) {
      if (part instanceof FlatCondition.Comparison comparison
          && comparison.term() instanceof FlatTerm.Tokens on) {
        double number = comparison.number().doubleValue();
        ValueRange range = narrowed.computeIfAbsent(on.place(), tokens);
        ValueRange admitted =
            switch (comparison.relation()) {
              case AT_MOST -> new ValueRange(range.least(), number);
              case AT_LEAST -> new ValueRange(number, range.most());
              case EQUAL -> ValueRange.of(number);
              default -> range;
            };
        narrowed.put(on.place(), range.and(admitted).orElse(range));
      }
    }
    return narrowed.isEmpty()
        ? this
        : new RangeAnalysis(
            place -> narrowed.containsKey(place) ? narrowed.get(place) : tokens.apply(place),
            parameters);
  }

  /** Holds every value of the term. Only for a term of whole numbers is it free of rounding. */
  public ValueRange interval(FlatTerm term) {
    return term.accept(new Estimate());
  }

  /** An equal term, on the markings within these ranges. */
  public FlatTerm simplify(FlatTerm term) {
    return simplification.apply(term);
  }

  /** An equivalent condition, on the markings within these ranges. */
  public FlatCondition simplify(FlatCondition condition) {
    return simplification.apply(condition);
  }

  private FlatTerm fixed(FlatTerm leaf) {
    ValueRange range = interval(leaf);
    return range.least() == range.most() && FlatTerms.isWhole(leaf)
        ? FlatTerms.of((long) range.least())
        : leaf;
  }

  private FlatCondition decide(FlatCondition condition) {
    if (!(condition instanceof FlatCondition.Comparison comparison)) {
      return condition;
    }
    double number = comparison.number().doubleValue();
    ValueRange range = interval(comparison.term());
    FlatCondition.Relation relation = comparison.relation();
    if (!comparison.isWhole()) {
      return decideRoughly(comparison, range);
    }
    if (relation == FlatCondition.Relation.UNEQUAL || relation == FlatCondition.Relation.AT_LEAST) {
      return decide(comparison.negate()).negate();
    }
    if (Math.abs(number) >= ValueRange.EXACT) {
      return comparison;
    }
    if (number < range.least() || number > range.most()) {
      return FlatConditions.of(number > range.most() && relation == FlatCondition.Relation.AT_MOST);
    }
    if (number == range.most() && relation == FlatCondition.Relation.AT_MOST) {
      return FlatCondition.TRUE;
    }
    return number == range.least()
        ? new FlatCondition.Comparison(
            comparison.term(), FlatCondition.Relation.AT_MOST, comparison.number())
        : comparison;
  }

  /** Rounding keeps signs, so a comparison with 0 needs no margin. */
  private static FlatCondition decideRoughly(
      FlatCondition.Comparison comparison, ValueRange range) {
    Rational number = comparison.number();
    double margin = MARGIN * number.abs().doubleValue();
    int lowest = (int) Math.signum(range.least() - margin - number.doubleValue());
    int highest = (int) Math.signum(range.most() + margin - number.doubleValue());
    List<Boolean> answers =
        IntStream.rangeClosed(lowest, highest)
            .mapToObj(side -> comparison.admits(number.add(Rational.of(side))))
            .distinct()
            .toList();
    return answers.size() == 1 ? FlatConditions.of(answers.get(0)) : comparison;
  }

  private final class Estimate implements FlatTerm.Visitor<ValueRange> {
    @Override
    public ValueRange constant(FlatTerm.Constant constant) {
      double value = constant.value().doubleValue();
      return ValueRange.widened(value, value);
    }

    @Override
    public ValueRange tokens(FlatTerm.Tokens term) {
      return tokens.apply(term.place());
    }

    @Override
    public ValueRange parameter(FlatTerm.Parameter parameter) {
      return parameters.apply(parameter);
    }

    @Override
    public ValueRange binomial(FlatTerm.Binomial binomial) {
      return new ValueRange(0, Math.pow(tokens.apply(binomial.place()).most(), binomial.picked()));
    }

    @Override
    public ValueRange sum(FlatTerm.Sum sum) {
      return sum.addends().stream()
          .map(RangeAnalysis.this::interval)
          .reduce(ValueRange.of(0), ValueRange::plus);
    }

    @Override
    public ValueRange product(FlatTerm.Product product) {
      return product.factors().stream()
          .map(RangeAnalysis.this::interval)
          .reduce(ValueRange.of(1), ValueRange::times);
    }

    @Override
    public ValueRange quotient(FlatTerm.Quotient quotient) {
      return interval(quotient.dividend()).over(interval(quotient.divisor()));
    }

    @Override
    public ValueRange extremum(FlatTerm.Extremum extremum) {
      ValueRange a = interval(extremum.left());
      ValueRange b = interval(extremum.right());
      return extremum.isMaximum()
          ? new ValueRange(Math.max(a.least(), b.least()), Math.max(a.most(), b.most()))
          : new ValueRange(Math.min(a.least(), b.least()), Math.min(a.most(), b.most()));
    }

    /** The divisor is whole, and positive wherever the term has a value. */
    @Override
    public ValueRange floor(FlatTerm.Floor floor) {
      if (!FlatTerms.isWhole(floor.dividend())) {
        ValueRange rough = interval(floor.dividend()).floor();
        return new ValueRange(rough.least() == 0 ? 0 : rough.least() - 1, rough.most() + 1);
      }
      ValueRange divisor = interval(floor.divisor());
      ValueRange positive =
          new ValueRange(Math.max(1, divisor.least()), Math.max(1, divisor.most()));
      return interval(floor.dividend()).over(positive).floor();
    }

    @Override
    public ValueRange choice(FlatTerm.Choice choice) {
      return interval(choice.ifTrue()).or(interval(choice.ifFalse()));
    }
  }
}
