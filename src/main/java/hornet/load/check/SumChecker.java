package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.family.Conditional;
import hornet.load.family.SyntheticTerms;
import hornet.load.family.VariableScope;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.Multiplicity;
import hornet.model.Operator;
import hornet.model.TermType;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Takes apart the sums that form multisets. A multiplicity distributes over parentheses and over
 * {@code sum(i in a..b: ...)}, and {@code 0} is nothing.
 */
final class SumChecker {
  /** The operators whose result has the places and the source of their first operand. */
  private static final Set<Operator> KEEP_FIRST =
      EnumSet.of(
          Operator.SEQUENCE,
          Operator.XOR,
          Operator.LOOP,
          Operator.UNION,
          Operator.REMOVE,
          Operator.SET_RATE,
          Operator.ADD_RATE,
          Operator.SET_CHANNEL,
          Operator.SET_PRIORITY);

  /** What stands around a part of a sum. Its multiplicity counts only under the condition. */
  private record Factor(boolean isSubtracted, Conditional<Optional<Expr>> times) {
    static final Factor ONE = new Factor(false, Conditional.always(Optional.empty()));

    Factor negated() {
      return new Factor(!isSubtracted, times);
    }

    Factor multiplied(UnaryOperator<Optional<Expr>> change) {
      return new Factor(
          isSubtracted, new Conditional<>(times.condition(), change.apply(times.value())));
    }

    Factor within(Conditional<?> member) {
      return new Factor(
          isSubtracted, times.and(new Conditional<>(member.condition(), times.value())));
    }
  }

  private final CheckingContext context;

  SumChecker(CheckingContext context) {
    this.context = context;
  }

  /** Evaluates it at once if it is constant. */
  Multiplicity multiplicity(Expr times) {
    return new Multiplicity(
        times.isConstant()
            ? OptionalInt.of(context.evaluator().natural(times, VariableBinding.EMPTY))
            : OptionalInt.empty(),
        times);
  }

  /** The number of tokens that an arc or {@code init} line names for a black place. */
  Expr blackTokens(WrittenName place, List<TermSyntax> sum, VariableScope scope) {
    TermSyntax total =
        TermSyntax.total(sum).orElse(new TermSyntax.Numeral(Rational.ONE, place.position()));
    return context.terms().check(total, scope, TermType.NUMBER);
  }

  /** The addends for a place that holds nets. */
  List<WrittenAddend> netAddends(WrittenName place, List<TermSyntax> sum, VariableScope scope) {
    if (sum.isEmpty()) {
      throw new BadInputException(place.position(), place + " holds nets: say which after a colon");
    }
    return addends(sum, scope);
  }

  List<WrittenAddend> addends(List<TermSyntax> sum, VariableScope scope) {
    List<WrittenAddend> addends = signedAddends(sum, scope);
    for (WrittenAddend addend : addends) {
      if (addend.isSubtracted()) {
        throw new BadInputException(
            addend.item().position(), "only a marking, as in N[x - a], can subtract");
      }
    }
    return addends;
  }

  /** The addends in the brackets after a net, with the marking in its file for {@code initial}. */
  List<WrittenAddend> marking(List<TermSyntax> sum, Expr net, VariableScope scope) {
    List<WrittenAddend> addends = new ArrayList<>();
    for (WrittenAddend marks : signedAddends(sum, scope)) {
      Optional<List<TermSyntax>> inFile =
          meansInitial(marks, net) ? markingInFile(net) : Optional.empty();
      if (inFile.isPresent()) {
        Factor factor =
            new Factor(marks.isSubtracted(), Conditional.always(Optional.of(marks.times())));
        inFile.get().forEach(term -> collect(factor, term, VariableScope.EMPTY, addends));
      } else if (meansInitial(marks, net) && net.isConstant()) {
        throw new BadInputException(
            marks.item().position(),
            "'initial' is the marking in a net's PNML file, and this net has none");
      } else {
        addends.add(marks);
      }
    }
    return addends;
  }

