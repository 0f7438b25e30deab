package hornet.load.text;

import static java.util.stream.Collectors.joining;

import hornet.base.Rational;
import hornet.load.syntax.Name;
import hornet.load.syntax.Question;
import hornet.load.syntax.Term;
import hornet.model.Notation;
import hornet.model.Operator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;

/** Writes expressions and queries so that they parse to the same trees, with few parentheses. */
public final class TermWriter {
  /** As names, these could be read as operators. */
  private static final Set<String> OPERATOR_WORDS =
      Set.of("if", "then", "else", "not", "and", "or", "F", "G", "U");

  private static final int MOST_ZEROS = 12;

  /** How tightly a form binds, loosest first. */
  private enum Level {
    IF,
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    NEGATION,
    POWER,
    PARALLEL,
    SEQUENCE,
    ATOM
  }

  private TermWriter() {}

  public static String name(Name name) {
    return OPERATOR_WORDS.contains(name.text())
        ? '"' + name.text() + '"'
        : Notation.name(name.text());
  }

  public static String term(Term term) {
    if (term instanceof Name name) {
      return name(name);
    } else if (term instanceof Term.Numeral numeral) {
      return number(numeral.value());
    } else if (term instanceof Term.Operation operation) {
      return operation(operation.operator(), operation.operands());
    } else if (term instanceof Term.Call call) {
      return name(call.callee()) + "(" + list(call.arguments()) + ")";
    } else if (term instanceof Term.Quantified over) {
      return "%s(%s in %s: %s)"
          .formatted(
              name(over.callee()), name(over.variable()), name(over.domain()), term(over.body()));
    } else if (term instanceof Term.Marked marked) {
      return atLeast(Level.ATOM, marked.net()) + "[" + sum(marked.marking()) + "]";
    }
    Term.OnChannel call = (Term.OnChannel) term;
    return atLeast(Level.ATOM, call.net()) + "." + name(call.channel());
  }

  static String list(List<Term> terms) {
    return terms.stream().map(TermWriter::term).collect(joining(", "));
  }

  /** The empty string if there is no addend. */
  public static String sum(List<Term> addends) {
    if (addends.size() == 1
        && !(addends.get(0) instanceof Term.Operation one && one.operator() == Operator.ADD)) {
      return term(addends.get(0));
    }
    return addends.stream().map(addend -> atLeast(Level.PRODUCT, addend)).collect(joining(" + "));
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
        ? atLeast(Level.ATOM, bound)
        : "(" + term(bound) + ")";
  }

  private static String operation(Operator operator, List<Term> operands) {
    Level level = level(operator);
    Term first = operands.get(0);
    return switch (operator) {
      case IF ->
          "if %s then %s else %s"
              .formatted(term(first), term(operands.get(1)), term(operands.get(2)));
      case NOT -> "not " + atLeast(level, first);
      case NEGATE -> "-" + atLeast(level, first);
      case POWER -> above(level, first) + "^" + atLeast(level, operands.get(1));
      default ->
          atLeast(level, first)
              + (operator == Operator.MULTIPLY ? "*" : " " + operator.symbol() + " ")
              + above(level, operands.get(1));
    };
  }

  private static String atLeast(Level level, Term term) {
    return level(term).compareTo(level) < 0 ? "(" + term(term) + ")" : term(term);
  }

  private static String above(Level level, Term term) {
    return level(term).compareTo(level) <= 0 ? "(" + term(term) + ")" : term(term);
  }

  private static Level level(Term term) {
    if (term instanceof Term.Numeral numeral) {
      boolean isLiteral = numeral.value().signum() >= 0 && isDecimal(numeral.value());
      return isLiteral ? Level.ATOM : Level.PRODUCT;
    }
    return term instanceof Term.Operation operation ? level(operation.operator()) : Level.ATOM;
  }

  private static Level level(Operator operator) {
    return switch (operator) {
      case IF -> Level.IF;
      case OR -> Level.OR;
      case AND -> Level.AND;
      case NOT -> Level.NOT;
      case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> Level.COMPARISON;
      case ADD, SUBTRACT -> Level.SUM;
      case MULTIPLY, DIVIDE -> Level.PRODUCT;
      case NEGATE -> Level.NEGATION;
      case POWER -> Level.POWER;
      case PARALLEL -> Level.PARALLEL;
      case SEQUENCE -> Level.SEQUENCE;
      default -> throw new IllegalArgumentException(operator + " is written as a call");
    };
  }

  /** A literal stays one, since a division would count towards a transition's complexity. */
  private static String number(Rational value) {
    if (!isDecimal(value)) {
      return value.toString();
    }
    BigDecimal decimal =
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()))
            .stripTrailingZeros();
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
