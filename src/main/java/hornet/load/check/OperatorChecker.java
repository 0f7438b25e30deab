package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.SourcePosition;
import hornet.load.family.VariableScope;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.TermType;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Checks the uses of the built-in operators and functions. */
final class OperatorChecker {
  private final CheckingContext context;

  OperatorChecker(CheckingContext context) {
    this.context = context;
  }

  Expr check(
      Operator operator, List<TermSyntax> terms, VariableScope scope, SourcePosition position) {
    List<Expr> operands = new ArrayList<>();
    Map<Integer, WrittenName> indexed = new TreeMap<>();
    Optional<TermType> common = Optional.empty(); // of the operands that must agree
    for (TermSyntax term : terms) {
      Operator.Sort sort = operator.operands().get(operator.isVariadic() ? 0 : operands.size());
      Expr operand =
          switch (sort) {
            case NUMBER -> context.terms().check(term, scope, TermType.NUMBER);
            case CONDITION -> context.terms().check(term, scope, TermType.CONDITION);
            case TOKEN -> context.terms().token(term, scope);
            case NAME -> operator == Operator.PREFIX ? prefix(term, scope) : name(term);
            case NET ->
                common.isPresent()
                    ? context.terms().check(term, scope, common.get())
                    : context.terms().net(term, scope);
            case ANY ->
                common.isPresent()
                    ? context.terms().check(term, scope, common.get())
                    : context.terms().check(term, scope);
          };
      if (sort == Operator.Sort.NET || sort == Operator.Sort.ANY) {
        common = Optional.of(operand.type());
      } else if (operand.type().equals(TermType.NAME)) {
        indexed.put(operands.size(), term.asName().orElseThrow());
      }
      operands.add(operand);
      Optional<Expr> decided =
          operands.size() == 1 ? decidedBy(operand, operator, terms, scope) : Optional.empty();
      if (decided.isPresent()) {
        return decided.get();
      }
    }
    TermType type =
        switch (operator.result()) {
          case NUMBER -> TermType.NUMBER;
          case CONDITION -> TermType.CONDITION;
          default -> common.orElseThrow();
        };
    return withIndices(
        new Expr.Apply(operator, operands, type, position), List.copyOf(indexed.entrySet()), scope);
  }

  /**
   * A lazy operator without the operand that its first one always skips, if that may name a member
   * which its family lacks, as in {@code i == 1 or count(p[i - 1]) == 0}.
   */
  private Optional<Expr> decidedBy(
      Expr first, Operator operator, List<TermSyntax> terms, VariableScope scope) {
    boolean isIf = operator == Operator.IF;
    if (!isIf && operator != Operator.AND && operator != Operator.OR) {
      return Optional.empty();
    }
    for (boolean holds : isIf ? List.of(true, false) : List.of(operator == Operator.OR)) {
      TermSyntax skipped = terms.get(isIf && holds ? 2 : 1);
      if (mayNameAMember(skipped, scope) && context.unroller().isAlways(holds, first)) {
        return Optional.of(isIf ? context.terms().check(terms.get(holds ? 1 : 2), scope) : first);
      }
    }
    return Optional.empty();
  }

  private boolean mayNameAMember(TermSyntax term, VariableScope scope) {
    if (term.asName().filter(name -> !name.indices().isEmpty()).isPresent()
        || (scope.isUnrolled()
            && term instanceof TermSyntax.Call call
            && context.definitions().takesParameters(call.callee().text()))) {
      return true;
    }
    for (TermSyntax part : term.parts()) {
      if (mayNameAMember(part, scope)) {
        return true;
      }
    }
    return false;
  }

  /** Puts the indices into the names that stand at the given positions among the operands. */
  private Expr withIndices(
      Expr.Apply apply, List<Map.Entry<Integer, WrittenName>> names, VariableScope scope) {
    if (names.isEmpty()) {
      return apply;
    }
    return context
        .unroller()
        .byName(
            names.get(0).getValue(),
            scope,
            name -> {
              List<Expr> operands = new ArrayList<>(apply.operands());
              operands.set(names.get(0).getKey(), name(name));
              return withIndices(
                  new Expr.Apply(apply.operator(), operands, apply.type(), apply.position()),
                  names.subList(1, names.size()),
                  scope);
            });
  }

  /** A name, without its indices. */
  private static Expr name(TermSyntax term) {
    return term.asName()
        .map(name -> new Expr.Literal(new Value.Name(name.text()), name.position()))
        .orElseThrow(
            () ->
                new BadInputException(
                    term.position(),
                    "expected a name here; put it in double quotes if it is an unusual one"));
  }

  /** A prefix is a name, or a number so that a {@code for} can tell copies of a net apart. */
  private Expr prefix(TermSyntax term, VariableScope scope) {
    Predicate<WrittenName> standsForNumber =
        name ->
            name.indices().isEmpty()
                && scope
                    .find(name.text())
                    .map(variable -> variable.type().equals(TermType.NUMBER))
                    .orElseGet(() -> context.definitions().isConstant(name.text()));
    boolean isNumber = term.asName().map(standsForNumber::test).orElse(true);
    return isNumber ? context.terms().check(term, scope, TermType.NUMBER) : name(term);
  }
}
