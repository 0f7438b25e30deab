package hornet.model;

import hornet.base.Rational;
import hornet.base.ValueLimits;
import java.util.List;

/**
 * What the strict operators do to values. {@link TermEvaluator} has the lazy ones and the state's.
 */
public final class StrictOperations {
  private StrictOperations() {}

  /** Throws {@link UndefinedException}, at the term's position, if there is no result. */
  public static Value apply(Expr.Apply term, List<Value> operands) {
    try {
      return switch (term.operator().result()) {
        case NUMBER -> Value.of(withinLimit(number(term.operator(), operands)));
        case CONDITION -> Value.of(truth(term.operator(), operands));
        default -> net(term.operator(), operands);
      };
    } catch (UndefinedException e) {
      throw e.at(term.position());
    }
  }

  private static boolean truth(Operator operator, List<Value> operands) {
    Value x = operands.get(0);
    Value y = operands.get(operands.size() - 1);
    return switch (operator) {
      case NOT -> !x.asTruth();
      case EQUAL -> x.equals(y);
      case NOT_EQUAL -> !x.equals(y);
      case LESS -> x.asNumber().compareTo(y.asNumber()) < 0;
      case AT_MOST -> x.asNumber().compareTo(y.asNumber()) <= 0;
      case GREATER -> x.asNumber().compareTo(y.asNumber()) > 0;
      case AT_LEAST -> x.asNumber().compareTo(y.asNumber()) >= 0;
      case ENABLED -> x.asToken().enabled().anyMatch(t -> t.name().equals(y.asName()));
      case DEAD -> x.asToken().enabled().findAny().isEmpty();
      case HAS -> x.asNet().hasTransition(y.asName());
      default -> throw notStrict(operator);
    };
  }

  private static Rational number(Operator operator, List<Value> operands) {
    Value x = operands.get(0);
    Value y = operands.get(operands.size() - 1);
    return switch (operator) {
      case ADD -> x.asNumber().add(y.asNumber());
      case SUBTRACT -> x.asNumber().subtract(y.asNumber());
      case MULTIPLY -> x.asNumber().multiply(y.asNumber());
      case DIVIDE -> divide(x.asNumber(), y.asNumber());
      case POWER -> power(x.asNumber(), y.asNumber());
      case NEGATE -> x.asNumber().negate();
      case ABS -> x.asNumber().abs();
      case FLOOR -> x.asNumber().floor();
      case MODULO -> modulo(x.asNumber(), y.asNumber());
      case INDEX_WITHIN -> index(x.asNumber(), operands.get(1).asNumber(), y.asNumber());
      case TOTAL_MARKS -> Rational.of(x.asToken().marking().size());
      case MIN -> operands.stream().map(Value::asNumber).reduce(x.asNumber(), Rational::min);
      case MAX -> operands.stream().map(Value::asNumber).reduce(x.asNumber(), Rational::max);
      case RATE -> x.asNet().rate(y.asName());
      case SIZE -> Rational.of(x.asNet().transitions().size());
      case MARKS -> Rational.of(x.asToken().marks(y.asName()));
      default -> throw notStrict(operator);
    };
  }

  private static Net net(Operator operator, List<Value> operands) {
    Value x = operands.get(0);
    Value y = operands.get(Math.min(1, operands.size() - 1));
    Value last = operands.get(operands.size() - 1);
    return switch (operator) {
      case PARALLEL -> NetAlgebra.parallel(x.asNet(), y.asNet());
      case SEQUENCE -> NetAlgebra.sequence(x.asNet(), y.asNet());
      case XOR -> NetAlgebra.xor(x.asNet(), y.asNumber(), operands.get(2).asNet(), last.asNumber());
      case LOOP -> NetAlgebra.loop(x.asNet());
      case UNION -> NetAlgebra.union(x.asNet(), y.asNet());
      case PREFIX -> NetAlgebra.prefix(x.asNet(), y.asName());
      case REMOVE -> NetAlgebra.remove(x.asNet(), y.asName());
      case SET_RATE -> NetAlgebra.setRate(x.asNet(), y.asName(), last.asNumber());
      case ADD_RATE -> NetAlgebra.addRate(x.asNet(), y.asName(), last.asNumber());
      case SET_CHANNEL -> NetAlgebra.setChannel(x.asNet(), y.asName(), last.asName());
      case SET_PRIORITY ->
          NetAlgebra.setPriority(x.asNet(), y.asName(), natural(last.asNumber(), "a priority"));
      case NET_OF -> x.asToken().net();
      default -> throw notStrict(operator);
    };
  }

  /** {@code what} is the number's role, for the message if it is no natural one. */
  static int natural(Rational number, String what) {
    if (!number.isInt() || number.signum() < 0) {
      throw new UndefinedException(
          what + " must be a natural number up to " + Integer.MAX_VALUE + ", not " + number);
    }
    return number.intValueExact();
  }

  private static Rational modulo(Rational a, Rational b) {
    return a.subtract(b.multiply(divide(a, b).floor()));
  }

  private static Rational index(Rational index, Rational least, Rational most) {
    if (!index.isWhole()) {
      throw new UndefinedException("an index or the end of a range must be whole, not " + index);
    }
    if (index.compareTo(least) < 0 || index.compareTo(most) > 0) {
      throw new UndefinedException(
          "an index or range that depends on the state or on a net is limited to %s..%s, and this is %s"
              .formatted(least, most, index));
    }
    return index;
  }

  private static Rational divide(Rational dividend, Rational divisor) {
    if (divisor.signum() == 0) {
      throw new UndefinedException("division by zero");
    }
    return dividend.divide(divisor);
  }

  private static Rational power(Rational base, Rational exponent) {
    if (!exponent.isWhole()) {
      throw new UndefinedException("the exponent " + exponent + " is not a whole number");
    }
    if (exponent.signum() < 0) {
      return divide(Rational.ONE, power(base, exponent.negate()));
    }
    if (base.bitLength() == 1 && exponent.signum() > 0) { // 0, 1 or -1, whose powers stay small
      return exponent.numerator().testBit(0) ? base : base.abs();
    }
    int times = exponent.isInt() ? exponent.intValueExact() : Integer.MAX_VALUE;
    ValueLimits.requireBits((base.bitLength() - 1L) * times);
    return base.pow(times);
  }

  private static Rational withinLimit(Rational number) {
    ValueLimits.requireBits(number.bitLength());
    return number;
  }

  private static IllegalArgumentException notStrict(Operator operator) {
    return new IllegalArgumentException(operator + " is no strict operator");
  }
}
