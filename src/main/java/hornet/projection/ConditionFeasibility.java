package hornet.projection;

import hornet.base.Rational;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.SystemPlace;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Looks for token counts that solve a state equation and satisfy a condition. Whatever is not
 * linear in the counts is taken to be possible, so only a "no" is a proof. Good for one question.
 */
final class ConditionFeasibility {
  /** The most conditions and terms to look at; disjunctions and calls multiply them. */
  private static final int EFFORT = 10_000;

  /** A number lies between these. */
  private record Span(LinearForm<SystemPlace> least, LinearForm<SystemPlace> most) {
    static Span of(LinearForm<SystemPlace> exact) {
      return new Span(exact, exact);
    }

    Span plus(Span other) {
      return new Span(least.plus(Rational.ONE, other.least), most.plus(Rational.ONE, other.most));
    }

    Span times(Rational factor) {
      return factor.signum() < 0
          ? new Span(most.times(factor), least.times(factor))
          : new Span(least.times(factor), most.times(factor));
    }

    Span negate() {
      return times(Rational.ONE.negate());
    }

    Optional<Rational> constant() {
      return Optional.of(least.constant())
          .filter(value -> least.weights().isEmpty() && least.equals(most));
    }
  }

  /** A term, with the arguments of the call whose body it is part of. */
  private record Closure(Expr term, Map<String, Closure> arguments) {
    Closure operand(int index) {
      return new Closure(term.operands().get(index), arguments);
    }

    /** What a call or a parameter stands for. */
    Closure resolved() {
      if (term instanceof Expr.Call call) {
        Map<String, Closure> inner = new HashMap<>();
        for (int i = 0; i < call.operands().size(); i++) {
          inner.put(call.definition().parameters().get(i).name(), operand(i));
        }
        return new Closure(call.definition().body(), inner).resolved();
      }
      Closure argument = term instanceof Expr.Variable v ? arguments.get(v.name()) : null;
      return argument == null ? this : argument.resolved();
    }
  }

  /** What remains to be satisfied, asked of the markings that are left. */
  private interface Goal extends Predicate<StateEquation<SystemPlace>> {}

  private final TermEvaluator evaluator = new TermEvaluator();
  private int spent;

  boolean mayHold(Expr condition, StateEquation<SystemPlace> markings) {
    return goal(new Closure(condition, Map.of()), true, any -> true).test(markings);
  }

  /** That the condition has the given truth value, and the rest is satisfied as well. */
  private Goal goal(Closure condition, boolean truth, Goal rest) {
    return markings -> ++spent > EFFORT || expand(condition.resolved(), truth, rest).test(markings);
  }

  private Goal expand(Closure condition, boolean truth, Goal rest) {
    if (condition.term instanceof Expr.Literal literal) {
      return literal.value().asTruth() == truth ? rest : none -> false;
    }
    if (!(condition.term instanceof Expr.Apply apply) || apply.operands().isEmpty()) {
      return rest;
    }
    Closure first = condition.operand(0);
    return switch (apply.operator()) {
      case NOT -> goal(first, !truth, rest);
      case AND, OR ->
          apply.applies(Operator.AND) == truth
              ? goal(first, truth, goal(condition.operand(1), truth, rest))
              : either(goal(first, truth, rest), goal(condition.operand(1), truth, rest));
      case IF ->
          either(
              goal(first, true, goal(condition.operand(1), truth, rest)),
              goal(first, false, goal(condition.operand(2), truth, rest)));
      case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
          difference(first, condition.operand(1))
              .map(lead -> comparison(apply.operator(), lead, truth, rest))
              .orElse(rest);
      default -> rest;
    };
  }

  /** The left side leads the right one by the span. */
  private static Goal comparison(Operator relation, Span lead, boolean truth, Goal rest) {
    return switch (relation) {
      case AT_LEAST -> truth ? notNegative(lead, rest) : positive(lead.negate(), rest);
      case AT_MOST -> comparison(Operator.AT_LEAST, lead.negate(), truth, rest);
      case LESS -> comparison(Operator.AT_LEAST, lead, !truth, rest);
      case GREATER -> comparison(Operator.AT_MOST, lead, !truth, rest);
      case NOT_EQUAL -> comparison(Operator.EQUAL, lead, !truth, rest);
      default ->
          truth
              ? notNegative(lead, notNegative(lead.negate(), rest))
              : either(positive(lead, rest), positive(lead.negate(), rest));
    };
  }

