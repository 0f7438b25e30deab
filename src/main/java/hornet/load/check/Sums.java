package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.syntax.Name;
import hornet.load.syntax.Term;
import hornet.model.Binding;
import hornet.model.Evaluator;
import hornet.model.Expr;
import hornet.model.Marks;
import hornet.model.Multiplicity;
import hornet.model.Operator;
import hornet.model.Type;
import java.util.List;

/** Checks the parts of sums that form multisets. */
final class Sums {
  private final TermChecker terms;
  private final Evaluator evaluator;

  Sums(TermChecker terms, Evaluator evaluator) {
    this.terms = terms;
    this.evaluator = evaluator;
  }

  Multiplicity multiplicity(Term term, Scope scope) {
    Expr times = natural(term, scope);
    if (times.subterms().anyMatch(Expr.Variable.class::isInstance)) {
      throw new BadInputException(
          term.position(), "a multiplicity cannot depend on a transition's variables");
    }
    return new Multiplicity(evaluator.natural(times, Binding.EMPTY), times);
  }

  /** The number of tokens that an arc or {@code init} line names for a black place. */
  Multiplicity blackTokens(Name place, List<Term> sum, Scope scope) {
    Term total =
        sum.stream()
            .reduce((a, b) -> new Term.Operation(Operator.ADD, List.of(a, b), b.position()))
            .orElse(new Term.Numeral(Rational.ONE, place.position()));
    return multiplicity(total, scope);
  }

  /** The addends for a place that holds nets. */
  static List<Addend> netAddends(Name place, List<Term> sum) {
    if (sum.isEmpty()) {
      throw new BadInputException(place.position(), place + " holds nets: say which after a colon");
    }
    return Addend.of(sum);
  }

  /** An addend of a sum of object places. */
  Marks marks(Addend addend, Scope scope) {
    return new Marks(natural(addend.times(), scope), place(addend).text());
  }

  static Name place(Addend addend) {
    if (addend.item() instanceof Name place) {
      return place;
    }
    throw new BadInputException(
        addend.item().position(), "expected a place of the object net, as in a + 2*b");
  }

  private Expr natural(Term term, Scope scope) {
    return TermChecker.stateless(terms.check(term, scope, Type.NUMBER), "a multiplicity");
  }
}
