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
import java.util.ArrayList;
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

  private static String measure(QuerySyntax query) {
    List<String> inside =
        new ArrayList<>(query.conditions().stream().map(TermWriter::term).toList());
    String operator = query.form().letter() + query.window().map(TermWriter::window).orElse("");
    if (!operator.isEmpty()) {
      inside.add(Math.max(0, inside.size() - 1), operator);
    }
    return query.form().measure()
        + query.reward().map(reward -> "{" + term(reward) + "}").orElse("")
        + query.threshold().map(TermWriter::window).orElse("=?")
        + " [ "
        + String.join(" ", inside)
        + " ]";
  }

  private static String window(QuerySyntax.Window window) {
    if (window instanceof QuerySyntax.Between between) {
      return "[" + term(between.from()) + "," + term(between.to()) + "]";
    }
    QuerySyntax.Limit limit = (QuerySyntax.Limit) window;
    TermSyntax number = limit.number();
    return (limit.relation() == Operator.EQUAL ? "=" : limit.relation().symbol())
        + (number instanceof WrittenName || number instanceof TermSyntax.Numeral
            ? phrase(number).tight().toString()
            : "(" + term(number) + ")");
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
    } else if (term instanceof QuerySyntax query) {
      return PrintedTerm.atom(measure(query));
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
