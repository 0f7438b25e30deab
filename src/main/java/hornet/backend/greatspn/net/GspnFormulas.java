package hornet.backend.greatspn.net;

import static java.util.stream.Collectors.joining;

import hornet.base.BackendException;
import hornet.base.Rational;
import hornet.flat.net.FlatRate;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.template.PortableNumerals;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Writes terms over markings in the part of the expression language that the editor and DSPN-Tool
 * read alike. That part has no exponent, unary minus, {@code !=}, {@code True} or {@code False}.
 * What cannot be written exactly is a {@link BackendException}.
 */
final class GspnFormulas {
  private final Function<FlatPlace, String> names;
  private final RangeAnalysis ranges;
  private final Whole inIntegers = new Whole(true);
  private final Whole inDoubles = new Whole(false);

  GspnFormulas(Function<FlatPlace, String> names, RangeAnalysis ranges) {
    this.names = names;
    this.ranges = ranges;
  }

  /** A number that is not negative, with a point so that it is never read into 32 bits. */
  static String real(Rational number) {
    String digits =
        new BigDecimal(PortableNumerals.of(number)).stripTrailingZeros().toPlainString();
    return digits.contains(".") ? digits : digits + ".0";
  }

  /**
   * With {@code /} for {@code Fract} the editor would divide whole numbers, and without the
   * parentheses it would hand its solver {@code a/b+c}.
   */
  String rate(FlatRate rate) {
    FlatTerm picks = FlatTerms.picks(rate.picked());
    String dividend =
        real(rate.factor()) + (picks.equals(FlatTerm.ONE) ? "" : "*" + picks.accept(inDoubles));
    return rate.divisors().isEmpty()
        ? dividend
        : "Fract[" + dividend + ",(" + FlatTerms.product(rate.divisors()).accept(inDoubles) + ")]";
  }

  /** A term of whole numbers. */
  String whole(FlatTerm term) {
    return term.accept(inIntegers);
  }

  String condition(FlatCondition condition) {
    if (condition instanceof FlatCondition.Comparison comparison) {
      return comparison.relation() == FlatCondition.Relation.UNEQUAL
          ? indicator(comparison) + ">0"
          : comparison(comparison);
    }
    boolean isAll = condition instanceof FlatCondition.All;
    String text = parts(condition, isAll ? " && " : " || ", this::condition, t -> "(" + t + ")");
    return text.isEmpty() ? (isAll ? "0==0" : "0>0") : text;
  }

  /** One comparison: the editor passes a guard's connectives on as words that DSPN-Tool lacks. */
  String guard(FlatCondition condition) {
    return condition instanceof FlatCondition.Comparison
        ? condition(condition)
        : indicator(condition) + ">0";
  }

  /** 1 where the condition holds, and else 0. */
  private String indicator(FlatCondition condition) {
    if (condition instanceof FlatCondition.Comparison comparison) {
      return comparison.relation() == FlatCondition.Relation.UNEQUAL
          ? "If[" + comparison((FlatCondition.Comparison) comparison.negate()) + ",0,1]"
          : "If[" + comparison(comparison) + ",1,0]";
    }
    return condition instanceof FlatCondition.All
        ? parts(condition, "*", this::indicator, text -> text)
        : "Min[1," + parts(condition, "+", this::indicator, text -> text) + "]";
  }

  private static String parts(
      FlatCondition condition,
      String connective,
      Function<FlatCondition, String> writer,
      UnaryOperator<String> nested) {
    return (condition instanceof FlatCondition.All all
            ? all.parts()
            : ((FlatCondition.Any) condition).parts())
        .stream()
            .map(
                part ->
                    part instanceof FlatCondition.Comparison
                        ? writer.apply(part)
                        : nested.apply(writer.apply(part)))
            .collect(joining(connective));
  }

  private String comparison(FlatCondition.Comparison comparison) {
    String relation =
        switch (comparison.relation()) {
          case AT_MOST -> "<=";
          case AT_LEAST -> ">=";
          case BELOW -> "<";
          case ABOVE -> ">";
          case EQUAL -> "==";
          case UNEQUAL -> throw new IllegalArgumentException("the tools spell != differently");
        };
    return whole(comparison.term()) + relation + whole(FlatTerms.of(comparison.number()));
  }

