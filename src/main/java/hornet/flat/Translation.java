package hornet.flat;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.flat.Condition.Relation;
import hornet.flat.Meaning.Case;
import hornet.flat.Meaning.Known;
import hornet.model.Binding;
import hornet.model.Definition;
import hornet.model.DrawnTransition;
import hornet.model.Evaluator;
import hornet.model.Expr;
import hornet.model.Marks;
import hornet.model.Operations;
import hornet.model.Operator;
import hornet.model.Type;
import hornet.model.UndefinedException;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Turns a model's terms into terms over places. It stands in 0 or false where a term has no value,
 * and notes that it is then {@linkplain #isDoubtful doubtful}. Terms that read a whole state need a
 * {@link StateTranslation}.
 */
class Translation {
  /** A higher power of a count is told apart by cases, rather than multiplied out. */
  private static final int MAX_FACTORS = 64;

  private final Evaluator evaluator = new Evaluator();
  private final Ranges ranges;
  private boolean isDoubtful;

  Translation(Ranges ranges) {
    this.ranges = ranges;
  }

  /** Whether some term so far may lack a value in a marking within the ranges. */
  final boolean isDoubtful() {
    return isDoubtful;
  }

  Meaning translate(Expr term, Scope scope) {
    if (term instanceof Expr.Literal literal) {
      return new Known(literal.value());
    }
    if (term instanceof Expr.Variable variable) {
      return scope.get(variable);
    }
    if (term instanceof Expr.Call call) {
      return call(call, scope);
    }
    if (term instanceof Expr.Drawing drawing) {
      return byCases(term, operands(term, scope), scope, values -> draw(drawing, values));
    }
    Expr.Apply apply = (Expr.Apply) term;
    List<Expr> parts = apply.operands();
    return switch (apply.operator()) {
      case IF -> choose(term.type(), parts.get(0), parts.get(1), parts.get(2), scope);
      case AND, OR -> connect(apply.operator() == Operator.AND, parts, scope);
      default -> strict(apply, operands(term, scope), scope);
    };
  }

  private List<Meaning> operands(Expr term, Scope scope) {
    return term.operands().stream().map(operand -> translate(operand, scope)).toList();
  }

  private Meaning call(Expr.Call call, Scope scope) {
    Definition definition = call.definition();
    if (definition.isClosed()) {
      return byCases(call, List.of(), scope, none -> evaluator.value(call, Binding.EMPTY));
    }
    List<Meaning> arguments = operands(call, scope);
    Scope inner = scope;
    for (int i = 0; i < arguments.size(); i++) {
      inner = inner.with(definition.parameters().get(i), arguments.get(i));
    }
    return translate(definition.body(), inner);
  }

  private Meaning choose(Type type, Expr test, Expr ifTrue, Expr ifFalse, Scope scope) {
    Meaning decision = translate(test, scope);
    if (decision instanceof Known known) {
      return translate(known.value().asTruth() ? ifTrue : ifFalse, scope);
    }
    Condition yes = decision.asCondition();
    return Meaning.join(
        type,
        List.of(
            new Case(yes, translate(ifTrue, scope.given(yes))),
            new Case(yes.negate(), translate(ifFalse, scope.given(yes.negate())))));
  }

  private Meaning connect(boolean isAnd, List<Expr> parts, Scope scope) {
    Condition first = translate(parts.get(0), scope).asCondition();
    Condition undecided = isAnd ? first : first.negate();
    if (undecided.equals(Condition.FALSE)) {
      return Meaning.of(first);
    }
    List<Condition> both =
        List.of(first, translate(parts.get(1), scope.given(undecided)).asCondition());
    return Meaning.of(isAnd ? Conditions.all(both) : Conditions.any(both));
  }

  private Meaning strict(Expr.Apply apply, List<Meaning> operands, Scope scope) {
    Meaning first = operands.get(0);
    if (first instanceof Meaning.Token token) {
      return apply.operator() == Operator.NET_OF
          ? new Known(token.slot().net())
          : Meaning.of(marks(token, ((Known) operands.get(1)).value().asName()));
    }
    if (apply.operator() == Operator.NOT) {
      return Meaning.of(first.asCondition().negate());
    }
    Optional<Meaning> flat = Optional.empty();
    if (apply.operands().stream().allMatch(operand -> operand.type().equals(Type.NUMBER))
        && !operands.stream().allMatch(Known.class::isInstance)) {
      List<Term> terms = operands.stream().map(Meaning::asTerm).toList();
      flat =
          apply.type().equals(Type.CONDITION)
              ? Optional.of(Meaning.of(compare(apply.operator(), terms.get(0), terms.get(1))))
              : calculate(apply.operator(), terms, scope).map(Meaning::of);
    }
    return flat.orElseGet(
        () -> byCases(apply, operands, scope, values -> Operations.apply(apply, values)));
  }

  private static Term marks(Meaning.Token token, String name) {
    return token.slot().net().resolve(name).map(token.marks()).orElse(Term.ZERO);
  }

  private static Condition compare(Operator operator, Term left, Term right) {
    return switch (operator) {
      case EQUAL -> Conditions.compare(left, Relation.EQUAL, right);
      case NOT_EQUAL -> Conditions.compare(left, Relation.UNEQUAL, right);
      case AT_MOST -> Conditions.compare(left, Relation.AT_MOST, right);
      case AT_LEAST -> Conditions.compare(left, Relation.AT_LEAST, right);
      case GREATER -> Conditions.compare(left, Relation.AT_MOST, right).negate();
      case LESS -> Conditions.compare(left, Relation.AT_LEAST, right).negate();
      default -> throw new IllegalArgumentException(operator + " compares no numbers");
    };
  }

  private Optional<Term> calculate(Operator operator, List<Term> terms, Scope scope) {
    Term x = terms.get(0);
    Term y = terms.get(terms.size() - 1);
    return switch (operator) {
      case ADD -> Optional.of(Terms.sum(x, y));
      case SUBTRACT -> Optional.of(Terms.difference(x, y));
      case MULTIPLY -> Optional.of(Terms.product(x, y));
      case DIVIDE -> Optional.of(divide(x, y, scope));
      case NEGATE -> Optional.of(Terms.difference(Term.ZERO, x));
      case ABS -> Optional.of(Terms.extremum(true, x, Terms.difference(Term.ZERO, x)));
      case FLOOR -> Optional.of(Terms.floor(x));
      case MIN, MAX ->
          terms.stream().reduce((a, b) -> Terms.extremum(operator == Operator.MAX, a, b));
      case POWER -> power(x, y, scope);
      default -> throw new IllegalArgumentException(operator + " is no arithmetic");
    };
  }

  private Term divide(Term dividend, Term divisor, Scope scope) {
    doubt(scope.given(Conditions.exactly(divisor, 0)));
    return Terms.quotient(dividend, divisor);
  }

  private Optional<Term> power(Term base, Term exponent, Scope scope) {
    if (!(exponent instanceof Term.Constant constant)
        || !constant.value().isWhole()
        || constant.value().abs().compareTo(Rational.of(MAX_FACTORS)) > 0) {
      return Optional.empty();
    }
    int times = constant.value().intValueExact();
    Term product = Terms.product(Collections.nCopies(Math.abs(times), base));
    return Optional.of(times < 0 ? divide(Term.ONE, product, scope) : product);
  }

  /** Applies an operation to each combination of values that the operands may take. */
  private Meaning byCases(
      Expr term, List<Meaning> operands, Scope scope, Function<List<Value>, Value> operation) {
    for (int i = 0; i < operands.size(); i++) {
      if (!(operands.get(i) instanceof Known)) {
        List<Case> results = new ArrayList<>();
        for (Case value : operands.get(i).cases(ranges)) {
          List<Meaning> narrowed = new ArrayList<>(operands);
          narrowed.set(i, value.then());
          Meaning result = byCases(term, narrowed, scope.given(value.when()), operation);
          results.add(new Case(value.when(), result));
        }
        return Meaning.join(term.type(), results);
      }
    }
    try {
      return new Known(operation.apply(operands.stream().map(m -> ((Known) m).value()).toList()));
    } catch (UndefinedException | LimitException e) {
      doubt(scope);
      return Meaning.join(term.type(), List.of());
    }
  }

  private void doubt(Scope scope) {
    isDoubtful |= !ranges.simplify(scope.path()).equals(Condition.FALSE);
  }

  /** The drawn net, given the values of its weights and rates. */
  private Value draw(Expr.Drawing drawing, List<Value> values) {
    Iterator<Expr> next = values.stream().map(v -> Expr.number(v.asNumber())).iterator();
    Function<List<Marks>, List<Marks>> fill =
        sum -> sum.stream().map(marks -> new Marks(next.next(), marks.place())).toList();
    List<DrawnTransition> transitions = new ArrayList<>();
    for (DrawnTransition t : drawing.transitions()) {
      List<Marks> pre = fill.apply(t.pre());
      List<Marks> post = fill.apply(t.post());
      transitions.add(
          new DrawnTransition(t.name(), pre, post, t.channel(), next.next(), t.position()));
    }
    return evaluator.value(
        new Expr.Drawing(
            drawing.kind(),
            drawing.places(),
            transitions,
            drawing.source(),
            drawing.sink(),
            drawing.position()),
        Binding.EMPTY);
  }
}
