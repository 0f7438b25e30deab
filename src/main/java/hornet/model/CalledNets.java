package hornet.model;

import hornet.base.LimitException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Finds the nets that a model calls for by name, such as {@code Part(2)}: the calls whose arguments
 * are numbers or named nets, and depend on nothing but constants and {@code for} variables.
 */
final class CalledNets {
  /** The most calls that are evaluated. Nets beyond them go without a name. */
  private static final int MAX_CALLS = 2_000;

  private final Map<Net, String> declared;
  private final Map<Net, String> names = new LinkedHashMap<>();
  private final TermEvaluator evaluator = new TermEvaluator();
  private int calls;

  CalledNets(Model model, Map<Net, String> declared) {
    this.declared = declared;
    model.terms().forEach(term -> search(term, VariableBinding.EMPTY));
    for (SystemTransition transition : model.transitions()) {
      if (transition.terms().flatMap(Expr::subterms).anyMatch(CalledNets::isCallOfNet)) {
        search(transition, transition.binders(), VariableBinding.EMPTY);
      }
    }
  }

  Map<Net, String> names() {
    return names;
  }

  private void search(
      SystemTransition transition, List<TransitionVariable> left, VariableBinding binding) {
    if (++calls >= MAX_CALLS) {
      return;
    } else if (left.isEmpty()) {
      transition.terms().forEach(term -> search(term, binding));
      return;
    }
    TransitionVariable next = left.get(0);
    List<TransitionVariable> rest = left.subList(1, left.size());
    if (next instanceof TransitionVariable.NetsOn
        || !next.terms().stream().allMatch(term -> isKnown(term, binding))) {
      search(transition, rest, binding);
      return;
    }
    try {
      for (Value value : evaluator.domain(next, binding, place -> List.of())) {
        search(transition, rest, binding.with(next.variable(), value));
      }
    } catch (UndefinedException | LimitException e) {
      // An engine reports this, if the transition ever gets so far.
    }
  }

  private void search(Expr term, VariableBinding binding) {
    List<Expr> operands = term.operands();
    try {
      if (term.applies(Operator.IF) && isKnown(operands.get(0), binding)) {
        // The other branch may call a definition that was unrolled for other arguments.
        search(operands.get(evaluator.holds(operands.get(0), binding) ? 1 : 2), binding);
        return;
      }
      operands.forEach(operand -> search(operand, binding));
      if (isCallOfNet(term) && isKnown(term, binding) && ++calls < MAX_CALLS) {
        name((Expr.Call) term, binding);
      }
    } catch (UndefinedException | LimitException e) {
      // This term gives no net that could be met.
    }
  }

  private void name(Expr.Call call, VariableBinding binding) {
    StringJoiner arguments = new StringJoiner(", ", "(", ")");
    for (Expr operand : call.operands()) {
      Value value = evaluator.value(operand, binding);
      String text =
          value instanceof Net net
              ? declared.getOrDefault(net, names.get(net))
              : value.asNumber().toReadableString();
      if (text == null) {
        return;
      }
      arguments.add(text);
    }
    String name = ModelNotation.identifier(call.definition().declaredName()) + arguments;
    names.putIfAbsent(evaluator.net(call, binding), name);
  }

  private static boolean isCallOfNet(Expr term) {
    return term instanceof Expr.Call
        && term.type() instanceof TermType.NetOf
        && !term.operands().isEmpty();
  }

  private static boolean isKnown(Expr term, VariableBinding binding) {
    return !term.readsState()
        && term.subterms()
            .allMatch(part -> !(part instanceof Expr.Variable variable) || binding.binds(variable));
  }
}