  static BackendException inexpressible(String why) {
    return new BackendException(BackendException.Reason.UNSUPPORTED, why);
  }

  /** DSPN-Tool computes a rate in doubles, and everything else in integers of 32 bits. */
  private final class Whole implements FlatTerm.Visitor<String> {
    private final boolean isInteger;

    Whole(boolean isInteger) {
      this.isInteger = isInteger;
    }

    @Override
    public String constant(FlatTerm.Constant constant) {
      if (!constant.value().abs().isInt()) {
        throw inexpressible("GreatSPN has no whole number " + constant.value());
      }
      return (constant.value().signum() < 0 ? "0" : "") + constant.value();
    }

    @Override
    public String tokens(FlatTerm.Tokens tokens) {
      return "#" + names.apply(tokens.place());
    }

    /** Each division leaves no rest. DSPN-Tool's own {@code Binomial[n,n]} is 0. */
    @Override
    public String binomial(FlatTerm.Binomial binomial) {
      String tokens = "#" + names.apply(binomial.place());
      StringBuilder text = new StringBuilder("(" + tokens);
      for (int i = 1; i < binomial.picked(); i++) {
        text.append("*(").append(tokens).append('-').append(i).append(")/").append(i + 1);
      }
      return fitting(binomial, text + ")");
    }

    @Override
    public String sum(FlatTerm.Sum sum) {
      StringBuilder text = new StringBuilder();
      for (FlatTerm addend : sum.addends()) {
        boolean isNegative = FlatTerms.coefficient(addend).signum() < 0;
        text.append(text.isEmpty() ? (isNegative ? "0-" : "") : (isNegative ? "-" : "+"));
        text.append((isNegative ? negated(addend) : addend).accept(this));
      }
      return fitting(sum, text.toString());
    }

    @Override
    public String product(FlatTerm.Product product) {
      return FlatTerms.coefficient(product).signum() < 0
          ? "0-" + factor(negated(product))
          : fitting(product, product.factors().stream().map(this::factor).collect(joining("*")));
    }

    @Override
    public String quotient(FlatTerm.Quotient quotient) {
      throw inexpressible("GreatSPN cannot divide exactly here");
    }

    @Override
    public String extremum(FlatTerm.Extremum extremum) {
      return (extremum.isMaximum() ? "Max[" : "Min[")
          + (extremum.left().accept(this) + "," + extremum.right().accept(this) + "]");
    }

    /** Division rounds towards 0, and by 0 it ends the solver even in a branch not taken. */
    @Override
    public String floor(FlatTerm.Floor floor) {
      if (!isInteger) {
        throw inexpressible("GreatSPN cannot round in a rate");
      }
      String dividend = whole(floor.dividend());
      String divisor =
          floor.divisor() instanceof FlatTerm.Constant
              ? whole(floor.divisor())
              : "Max[1," + whole(floor.divisor()) + "]";
      return ranges.interval(floor.dividend()).least() >= 0
          ? "((" + dividend + ")/" + divisor + ")"
          : "If[%1$s>=0,(%1$s)/%2$s,(%1$s+1)/%2$s-1]".formatted(dividend, divisor);
    }

    @Override
    public String choice(FlatTerm.Choice choice) {
      return "If["
          + String.join(
              ",",
              condition(choice.condition()),
              choice.ifTrue().accept(this),
              choice.ifFalse().accept(this))
          + "]";
    }

    private String factor(FlatTerm term) {
      return term instanceof FlatTerm.Sum ? "(" + term.accept(this) + ")" : term.accept(this);
    }

    private static FlatTerm negated(FlatTerm term) {
      return FlatTerms.scale(Rational.ONE.negate(), term);
    }

    private String fitting(FlatTerm term, String text) {
      if (isInteger && ranges.interval(term).magnitude() > Integer.MAX_VALUE) {
        throw inexpressible("a number in it may pass the 32 bits in which GreatSPN computes");
      }
      return text;
    }
  }
}
