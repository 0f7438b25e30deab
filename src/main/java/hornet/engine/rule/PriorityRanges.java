package hornet.engine.rule;

import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Operator;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * How high the priority of each system transition's events can be, as far as the model's text
 * tells. An event's own priority is known only once its guard and its {@code sync} terms have been
 * evaluated, and they are not needed while an event above this range is enabled.
 */
public final class PriorityRanges {
  private final Map<String, Integer> byChannel = new HashMap<>();
  private final boolean hasImmediateEvents;

  public PriorityRanges(Model model) {
    Map<String, Integer> byName = new HashMap<>();
    Set<Map.Entry<String, String>> channelsOfNames = new HashSet<>();
    for (Expr term : model.terms().flatMap(Expr::subterms).toList()) {
      if (term instanceof Expr.Drawing drawing) {
        for (DrawnTransition drawn : drawing.transitions()) {
          drawn.priority().ifPresent(n -> byName.merge(drawn.name(), atMost(n), Math::max));
          drawn.channel().ifPresent(c -> channelsOfNames.add(Map.entry(drawn.name(), c)));
        }
      } else if (term.applies(Operator.SET_PRIORITY)) {
        byName.merge(name(term, 1), atMost(term.operands().get(2)), Math::max);
      } else if (term.applies(Operator.SET_CHANNEL)) {
        channelsOfNames.add(Map.entry(name(term, 1), name(term, 2)));
      }
    }
    channelsOfNames.forEach(
        pair -> byChannel.merge(pair.getValue(), byName.getOrDefault(pair.getKey(), 0), Math::max));
    hasImmediateEvents =
        byName.values().stream().anyMatch(priority -> priority > 0)
            || model.transitions().stream().anyMatch(transition -> transition.priority() > 0);
  }

  /** If not, no state is vanishing. */
  public boolean hasImmediateEvents() {
    return hasImmediateEvents;
  }

  public int highest(SystemTransition transition) {
    return transition.syncs().stream()
        .mapToInt(sync -> byChannel.getOrDefault(sync.channel(), 0))
        .reduce(transition.priority(), Math::max);
  }

  private static String name(Expr application, int operand) {
    return ((Expr.Literal) application.operands().get(operand)).value().asName();
  }

  private static int atMost(Expr priority) {
    if (priority.readsState() || priority.subterms().anyMatch(Expr.Variable.class::isInstance)) {
      return Integer.MAX_VALUE;
    }
    try {
      return new TermEvaluator().natural(priority, VariableBinding.EMPTY);
    } catch (UndefinedException e) {
      return 0; // no net that has it can be built
    }
  }
}
