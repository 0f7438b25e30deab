package hornet.backend.greatspn.net;

import hornet.base.Rational;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermQuotient;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A long-run mean as a measure: a sum of means {@code E{..}} of whole terms and of throughputs
 * {@code X{..}}, each times a number or a rate parameter. Only that factor may be a fraction.
 */
final class MeanValue {
  /**
   * The quotient of a long division is written to so many decimals, which is all a double holds.
   */
  private static final int DECIMALS = 17;

  /** For a divisor that grows with a constant, room is left for at least this. */
  private static final double UNKNOWN_DIVISOR = 2e6;

  private static final double SMALL = 1e5;

  /** A number, perhaps times a rate parameter. */
  private record Factor(Rational number, Optional<FlatTerm.Parameter> parameter) {}

  private final GspnTerms.Context context;
  private final GspnTerms integers;
  private final UnaryOperator<String> unlessTruncated;
  private final Map<Factor, List<FlatTerm>> wholes = new LinkedHashMap<>();
  private final StringBuilder others = new StringBuilder();

  /** The operator makes the text of a whole term 0 in the truncated state. */
  MeanValue(GspnTerms.Context context, GspnTerms integers, UnaryOperator<String> unlessTruncated) {
    this.context = context;
    this.integers = integers;
    this.unlessTruncated = unlessTruncated;
  }

  /** Adds the mean of a term, over the tangible markings where the condition holds. */
  void addMean(FlatCondition condition, FlatTerm term) {
    for (FlatTerm addend : FlatTerms.addendsOf(GspnTerms.unnamed(term))) {
      if (addend instanceof FlatTerm.Choice choice && hasRateParameter(addend)) {
        addMean(FlatConditions.all(condition, choice.condition()), choice.ifTrue());
        addMean(FlatConditions.all(condition, choice.condition().negate()), choice.ifFalse());
      } else {
        addProduct(condition, addend);
      }
    }
  }

  /** Adds a transition's throughput times an amount, if that is a number or a rate parameter. */
  boolean addThroughput(String transition, FlatTerm amount) {
    FlatTerm plain = GspnTerms.unnamed(amount);
    if (plain instanceof FlatTerm.Constant constant) {
      append(others, new Factor(constant.value(), Optional.empty()), "X{" + transition + "}");
    } else if (plain instanceof FlatTerm.Parameter parameter) {
      append(others, new Factor(Rational.ONE, Optional.of(parameter)), "X{" + transition + "}");
    }
    return plain instanceof FlatTerm.Constant || plain instanceof FlatTerm.Parameter;
  }

  String formula() {
    StringBuilder text = new StringBuilder();
    wholes.forEach(
        (factor, terms) -> {
          String sum = FlatTerms.sum(terms).accept(integers);
          boolean isSafe =
              terms.stream()
                  .map(FlatTerms::withoutCoefficient)
                  .allMatch(FlatTerm.Tokens.class::isInstance);
          append(text, factor, "E{" + (isSafe ? sum : unlessTruncated.apply(sum)) + "}");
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
    FlatTerm dividend = FlatTerms.choice(condition, fraction.numerator(), FlatTerm.ZERO);
    if (parameter.isPresent() && !fraction.denominator().equals(FlatTerm.ONE)) {
      throw new GspnParameters.Unwritable(
          parameter.get(), "GreatSPN has only whole numbers beside it");
    }
    if (fraction.denominator() instanceof FlatTerm.Constant divisor) {
      addWhole(new Factor(number.divide(divisor.value()), parameter), dividend);
    } else {
      addQuotient(number, dividend, fraction.denominator());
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
  private void addQuotient(Rational number, FlatTerm dividend, FlatTerm divisor) {
    double most =
        Math.max(
            context.atGivenValues().interval(divisor).most(),
            Math.min(UNKNOWN_DIVISOR, context.forAllValues().interval(divisor).most()));
    int decimals = (int) Math.floor(StrictMath.log10(Integer.MAX_VALUE / Math.max(1, most)));
    if (decimals < 2) {
      throw GspnTerms.inexpressible("it divides by a term too large for GreatSPN's 32 bits");
    }
    Rational base = Rational.of(10).pow(decimals);
    String below = integers.safeDivisor(divisor);
    String above = integers.atom(dividend);
    Rational weight = number;
    for (int written = -decimals; written < DECIMALS; written += decimals) {
      String digit = unlessTruncated.apply("(" + above + "/" + below + ")");
      append(others, new Factor(weight, Optional.empty()), "E{" + digit + "}");
      above = "Mod[" + above + "," + below + "]*" + base;
      weight = weight.divide(base);
    }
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

  private static boolean hasRateParameter(FlatTerm term) {
    return Subterms.of(term).parameters().stream().anyMatch(parameter -> !parameter.isWhole());
  }
}
