package hornet.load.text;

import hornet.base.Rational;
import hornet.load.syntax.IndexRange;
import hornet.load.syntax.QuerySyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Operator;
import hornet.model.PrintedTerm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;

/** Writes expressions and queries so that they parse to the same trees, with few parentheses. */
public final class TermWriter {
  private static final int MOST_ZEROS = 12;

  private TermWriter() {}

  public static String name(WrittenName name) {
    return phrase(name).toString();
  }

  public static String term(TermSyntax term) {
    return phrase(term).toString();
  }

  static String range(IndexRange range) {
    return name(range.variable()) + " in " + term(range.first()) + ".." + term(range.last());
  }

  public static String list(List<TermSyntax> terms) {
    return PrintedTerm.list(phrases(terms));
  }

  /** The empty string if there is no addend. */
  public static String sum(List<TermSyntax> addends) {
    return PrintedTerm.sum(addends.stream().map(TermWriter::addend).toList());
  }

  /** One side of an object transition. */
  public static String marks(List<TermSyntax> addends) {
    return addends.isEmpty() ? "0" : sum(addends);
  }

  public static String query(QuerySyntax query) {
    List<String> conditions = query.conditions().stream().map(TermWriter::term).toList();
    String within = query.horizon().map(k -> "<=" + stepBound(k)).orElse("");
    String horizon = query.horizon().map(TermWriter::term).orElse("");
    String reward = "R" + query.reward().map(name -> "{" + name(name) + "}").orElse("") + "=? [ ";
    return switch (query.form()) {
          case EVENTUALLY -> "P=? [ F" + within + " " + conditions.get(0);
          case ALWAYS -> "P=? [ G" + within + " " + conditions.get(0);
          case UNTIL -> "P=? [ " + conditions.get(0) + " U" + within + " " + conditions.get(1);
          case LONG_RUN -> "S=? [ " + conditions.get(0);
          case INSTANT_REWARD -> reward + "I=" + horizon;
          case CUMULATIVE_REWARD -> reward + "C<=" + horizon;
          case REACH_REWARD -> reward + "F " + conditions.get(0);
          case LONG_RUN_REWARD -> reward + "S";
        }
        + " ]";
  }

  private static String stepBound(TermSyntax bound) {
    return bound instanceof WrittenName || bound instanceof TermSyntax.Numeral
        ? phrase(bound).tight().toString()
        : "(" + term(bound) + ")";
  }

  private static PrintedTerm addend(TermSyntax term) {
    return term instanceof TermSyntax.Operation product && product.operator() == Operator.MULTIPLY
        ? phrase(product.operands().get(0)).times(phrase(product.operands().get(1)))
        : phrase(term);
  }

  private static List<PrintedTerm> phrases(List<TermSyntax> terms) {
    return terms.stream().map(TermWriter::phrase).toList();
  }

  private static PrintedTerm phrase(TermSyntax term) {
    if (term instanceof WrittenName name) {
      PrintedTerm stem = PrintedTerm.name(name.text());
      return name.indices().isEmpty()
          ? stem
          : PrintedTerm.atom(stem + "[" + list(name.indices()) + "]");
    } else if (term instanceof TermSyntax.Numeral numeral) {
      return PrintedTerm.numeral(number(numeral.value()));
    } else if (term instanceof TermSyntax.Operation operation) {
      return PrintedTerm.of(operation.operator(), phrases(operation.operands()));
    } else if (term instanceof TermSyntax.Call call) {
      return PrintedTerm.atom(name(call.callee()) + "(" + list(call.arguments()) + ")");
    } else if (term instanceof TermSyntax.Quantified over) {
      return PrintedTerm.atom(
          "%s(%s in %s: %s)"
              .formatted(
                  name(over.callee()),
                  name(over.variable()),
                  name(over.domain()),
                  term(over.body())));
    } else if (term instanceof TermSyntax.OverRange over) {
      return PrintedTerm.atom(
          name(over.callee()) + "(" + range(over.range()) + ": " + term(over.body()) + ")");
    } else if (term instanceof TermSyntax.Marked marked) {
      return PrintedTerm.atom(phrase(marked.net()).tight() + "[" + sum(marked.marking()) + "]");
    }
    TermSyntax.OnChannel call = (TermSyntax.OnChannel) term;
    return PrintedTerm.atom(phrase(call.net()).tight() + "." + name(call.channel()));
  }

  /** A literal stays one, since a division would count towards a transition's complexity. */
  private static String number(Rational value) {
    if (!isDecimal(value)) {
      return value.toString();
    }
    BigDecimal decimal = value.toDecimal(MathContext.UNLIMITED).stripTrailingZeros();
    int zeros = Math.max(-decimal.scale(), decimal.scale() - decimal.precision());
    return zeros > MOST_ZEROS
        ? decimal.unscaledValue() + "e" + -decimal.scale()
        : decimal.toPlainString();
  }

  private static boolean isDecimal(Rational value) {
    BigInteger denominator = value.denominator();
    return BigInteger.TEN.modPow(BigInteger.valueOf(denominator.bitLength()), denominator).signum()
        == 0;
  }
}
