package hornet.backend.greatspn.formula;

import static java.util.stream.Collectors.joining;

import hornet.base.BackendException;
import hornet.base.Rational;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.template.PortableNumerals;
import java.math.BigDecimal;
import java.util.function.Function;

/**
 * Writes terms over markings in the part of the expression language that the editor and DSPN-Tool
 * read alike. That part has no exponent, unary minus or {@code Floor}. DSPN-Tool computes a rate in
 * doubles, and everything else in integers of 32 bits.
 */
public final class GspnTerms implements FlatTerm.Visitor<String> {
  /** What the terms of one net share. */
  public record Context(
      Function<FlatPlace, String> places,
      GspnParameters parameters,
      RangeAnalysis forAllValues,
      RangeAnalysis atGivenValues) {}

  private final Context context;
  private final boolean isInteger;
  private final Function<FlatCondition, String> conditions;

  GspnTerms(Context context, boolean isInteger, Function<FlatCondition, String> conditions) {
    this.context = context;
    this.isInteger = isInteger;
    this.conditions = conditions;
  }

  /** With a point, so that it is never read into 32 bits. */
  public static String real(Rational number) {
    String digits =
        new BigDecimal(PortableNumerals.of(number)).stripTrailingZeros().toPlainString();
    return digits.contains(".") ? digits : digits + ".0";
  }

  public static BackendException inexpressible(String why) {
    return new BackendException(BackendException.Reason.UNSUPPORTED, why);
  }

  @Override
  public String constant(FlatTerm.Constant constant) {
    Rational size = constant.value().abs();
    if (isInteger && !size.isInt()) {
      throw inexpressible("GreatSPN has no whole number " + constant.value());
    }
    return (constant.value().signum() < 0 ? "0-" : "") + (size.isInt() ? size : real(size));
  }

  @Override
  public String tokens(FlatTerm.Tokens tokens) {
    return "#" + context.places.apply(tokens.place());
  }

  @Override
  public String parameter(FlatTerm.Parameter parameter) {
    if (isInteger && !parameter.isWhole()) {
      throw new GspnParameters.Unwritable(parameter, "GreatSPN has only whole numbers there");
    }
    return context.parameters.use(parameter);
  }

  /** Each division leaves no rest. DSPN-Tool's own {@code Binomial[n,n]} is 0. */
  @Override
  public String binomial(FlatTerm.Binomial binomial) {
    String tokens = FlatTerms.tokens(binomial.place()).accept(this);
    StringBuilder text = new StringBuilder("(" + tokens);
    for (int i = 1; i < binomial.picked(); i++) {
      text.append("*(").append(tokens).append('-').append(i).append(")/").append(i + 1);
      requireFit(
          FlatTerms.scale(Rational.of(i + 1), new FlatTerm.Binomial(binomial.place(), i + 1)));
    }
    return text + ")";
  }

  /** What is added comes first, so that a leading 0 is seldom needed. */
  @Override
  public String sum(FlatTerm.Sum sum) {
    requireFit(sum);
    String added =
        sum.addends().stream().filter(a -> !isNegative(a)).map(this::addend).collect(joining("+"));
    return sum.addends().stream()
        .filter(GspnTerms::isNegative)
        .map(addend -> "-" + factor(negated(addend)))
        .collect(joining("", added.isEmpty() ? "0" : added, ""));
  }

  @Override
  public String product(FlatTerm.Product product) {
    requireFit(product);
    if (isNegative(product)) {
      return "0-" + factor(negated(product));
    }
    return FlatTerms.withoutCoefficient(product) instanceof FlatTerm.Quotient quotient
        ? fraction(
            FlatTerms.scale(FlatTerms.coefficient(product), quotient.dividend()),
            quotient.divisor())
        : product.factors().stream().map(this::factor).collect(joining("*"));
  }

  @Override
  public String quotient(FlatTerm.Quotient quotient) {
    return fraction(quotient.dividend(), quotient.divisor());
  }

  /**
   * With {@code /}, or without a point in the dividend, the editor would divide whole numbers.
   * Without the parentheses it would hand its solver {@code a/b+c}.
   */
  private String fraction(FlatTerm dividend, FlatTerm divisor) {
    if (isInteger) {
      throw inexpressible("GreatSPN cannot divide exactly here");
    }
    Rational scale = isNegative(dividend) ? Rational.ONE : FlatTerms.coefficient(dividend);
    FlatTerm rest = FlatTerms.scale(Rational.ONE.divide(scale), dividend);
    String above = real(scale) + (rest.equals(FlatTerm.ONE) ? "" : "*" + factor(rest));
    return "Fract[" + above + "," + atom(divisor) + "]";
  }

  @Override
  public String extremum(FlatTerm.Extremum extremum) {
    return (extremum.isMaximum() ? "Max[" : "Min[")
        + (extremum.left().accept(this) + "," + extremum.right().accept(this) + "]");
  }

  /**
   * Division of integers rounds towards 0, and that of doubles not at all, so the rest is taken off
   * first. Division by 0 ends the solver even in a branch that is not taken.
   */
  @Override
  public String floor(FlatTerm.Floor floor) {
    for (FlatTerm.Parameter parameter : Subterms.of(floor).parameters()) {
      if (!parameter.isWhole()) {
        throw new GspnParameters.Unwritable(
            parameter, "GreatSPN rounds only whole numbers exactly");
      }
    }
    String dividend = atom(floor.dividend());
    String divisor = safeDivisor(floor.divisor());
    if (context.forAllValues.interval(floor.dividend()).least() < 0) {
      return "((%1$s-Mod[Mod[%1$s,%2$s]+%2$s,%2$s])/%2$s)".formatted(dividend, divisor);
    }
    return (isInteger ? "(%1$s/%2$s)" : "((%1$s-Mod[%1$s,%2$s])/%2$s)")
        .formatted(dividend, divisor);
  }

  /** A whole term that is positive where it counts, as one that is positive everywhere. */
  String safeDivisor(FlatTerm divisor) {
    return context.forAllValues.interval(divisor).least() >= 1
        ? atom(divisor)
        : "Max[1," + divisor.accept(this) + "]";
  }

  @Override
  public String choice(FlatTerm.Choice choice) {
    return "If[%s,%s,%s]"
        .formatted(
            conditions.apply(choice.condition()),
            choice.ifTrue().accept(this),
            choice.ifFalse().accept(this));
  }

  /** As an operand of a division. */
  String atom(FlatTerm term) {
    FlatTerm form = unnamed(term);
    return form instanceof FlatTerm.Product || form instanceof FlatTerm.Quotient
        ? "(" + term.accept(this) + ")"
        : factor(term);
  }

  private String factor(FlatTerm term) {
    FlatTerm form = unnamed(term);
    return form instanceof FlatTerm.Sum || isNegative(form)
        ? "(" + term.accept(this) + ")"
        : term.accept(this);
  }

  private String addend(FlatTerm term) {
    return isNegative(unnamed(term)) ? factor(term) : term.accept(this);
  }

  static FlatTerm unnamed(FlatTerm term) {
    return term instanceof FlatTerm.Named named ? unnamed(named.body()) : term;
  }

  static boolean isNegative(FlatTerm term) {
    return FlatTerms.coefficient(term).signum() < 0;
  }

  public static FlatTerm negated(FlatTerm term) {
    return FlatTerms.scale(Rational.ONE.negate(), term);
  }

  private void requireFit(FlatTerm term) {
    if (isInteger && context.atGivenValues.interval(term).magnitude() > Integer.MAX_VALUE) {
      throw inexpressible("a number in it may pass the 32 bits in which GreatSPN computes");
    }
  }
}
