package hornet.load.text;

import hornet.base.Rational;
import hornet.load.syntax.Name;
import hornet.load.syntax.Question;
import hornet.load.syntax.Term;
import hornet.model.Operator;
import hornet.model.Phrase;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;

/** Writes expressions and queries so that they parse to the same trees, with few parentheses. */
public final class TermWriter {
  private static final int MOST_ZEROS = 12;

  private TermWriter() {}

  public static String name(Name name) {
    return phrase(name).toString();
  }

  public static String term(Term term) {
    return phrase(term).toString();
  }

  static String list(List<Term> terms) {
    return Phrase.list(phrases(terms));
  }

  /** The empty string if there is no addend. */
  public static String sum(List<Term> addends) {
    return Phrase.sum(addends.stream().map(TermWriter::addend).toList());
  }

  /** One side of an object transition. */
  public static String marks(List<Term> addends) {
    return addends.isEmpty() ? "0" : sum(addends);
  }

  public static String query(Question query) {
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

  private static String stepBound(Term bound) {
    return bound instanceof Name || bound instanceof Term.Numeral
        ? phrase(bound).tight().toString()
        : "(" + term(bound) + ")";
  }

  private static Phrase addend(Term term) {
    return term instanceof Term.Operation product && product.operator() == Operator.MULTIPLY
        ? phrase(product.operands().get(0)).times(phrase(product.operands().get(1)))
        : phrase(term);
  }

  private static List<Phrase> phrases(List<Term> terms) {
    return terms.stream().map(TermWriter::phrase).toList();
  }

  private static Phrase phrase(Term term) {
    if (term instanceof Name name) {
      return Phrase.name(name.text());
    } else if (term instanceof Term.Numeral numeral) {
      return Phrase.numeral(number(numeral.value()));
    } else if (term instanceof Term.Operation operation) {
      return Phrase.of(operation.operator(), phrases(operation.operands()));
    } else if (term instanceof Term.Call call) {
      return Phrase.atom(name(call.callee()) + "(" + list(call.arguments()) + ")");
    } else if (term instanceof Term.Quantified over) {
      return Phrase.atom(
          "%s(%s in %s: %s)"
              .formatted(
                  name(over.callee()),
                  name(over.variable()),
                  name(over.domain()),
                  term(over.body())));
    } else if (term instanceof Term.Marked marked) {
      return Phrase.atom(phrase(marked.net()).tight() + "[" + sum(marked.marking()) + "]");
    }
    Term.OnChannel call = (Term.OnChannel) term;
    return Phrase.atom(phrase(call.net()).tight() + "." + name(call.channel()));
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
