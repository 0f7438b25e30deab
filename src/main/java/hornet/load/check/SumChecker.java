package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.Multiplicity;
import hornet.model.Operator;
import hornet.model.PlaceAddend;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.VariableBinding;
import java.util.List;

/** Checks the parts of sums that form multisets. */
final class SumChecker {
  private final TermChecker terms;
  private final TermEvaluator evaluator;

  SumChecker(TermChecker terms, TermEvaluator evaluator) {
    this.terms = terms;
    this.evaluator = evaluator;
  }

  Multiplicity multiplicity(TermSyntax term, VariableScope scope) {
    Expr times = natural(term, scope);
    if (times.subterms().anyMatch(Expr.Variable.class::isInstance)) {
      throw new BadInputException(
          term.position(), "a multiplicity cannot depend on a transition's variables");
    }
    return new Multiplicity(
        java.util.OptionalInt.of(evaluator.natural(times, VariableBinding.EMPTY)), times);
  }

  /** The number of tokens that an arc or {@code init} line names for a black place. */
  Multiplicity blackTokens(WrittenName place, List<TermSyntax> sum, VariableScope scope) {
    TermSyntax total =
        sum.stream()
            .reduce((a, b) -> new TermSyntax.Operation(Operator.ADD, List.of(a, b), b.position()))
            .orElse(new TermSyntax.Numeral(Rational.ONE, place.position()));
    return multiplicity(total, scope);
  }

  /** The addends for a place that holds nets. */
  static List<WrittenAddend> netAddends(WrittenName place, List<TermSyntax> sum) {
    if (sum.isEmpty()) {
      throw new BadInputException(place.position(), place + " holds nets: say which after a colon");
    }
    return WrittenAddend.of(sum);
  }

  /** An addend of a sum of object places. */
  PlaceAddend marks(WrittenAddend addend, VariableScope scope) {
    return new PlaceAddend(natural(addend.times(), scope), place(addend).text());
  }

  static WrittenName place(WrittenAddend addend) {
    if (addend.item() instanceof WrittenName place) {
      return place;
    }
    throw new BadInputException(
        addend.item().position(), "expected a place of the object net, as in a + 2*b");
  }

  private Expr natural(TermSyntax term, VariableScope scope) {
    return TermChecker.stateless(terms.check(term, scope, TermType.NUMBER), "a multiplicity");
  }
}
