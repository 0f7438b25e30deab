package hornet.engine.fast.term;

import hornet.base.Rational;
import hornet.engine.fast.net.NetShapeTable;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.MutableState;
import hornet.model.Expr;
import hornet.model.MarkingTerm;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.Operator;
import hornet.model.StrictOperations;
import hornet.model.TermEvaluator;
import hornet.model.TransitionVariable;
import hornet.model.Value;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the model's own {@link TermEvaluator} on the values of compiled terms. Whatever is rare goes
 * this way, and so does every error, so that the definitions and their messages stand in one place.
 */
public final class EvaluatorFallback {
  private final NetShapeTable shapes = new NetShapeTable();
  private final TermEvaluator evaluator;

  private final MutableState state;

  public EvaluatorFallback(TermEvaluator evaluator, MutableState state) {
    this.state = state;
    this.evaluator = evaluator;
  }

  Object value(Expr term, List<Expr.Variable> scope, Object[] frame) {
    return lower(evaluator.value(term, binding(scope, frame)));
  }

  /** The same for a term that may read the current state. */
  Object valueInState(Expr term, List<Expr.Variable> scope, Object[] frame) {
    return lower(evaluator.seeing(state.toState()).value(term, binding(scope, frame)));
  }

  int[] marks(MarkingTerm term, RatedNet net, List<Expr.Variable> scope, Object[] frame) {
    return net.shape.marks(
        evaluator.seeing(state.toState()).marking(term, net.toNet(), binding(scope, frame)));
  }

  /** A multiplicity, given the value of its term. */
  int natural(Expr term, Rational value) {
    return value.isInt() && value.signum() >= 0
        ? value.intValueExact()
        : evaluator.natural(literal(Value.of(value), term), VariableBinding.EMPTY);
  }

  Net closedNet(Expr term) {
    return evaluator.net(term, VariableBinding.EMPTY);
  }

  /** A strict operator's value on these operands. */
  Object apply(Expr.Apply term, Object... operands) {
    List<Value> values = new ArrayList<>(operands.length);
    for (Object operand : operands) {
      values.add(lift(operand));
    }
    if (term.operator() != Operator.PARALLEL) {
      return lower(StrictOperations.apply(term, values));
    }
    List<Expr> literals = values.stream().<Expr>map(v -> literal(v, term)).toList();
    Expr closed = new Expr.Apply(term.operator(), literals, term.type(), term.position());
    return lower(evaluator.value(closed, VariableBinding.EMPTY)); // which warns of accidental joins
  }

  /** The numbers of {@code for n in first..last}, given the values of its ends. */
  public List<Object> range(TransitionVariable.Range range, Object first, Object last) {
    TransitionVariable closed =
        new TransitionVariable.Range(
            range.variable(),
            literal(lift(first), range.first()),
            literal(lift(last), range.last()));
    return evaluator.domain(closed, VariableBinding.EMPTY, place -> List.of()).stream()
        .map(this::lower)
        .toList();
  }

  public RatedNet net(Net net) {
    return shapes.split(net);
  }

  public EqualTokens token(NetToken token, int count) {
    RatedNet net = net(token.net());
    return new EqualTokens(token.place(), net, net.shape.marks(token.marking()), count);
  }

  /** The first variables of the scope, as many as the frame has values for. */
  public static VariableBinding binding(List<Expr.Variable> scope, Object[] frame) {
    List<VariableBinding.Entry> entries = new ArrayList<>();
    for (int i = 0; i < frame.length; i++) {
      entries.add(new VariableBinding.Entry(scope.get(i).name(), lift(frame[i])));
    }
    return new VariableBinding(entries);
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
    if (value instanceof EqualTokens token) {
      return token.toNetToken();
    }
    return value instanceof Boolean holds ? Value.of(holds) : new Value.Name((String) value);
  }
}
