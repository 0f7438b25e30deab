package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.syntax.Term;
import hornet.model.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One addend of a sum that forms a multiset, such as {@code 2*x}. */
record Addend(Optional<Term> multiplicity, Term item) {
  /** Takes a sum apart. A multiplicity distributes over parentheses, and {@code 0} is nothing. */
  static List<Addend> of(List<Term> sum) {
    List<Addend> addends = new ArrayList<>();
    sum.forEach(term -> collect(Optional.empty(), term, addends));
    return addends;
  }

  Term times() {
    return multiplicity.orElseGet(() -> new Term.Numeral(Rational.ONE, item.position()));
  }

  private static void collect(Optional<Term> times, Term term, List<Addend> addends) {
    if (term instanceof Term.Operation sum && sum.operator() == Operator.ADD) {
      sum.operands().forEach(operand -> collect(times, operand, addends));
    } else if (term instanceof Term.Operation product && product.operator() == Operator.MULTIPLY) {
      Term factor = product.operands().get(0);
      Term item = product.operands().get(1);
      if (item instanceof Term.Numeral) {
        throw new BadInputException(item.position(), "a multiplicity comes first, as in 2*x");
      }
      Optional<Term> nested =
          times.map(
              t -> new Term.Operation(Operator.MULTIPLY, List.of(t, factor), term.position()));
      collect(nested.or(() -> Optional.of(factor)), item, addends);
    } else if (!(term instanceof Term.Numeral numeral && numeral.value().signum() == 0)) {
      addends.add(new Addend(times, term));
    }
  }
}
