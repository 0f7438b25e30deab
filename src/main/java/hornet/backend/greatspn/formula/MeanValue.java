package hornet.backend.greatspn.formula;

import hornet.base.Rational;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.TermQuotient;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A long-run mean as a measure: a sum of means {@code E{..}} of whole terms and of throughputs
 * {@code X{..}}, each times a number or a rate parameter. Only that factor may be a fraction.
 */
public final class MeanValue {
  /** The most that a long division leaves out. DSPN-Tool prints ten decimals. */
  private static final Rational NEGLIGIBLE = Rational.parse("1e-12");

  /** For a term that grows with a constant, room is left for at least this. */
  private static final double HEADROOM = 2e5;

  private static final double SMALL = 1e5;

  /** A number, perhaps times a rate parameter. */
  private record Factor(Rational number, Optional<FlatTerm.Parameter> parameter) {}

  private final GspnTerms.Context context;
  private final GspnFormulas formulas;
  private final List<String> untruncated;
  private final Map<Factor, List<FlatTerm>> wholes = new LinkedHashMap<>();
  private final StringBuilder others = new StringBuilder();

  /** The list holds the condition that a marking is not the truncated one, if the net has that. */
  public MeanValue(GspnTerms.Context context, GspnFormulas formulas, List<String> untruncated) {
    this.context = context;
    this.formulas = formulas;
    this.untruncated = untruncated;
  }

  /** Adds the mean of a term, over the tangible markings where the condition holds. */
  public void addMean(FlatCondition condition, FlatTerm term) {
    for (FlatTerm addend : FlatTerms.addendsOf(GspnTerms.unnamed(term))) {
      if (FlatTerms.withoutCoefficient(addend) instanceof FlatTerm.Choice choice
          && !FlatTerms.isWhole(choice)) {
        Rational scale = FlatTerms.coefficient(addend);
        addMean(
            FlatConditions.all(condition, choice.condition()),
            FlatTerms.scale(scale, choice.ifTrue()));
        addMean(
            FlatConditions.all(condition, choice.condition().negate()),
            FlatTerms.scale(scale, choice.ifFalse()));
      } else {
        addProduct(condition, addend);
      }
    }
  }

  /** Adds a transition's throughput times an amount, if that is a number or a rate parameter. */
  public boolean addThroughput(String transition, FlatTerm amount) {
    FlatTerm plain = GspnTerms.unnamed(amount);
    if (plain instanceof FlatTerm.Constant constant) {
      append(others, new Factor(constant.value(), Optional.empty()), "X{" + transition + "}");
    } else if (plain instanceof FlatTerm.Parameter parameter) {
      append(others, new Factor(Rational.ONE, Optional.of(parameter)), "X{" + transition + "}");
    }
    return plain instanceof FlatTerm.Constant || plain instanceof FlatTerm.Parameter;
  }

  public String formula() {
    StringBuilder text = new StringBuilder();
    wholes.forEach(
        (factor, terms) -> {
          String sum = FlatTerms.sum(terms).accept(formulas.integers());
          boolean isSafe =
              terms.stream()
                  .map(FlatTerms::withoutCoefficient)
                  .allMatch(FlatTerm.Tokens.class::isInstance);
          append(text, factor, isSafe ? "E{" + sum + "}" : mean(FlatCondition.TRUE, sum));
        });
    String sum = text.append(others).toString();
    return sum.startsWith(" + ") ? sum.substring(" + ".length()) : "E{0}" + sum;
  }

