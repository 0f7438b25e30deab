package hornet.engine.fast.term;

import hornet.base.Rational;
import hornet.base.ValueLimits;
import hornet.engine.fast.net.NetShape;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.state.EqualTokens;
import hornet.model.Expr;

/** The closure for each operator that reads no state. */
final class CompiledOperators {
  private final EvaluatorFallback interpreter;

  CompiledOperators(EvaluatorFallback interpreter) {
    this.interpreter = interpreter;
  }

  CompiledTerm compile(Expr.Apply term, CompiledTerm[] operands) {
    CompiledTerm x = operands[0];
    CompiledTerm y = operands[Math.min(1, operands.length - 1)];
    CompiledTerm z = operands[operands.length - 1];
    return switch (term.operator()) {
      case IF -> frame -> (x.holds(frame) ? y : z).value(frame);
      case OR -> frame -> x.holds(frame) || y.holds(frame);
      case AND -> frame -> x.holds(frame) && y.holds(frame);
      case NOT -> frame -> !x.holds(frame);
      case EQUAL -> frame -> x.value(frame).equals(y.value(frame));
      case NOT_EQUAL -> frame -> !x.value(frame).equals(y.value(frame));
      case LESS -> frame -> x.number(frame).compareTo(y.number(frame)) < 0;
      case AT_MOST -> frame -> x.number(frame).compareTo(y.number(frame)) <= 0;
      case GREATER -> frame -> x.number(frame).compareTo(y.number(frame)) > 0;
      case AT_LEAST -> frame -> x.number(frame).compareTo(y.number(frame)) >= 0;
      case ADD -> frame -> withinLimit(x.number(frame).add(y.number(frame)));
      case SUBTRACT -> frame -> withinLimit(x.number(frame).subtract(y.number(frame)));
      case MULTIPLY -> frame -> withinLimit(x.number(frame).multiply(y.number(frame)));
      case DIVIDE -> frame -> divide(term, x.number(frame), y.number(frame));
      case MIN -> frame -> extreme(operands, frame, -1);
      case MAX -> frame -> extreme(operands, frame, 1);
      case RATE -> rate(x, y);
      case HAS -> frame -> x.net(frame).shape.named(y.name(frame)).length > 0;
      case SIZE -> frame -> Rational.of(x.net(frame).size());
      case MARKS -> marks(x, y);
      case TOTAL_MARKS -> frame -> Rational.of(x.token(frame).totalMarks());
      case ENABLED -> frame -> x.token(frame).enables(y.name(frame));
      case DEAD -> frame -> x.token(frame).isDead();
      case FLOOR -> frame -> x.number(frame).floor();
      case NEGATE -> frame -> x.number(frame).negate();
      case ABS -> frame -> x.number(frame).abs();
      case NET_OF -> frame -> x.token(frame).net;
      case ADD_RATE -> addRate(x, y, z);
      case SET_RATE -> frame -> setRate(term, x.net(frame), y.name(frame), z.number(frame));
      case PARALLEL, SEQUENCE, XOR, LOOP, UNION, PREFIX, REMOVE, SET_CHANNEL, SET_PRIORITY ->
          new StructuralOperator(term, operands, interpreter);
      default -> frame -> interpreter.apply(term, CompiledTerm.values(operands, frame));
    };
  }

  private static CompiledTerm rate(CompiledTerm x, CompiledTerm name) {
    NameLookup<int[]> transitions = new NameLookup<>(name, NetShape::named);
    return frame -> {
      RatedNet net = x.net(frame);
      return withinLimit(net.sum(transitions.in(net.shape, frame)));
    };
  }

  private static CompiledTerm addRate(CompiledTerm x, CompiledTerm name, CompiledTerm increase) {
    NameLookup<int[]> transitions = new NameLookup<>(name, NetShape::named);
    return frame -> {
      RatedNet net = x.net(frame);
      return net.addRate(transitions.in(net.shape, frame), increase.number(frame));
    };
  }

  private static CompiledTerm marks(CompiledTerm x, CompiledTerm name) {
    NameLookup<Integer> places = new NameLookup<>(name, NetShape::resolve);
    return frame -> {
      EqualTokens token = x.token(frame);
      int place = places.in(token.net.shape, frame);
      return Rational.of(place < 0 ? 0 : token.marks[place]);
    };
  }

  private Object divide(Expr.Apply term, Rational dividend, Rational divisor) {
    return divisor.signum() == 0
        ? interpreter.apply(term, dividend, divisor)
        : withinLimit(dividend.divide(divisor));
  }

  private Object setRate(Expr.Apply term, RatedNet net, String name, Rational rate) {
    RatedNet sameShape = net.setRate(name, rate);
    return sameShape != null ? sameShape : interpreter.apply(term, net, name, rate);
  }

  private static Rational extreme(CompiledTerm[] operands, Object[] frame, int direction) {
    Rational extreme = operands[0].number(frame);
    for (int i = 1; i < operands.length; i++) {
      Rational next = operands[i].number(frame);
      extreme = direction * next.compareTo(extreme) > 0 ? next : extreme;
    }
    return withinLimit(extreme);
  }

  private static Rational withinLimit(Rational number) {
    ValueLimits.requireBits(number.bitLength());
    return number;
  }
}
