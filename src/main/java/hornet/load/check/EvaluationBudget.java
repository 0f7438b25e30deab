package hornet.load.check;

import hornet.base.BadInputException;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds the work of evaluating a definition. There is no recursion, but sixty definitions that
 * each call the one before twice would still never finish.
 */
final class EvaluationBudget {
  static final long MAX_OPERATIONS = 10_000_000;

  private final Map<Definition, Long> ofCall = new HashMap<>();

  /** The definitions that it uses must have been admitted. */
  void admit(Definition definition) {
    long operations = of(definition.body());
    if (operations > MAX_OPERATIONS) {
      throw new BadInputException(
          definition.position(),
          "evaluating '"
              + definition
              + "' can pass the limit of "
              + MAX_OPERATIONS
              + " operations");
    }
    ofCall.put(definition, definition.isClosed() ? 0 : operations); // a closed one is remembered
  }

  private long of(Expr term) {
    List<Expr> operands = term.operands();
    if (term.applies(Operator.IF)) {
      return 1 + of(operands.get(0)) + Math.max(of(operands.get(1)), of(operands.get(2)));
    }
    long operations =
        term instanceof Expr.Call call ? ofCall.getOrDefault(call.definition(), 0L) : 0;
    for (Expr operand : operands) {
      operations += of(operand);
    }
    return 1 + operations;
  }
}
