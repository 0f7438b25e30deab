package hornet.engine.diagnosis;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.SourcePosition;
import hornet.engine.Firing;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.FiringRule;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.model.State;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Vanishing states from which no tangible one can be reached. To reach one is an error. */
public final class VanishingTrap {
  private static final int MAX_NAMED = 6;

  private VanishingTrap() {}

  /** The error for the states of a trap, with a path into it. */
  public static BadInputException error(Model model, List<State> trap, List<State> path) {
    NetLegend legend = new NetLegend(model);
    FiringRule rule = new FiringRule(model);
    List<String> details = new ArrayList<>();
    for (State state : trap.subList(0, Math.min(MAX_NAMED, trap.size()))) {
      details.add(
          "  "
              + legend.state(state)
              + ", where "
              + rule.firings(state).get(0).event().describe(legend)
              + " fires");
    }
    if (trap.size() > MAX_NAMED) {
      details.add("  ... and " + (trap.size() - MAX_NAMED) + " more");
    }
    SourcePosition position =
        FiringException.positionOf(model, rule.firings(trap.get(0)).get(0).event());
    String message =
        "immediate transitions fire for ever: no tangible state can be reached from "
            + (trap.size() == 1
                ? "this vanishing state"
                : "these " + trap.size() + " vanishing states");
    return ExamplePaths.located(
        Diagnostic.error(position, message).withDetails(details), model, path, legend);
  }

  /**
   * Throws the {@link #error} if the state leads to no tangible state, and to at most so many
   * vanishing ones.
   */
  public static void check(Model model, State start, long maxStates) {
    FiringRule rule = new FiringRule(model);
    List<State> reached = new ArrayList<>(List.of(start));
    Set<State> known = new HashSet<>(reached);
    for (int next = 0; next < reached.size(); next++) {
      State state = reached.get(next);
      if (reached.size() > maxStates
          || !ExamplePaths.explaining(model, () -> List.of(state), () -> rule.isVanishing(state))) {
        return;
      }
      rule.firings(state).stream()
          .map(Firing::successor)
          .filter(known::add)
          .forEachOrdered(reached::add);
    }
    throw error(model, reached, List.of(start));
  }
}