  /** The items that stand in a sum, as far as that shows without checking anything. */
  static List<TermSyntax> items(List<TermSyntax> sum) {
    List<TermSyntax> items = new ArrayList<>();
    for (TermSyntax term : sum) {
      if (isOperation(term, Operator.ADD)) {
        items.addAll(items(operands(term)));
      } else if (isOperation(term, Operator.MULTIPLY)) {
        items.addAll(items(operands(term).subList(1, 2)));
      } else if (term instanceof TermSyntax.OverRange over && isSum(over)) {
        items(List.of(over.body())).stream()
            .filter(
                item ->
                    !(item instanceof WrittenName name
                        && name.text().equals(over.range().variable().text())))
            .forEach(items::add);
      } else {
        items.add(term);
      }
    }
    return items;
  }

  private List<WrittenAddend> signedAddends(List<TermSyntax> sum, VariableScope scope) {
    List<WrittenAddend> addends = new ArrayList<>();
    sum.forEach(term -> collect(Factor.ONE, term, scope, addends));
    return addends;
  }

  private void collect(
      Factor factor, TermSyntax term, VariableScope scope, List<WrittenAddend> addends) {
    context.unroller().charge(scope, term.position());
    if (isOperation(term, Operator.ADD)) {
      operands(term).forEach(operand -> collect(factor, operand, scope, addends));
    } else if (isOperation(term, Operator.SUBTRACT)) {
      collect(factor, operands(term).get(0), scope, addends);
      collect(factor.negated(), operands(term).get(1), scope, addends);
    } else if (isOperation(term, Operator.NEGATE)) {
      collect(factor.negated(), operands(term).get(0), scope, addends);
    } else if (isOperation(term, Operator.MULTIPLY)) {
      TermSyntax item = operands(term).get(1);
      if (item instanceof TermSyntax.Numeral) {
        throw new BadInputException(item.position(), "a multiplicity comes first, as in 2*x");
      }
      Expr inner = context.terms().check(operands(term).get(0), scope, TermType.NUMBER);
      UnaryOperator<Optional<Expr>> product =
          outer ->
              outer
                  .map(t -> SyntheticTerms.apply(Operator.MULTIPLY, term.position(), t, inner))
                  .or(() -> Optional.of(inner));
      collect(factor.multiplied(product), item, scope, addends);
    } else if (term instanceof TermSyntax.OverRange over && isSum(over)) {
      for (Conditional<VariableScope> member : context.unroller().members(over.range(), scope)) {
        collect(factor.within(member), over.body(), member.value(), addends);
      }
    } else if (!(term instanceof TermSyntax.Numeral numeral && numeral.value().signum() == 0)) {
      Expr times =
          factor
              .times
              .value()
              .orElseGet(() -> SyntheticTerms.number(Rational.ONE, term.position()));
      addends.add(
          new WrittenAddend(
              factor.isSubtracted,
              factor.times.orZero(times),
              factor.times.condition().isEmpty(),
              term,
              scope));
    }
  }

  private boolean meansInitial(WrittenAddend marks, Expr net) {
    return marks.item() instanceof WrittenName name
        && name.text().equals("initial")
        && name.indices().isEmpty()
        && marks
            .scope()
            .find(name.text())
            .filter(v -> v.type() instanceof TermType.TokenOf)
            .isEmpty()
        && !hasPlace(net, name.text());
  }

  private boolean hasPlace(Expr net, String place) {
    return net.isConstant()
        ? context.evaluator().net(net, VariableBinding.EMPTY).hasPlace(place)
        : keepsFirst(net) && hasPlace(net.operands().get(0), place);
  }

  private Optional<List<TermSyntax>> markingInFile(Expr net) {
    if (net instanceof Expr.Call call && call.operands().isEmpty()) {
      return context
          .markingInFile(call.definition())
          .or(() -> markingInFile(call.definition().body()));
    }
    return keepsFirst(net) ? markingInFile(net.operands().get(0)) : Optional.empty();
  }

  private static boolean keepsFirst(Expr net) {
    return net instanceof Expr.Apply apply && KEEP_FIRST.contains(apply.operator());
  }

  static boolean isSum(TermSyntax.OverRange over) {
    return over.callee().text().equals("sum");
  }

  private static boolean isOperation(TermSyntax term, Operator operator) {
    return term instanceof TermSyntax.Operation operation && operation.operator() == operator;
  }

  private static List<TermSyntax> operands(TermSyntax operation) {
    return ((TermSyntax.Operation) operation).operands();
  }
}
