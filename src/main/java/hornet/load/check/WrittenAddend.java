package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.syntax.TermSyntax;
import hornet.model.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One addend of a sum that forms a multiset, such as {@code 2*x}. */
record WrittenAddend(Optional<TermSyntax> multiplicity, TermSyntax item) {
  /** Takes a sum apart. A multiplicity distributes over parentheses, and {@code 0} is nothing. */
  static List<WrittenAddend> of(List<TermSyntax> sum) {
    List<WrittenAddend> addends = new ArrayList<>();
    sum.forEach(term -> collect(Optional.empty(), term, addends));
    return addends;
  }

  TermSyntax times() {
    return multiplicity.orElseGet(() -> new TermSyntax.Numeral(Rational.ONE, item.position()));
  }

  private static void collect(
      Optional<TermSyntax> times, TermSyntax term, List<WrittenAddend> addends) {
    if (term instanceof TermSyntax.Operation sum && sum.operator() == Operator.ADD) {
      sum.operands().forEach(operand -> collect(times, operand, addends));
    } else if (term instanceof TermSyntax.Operation product
        && product.operator() == Operator.MULTIPLY) {
      TermSyntax factor = product.operands().get(0);
      TermSyntax item = product.operands().get(1);
      if (item instanceof TermSyntax.Numeral) {
        throw new BadInputException(item.position(), "a multiplicity comes first, as in 2*x");
      }
      Optional<TermSyntax> nested =
          times.map(
              t ->
                  new TermSyntax.Operation(Operator.MULTIPLY, List.of(t, factor), term.position()));
      collect(nested.or(() -> Optional.of(factor)), item, addends);
    } else if (!(term instanceof TermSyntax.Numeral numeral && numeral.value().signum() == 0)) {
      addends.add(new WrittenAddend(times, term));
    }
  }
}
