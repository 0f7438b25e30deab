package hornet.projection;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.Operator;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.TruncationBound;
import hornet.model.VariableBinding;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What a projection can say of a transition's varying multiplicities, in terms that only count
 * tokens. The projection has no guards, so these terms have a natural value in every marking.
 */
final class MultiplicityLimits {
  private final Model model;
  private final SystemTransition transition;
  private final Function<Expr, Optional<Expr>> projected;

  /** The function gives a term on the projection, if it means the same there. */
  MultiplicityLimits(
      Model model, SystemTransition transition, Function<Expr, Optional<Expr>> projected) {
    this.model = model;
    this.transition = transition;
    this.projected = projected;
  }

  /** A term that equals the multiplicity wherever that is a natural number. */
  Optional<Expr> exactly(Expr times) {
    return counting(times).map(MultiplicityLimits::natural);
  }

  /** A term that the arcs' multiplicity passes in no firing that keeps the bounds. */
  Expr most(TokenFlow.Varying arcs) {
    return most(arcs.times())
        .or(() -> arcs.taken().support().stream().findFirst().flatMap(p -> count(List.of(p))))
        .or(() -> justPastABound(arcs.given().support()))
        .map(MultiplicityLimits::natural)
        .orElseThrow(() -> unlimited(arcs.given().support().get(0)));
  }

  private Optional<Expr> most(Expr term) {
    return counting(term).or(() -> mostByCases(term));
  }

  private Optional<Expr> mostByCases(Expr term) {
    List<Expr> operands = term.operands();
    if (term instanceof Expr.Variable variable) {
      return transition.binders().stream()
          .filter(binder -> binder.variable().name().equals(variable.name()))
          .findFirst()
          .flatMap(binder -> mostOfAll(Operator.MAX, binder.terms()));
    }
    if (term instanceof Expr.Sum sum && sum.addend().applies(Operator.IF)) {
      List<Expr> cases = sum.addend().operands().subList(1, 3);
      return cases.stream().allMatch(Expr.Literal.class::isInstance)
          ? count(sum.places()).map(n -> apply(Operator.MULTIPLY, n, apply(Operator.MAX, cases)))
          : Optional.empty();
    }
    if (!(term instanceof Expr.Apply apply)) {
      return Optional.empty();
    }
    return switch (apply.operator()) {
      case IF -> mostOfAll(Operator.MAX, operands.subList(1, 3));
      case ADD, MAX, FLOOR -> mostOfAll(apply.operator(), operands);
      case MIN -> operands.stream().flatMap(operand -> most(operand).stream()).findFirst();
      default -> Optional.empty();
    };
  }

  private Optional<Expr> mostOfAll(Operator monotone, List<Expr> operands) {
    List<Expr> limits = operands.stream().flatMap(operand -> most(operand).stream()).toList();
    return Optional.of(limits)
        .filter(all -> all.size() == operands.size() && !all.isEmpty())
        .map(all -> apply(monotone, all));
  }

  private Optional<Expr> justPastABound(List<SystemPlace> places) {
    return model.bounds().stream()
        .filter(TruncationBound.OnCount.class::isInstance)
        .filter(bound -> !Collections.disjoint(bound.places(), places))
        .map(bound -> new TermEvaluator().number(bound.term(), VariableBinding.EMPTY))
        .reduce(Rational::min)
        .map(limit -> Expr.number(limit.add(Rational.ONE)));
  }

  private LimitException unlimited(SystemPlace place) {
    String name = ModelNotation.name(place.name());
    return new LimitException(
        ("the model has no projection: without marks and nets, nothing limits the tokens that"
                + " '%s' gives to %s at once; a 'bound count(%s) <= n' would")
            .formatted(transition.name(), name, name));
  }

  private Optional<Expr> count(List<SystemPlace> places) {
    return projected.apply(new Expr.Count(places, transition.position()));
  }

  private Optional<Expr> counting(Expr term) {
    return projected
        .apply(term)
        .filter(same -> same.subterms().noneMatch(Expr.Variable.class::isInstance))
        .filter(same -> alwaysHasAValue(same, new HashSet<>()));
  }

  private static boolean alwaysHasAValue(Expr term, Set<Definition> entered) {
    for (Expr part : term.subterms().toList()) {
      boolean divides = part.applies(Operator.DIVIDE) || part.applies(Operator.MODULO);
      if (part.applies(Operator.POWER)
          || part.applies(Operator.INDEX_WITHIN)
          || (divides && !isNonZeroLiteral(part.operands().get(1)))
          || (part instanceof Expr.Call call
              && entered.add(call.definition())
              && !alwaysHasAValue(call.definition().body(), entered))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNonZeroLiteral(Expr number) {
    return number instanceof Expr.Call call
        ? isNonZeroLiteral(call.definition().body())
        : number instanceof Expr.Literal literal && literal.value().asNumber().signum() != 0;
  }

  private static Expr natural(Expr number) {
    if (number instanceof Expr.Count) {
      return number;
    }
    return number instanceof Expr.Literal literal
        ? Expr.number(literal.value().asNumber().floor().max(Rational.ZERO))
        : apply(Operator.MAX, Expr.number(Rational.ZERO), apply(Operator.FLOOR, List.of(number)));
  }

  private static Expr apply(Operator operator, Expr left, Expr right) {
    return apply(operator, List.of(left, right));
  }

  private static Expr apply(Operator operator, List<Expr> operands) {
    return new Expr.Apply(operator, operands, TermType.NUMBER, operands.get(0).position());
  }
}