  private void addProduct(FlatCondition condition, FlatTerm product) {
    List<FlatTerm> rest = new ArrayList<>(FlatTerms.factorsOf(product));
    rest.replaceAll(GspnTerms::unnamed);
    Optional<FlatTerm.Parameter> parameter =
        rest.stream()
            .filter(factor -> factor instanceof FlatTerm.Parameter p && !p.isWhole())
            .map(FlatTerm.Parameter.class::cast)
            .findFirst();
    parameter.ifPresent(rest::remove);
    FlatTerm term = FlatTerms.product(rest);
    // A parameter takes the place of the number, which must then go inside.
    Rational number = parameter.isPresent() ? Rational.ONE : FlatTerms.coefficient(term);
    if (number.signum() == 0) {
      return;
    }
    TermQuotient fraction = TermQuotient.of(FlatTerms.scale(Rational.ONE.divide(number), term));
    if (parameter.isPresent() && !fraction.denominator().equals(FlatTerm.ONE)) {
      throw new GspnParameters.Unwritable(
          parameter.get(), "GreatSPN has only whole numbers beside it");
    }
    if (fraction.denominator() instanceof FlatTerm.Constant divisor) {
      FlatTerm whole = FlatTerms.choice(condition, fraction.numerator(), FlatTerm.ZERO);
      addWhole(new Factor(number.divide(divisor.value()), parameter), whole);
    } else if (fraction.numerator().equals(fraction.denominator())) {
      addWhole(
          new Factor(number, parameter), FlatTerms.choice(condition, FlatTerm.ONE, FlatTerm.ZERO));
    } else {
      addQuotient(condition, number, fraction);
    }
  }

  /** Small whole factors go inside, so that most rewards are one mean. */
  private void addWhole(Factor factor, FlatTerm term) {
    FlatTerm scaled = FlatTerms.scale(factor.number, term);
    boolean goesInside =
        factor.number.isWhole() && context.atGivenValues().interval(scaled).magnitude() <= SMALL;
    wholes
        .computeIfAbsent(
            goesInside ? new Factor(Rational.ONE, factor.parameter) : factor,
            f -> new ArrayList<>())
        .add(goesInside ? scaled : term);
  }

  /** Long division, with as large a base as 32 bits allow: each digit is a mean of its own. */
  private void addQuotient(FlatCondition condition, Rational number, TermQuotient fraction) {
    int decimals =
        (int) Math.floor(StrictMath.log10(Integer.MAX_VALUE / most(fraction.denominator())));
    if (decimals < 2) {
      throw GspnTerms.inexpressible("it divides by a term too large for GreatSPN's 32 bits");
    }
    Rational base = Rational.of(10).pow(decimals);
    boolean startsScaled = most(fraction.numerator()) * base.doubleValue() <= Integer.MAX_VALUE;
    String divisor = formulas.integers().safeDivisor(fraction.denominator());
    String rest = formulas.integers().atom(fraction.numerator()) + (startsScaled ? "*" + base : "");
    Rational weight = startsScaled ? number.divide(base) : number;
    while (true) {
      String digit = "(" + rest + "/" + divisor + ")";
      append(others, new Factor(weight, Optional.empty()), mean(condition, digit));
      if (weight.abs().compareTo(NEGLIGIBLE.multiply(number.abs().min(Rational.ONE))) <= 0) {
        return;
      }
      rest = "Mod[" + rest + "," + divisor + "]*" + base;
      weight = weight.divide(base);
    }
  }

  private double most(FlatTerm term) {
    double mayGrowTo = Math.min(HEADROOM, context.forAllValues().interval(term).magnitude());
    return Math.max(1, Math.max(mayGrowTo, context.atGivenValues().interval(term).magnitude()));
  }

  /**
   * The mean of a whole term, which counts as 0 where the condition fails or the run is truncated.
   */
  private String mean(FlatCondition condition, String whole) {
    List<String> tests = new ArrayList<>(untruncated);
    if (!condition.equals(FlatCondition.TRUE)) {
      String test = formulas.condition(condition);
      tests.add(condition instanceof FlatCondition.Any ? "(" + test + ")" : test);
    }
    return "E{"
        + (tests.isEmpty() ? whole : "If[" + String.join(" && ", tests) + "," + whole + ",0]")
        + "}";
  }

  private void append(StringBuilder text, Factor factor, String mean) {
    if (factor.number.signum() != 0) {
      Rational size = factor.number.abs();
      text.append(factor.number.signum() < 0 ? " - " : " + ")
          .append(size.equals(Rational.ONE) ? "" : GspnTerms.real(size) + " ")
          .append(factor.parameter.map(p -> context.parameters().use(p) + " ").orElse(""))
          .append(mean);
    }
  }
}