  private static Goal either(Goal first, Goal second) {
    return markings -> first.test(markings) || second.test(markings);
  }

  /** Token counts are whole, so with whole weights the constant can be rounded down. */
  private static Goal notNegative(Span span, Goal rest) {
    LinearForm<SystemPlace> form = withCoprimeWeights(span.most);
    LinearForm<SystemPlace> rounded = form.plus(form.constant().floor().subtract(form.constant()));
    return markings -> markings.where(rounded).filter(rest).isPresent();
  }

  private static Goal positive(Span span, Goal rest) {
    LinearForm<SystemPlace> form = withCoprimeWeights(span.most);
    return notNegative(
        Span.of(form.constant().isWhole() ? form.plus(Rational.of(-1)) : form), rest);
  }

  private static LinearForm<SystemPlace> withCoprimeWeights(LinearForm<SystemPlace> form) {
    BigInteger divisor = BigInteger.ZERO;
    BigInteger multiple = BigInteger.ONE;
    for (Rational weight : form.weights().values()) {
      divisor = divisor.gcd(weight.numerator());
      multiple = multiple.multiply(weight.denominator()).divide(multiple.gcd(weight.denominator()));
    }
    return divisor.signum() == 0 ? form : form.times(Rational.of(multiple, divisor));
  }

  private Optional<Span> difference(Closure left, Closure right) {
    return span(left).flatMap(a -> span(right).map(b -> a.plus(b.negate())));
  }

  private Optional<Span> span(Closure closure) {
    Closure number = closure.resolved();
    if (++spent > EFFORT || !number.term.type().equals(TermType.NUMBER)) {
      return Optional.empty();
    }
    if (number.term instanceof Expr.Count count) {
      return Optional.of(Span.of(LinearForm.sum(count.places())));
    }
    if (number.term instanceof Expr.Sum sum) {
      return span(sum);
    }
    return constant(number.term)
        .map(value -> Span.of(LinearForm.constant(value)))
        .or(
            () ->
                number.term instanceof Expr.Apply apply
                    ? arithmetic(apply.operator(), number)
                    : Optional.empty());
  }

  private Optional<Span> arithmetic(Operator operator, Closure number) {
    return switch (operator) {
      case NEGATE -> span(number.operand(0)).map(Span::negate);
      case SUBTRACT -> difference(number.operand(0), number.operand(1));
      case ADD, MULTIPLY, DIVIDE ->
          span(number.operand(0))
              .flatMap(a -> span(number.operand(1)).flatMap(b -> combine(operator, a, b)));
      default -> Optional.empty();
    };
  }

  private static Optional<Span> combine(Operator operator, Span a, Span b) {
    return switch (operator) {
      case ADD -> Optional.of(a.plus(b));
      case MULTIPLY -> a.constant().map(b::times).or(() -> b.constant().map(a::times));
      default ->
          b.constant().filter(d -> d.signum() != 0).map(d -> a.times(Rational.ONE.divide(d)));
    };
  }

  /** {@code count(x in P: c)} lies between 0 and {@code count(P)}, whatever the net-tokens. */
  private Optional<Span> span(Expr.Sum sum) {
    Expr addend = sum.addend();
    List<Expr> cases =
        addend.applies(Operator.IF) ? addend.operands().subList(1, 3) : List.of(addend, addend);
    LinearForm<SystemPlace> tokens = LinearForm.sum(sum.places());
    return constant(cases.get(0))
        .flatMap(
            a ->
                constant(cases.get(1))
                    .map(b -> new Span(tokens.times(a.min(b)), tokens.times(a.max(b)))));
  }

  private Optional<Rational> constant(Expr number) {
    try {
      return Optional.of(number)
          .filter(term -> !term.readsState())
          .filter(term -> term.subterms().noneMatch(Expr.Variable.class::isInstance))
          .map(term -> evaluator.number(term, VariableBinding.EMPTY));
    } catch (UndefinedException e) {
      return Optional.empty();
    }
  }
}
