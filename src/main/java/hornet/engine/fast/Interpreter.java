package hornet.engine.fast;

import hornet.base.Rational;
import hornet.model.Binder;
import hornet.model.Binding;
import hornet.model.Evaluator;
import hornet.model.Expr;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.Operations;
import hornet.model.Operator;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the model's own {@link Evaluator} on the values of compiled terms. Whatever is rare goes
 * this way, and so does every error, so that the definitions and their messages stand in one place.
 */
final class Interpreter {
  private final Shapes shapes = new Shapes();
  private final Evaluator evaluator;

  Interpreter(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  Object value(Expr term, List<Expr.Variable> scope, Object[] frame) {
    return lower(evaluator.value(term, binding(scope, frame)));
  }

  Net closedNet(Expr term) {
    return evaluator.net(term, Binding.EMPTY);
  }

  /** A strict operator's value on these operands. */
  Object apply(Expr.Apply term, Object... operands) {
    List<Value> values = new ArrayList<>(operands.length);
    for (Object operand : operands) {
      values.add(lift(operand));
    }
    if (term.operator() != Operator.PARALLEL) {
      return lower(Operations.apply(term, values));
    }
    List<Expr> literals = values.stream().<Expr>map(v -> literal(v, term)).toList();
    Expr closed = new Expr.Apply(term.operator(), literals, term.type(), term.position());
    return lower(evaluator.value(closed, Binding.EMPTY)); // which warns of accidental joins
  }

  /** The numbers of {@code for n in first..last}, given the values of its ends. */
  List<Object> range(Binder.Range range, Object first, Object last) {
    Binder closed =
        new Binder.Range(
            range.variable(),
            literal(lift(first), range.first()),
            literal(lift(last), range.last()));
    return evaluator.domain(closed, Binding.EMPTY, place -> List.of()).stream()
        .map(this::lower)
        .toList();
  }

  RatedNet net(Net net) {
    return shapes.split(net);
  }

  Token token(NetToken token, int count) {
    RatedNet net = net(token.net());
    return new Token(token.place(), net, net.shape.marks(token.marking()), count);
  }

  /** The first variables of the scope, as many as the frame has values for. */
  static Binding binding(List<Expr.Variable> scope, Object[] frame) {
    List<Binding.Entry> entries = new ArrayList<>();
    for (int i = 0; i < frame.length; i++) {
      entries.add(new Binding.Entry(scope.get(i).name(), lift(frame[i])));
    }
    return new Binding(entries);
  }

  private static Expr literal(Value value, Expr original) {
    return new Expr.Literal(value, original.position());
  }

  private Object lower(Value value) {
    if (value instanceof Net net) {
      return net(net);
    }
    if (value instanceof Value.Numeral numeral) {
      return numeral.number();
    }
    return value instanceof Value.Truth truth ? truth.holds() : value.asName();
  }

  static Value lift(Object value) {
    if (value instanceof Rational number) {
      return Value.of(number);
    }
    if (value instanceof RatedNet net) {
      return net.toNet();
    }
    if (value instanceof Token token) {
      return token.toNetToken();
    }
    return value instanceof Boolean holds ? Value.of(holds) : new Value.Name((String) value);
  }
}
