package hornet.engine.diagnosis;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.engine.rule.FiringRule;
import hornet.model.Model;
import hornet.model.State;
import hornet.symmetry.ModelSymmetry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a path of representatives into one that the model really has. */
final class OrbitPaths {
  private OrbitPaths() {}

  /**
   * A path from the model's own initial state through the same orbits. As in the path given, there
   * may be vanishing states between its states, and before them.
   */
  static List<State> inModel(Model model, ModelSymmetry symmetry, List<State> representatives) {
    FiringRule rule = new FiringRule(model);
    List<State> path = new ArrayList<>();
    State current = model.initialState();
    for (State representative : representatives) {
      State orbit = symmetry.orbit(representative);
      if (!path.isEmpty() || !symmetry.orbit(current).equals(orbit)) {
        current = next(rule, symmetry, current, orbit);
      }
      path.add(current);
    }
    return path;
  }

  /** The state of the orbit that is reached by the fewest firings, and by the likeliest. */
  private static State next(FiringRule rule, ModelSymmetry symmetry, State from, State orbit) {
    List<State> reached = new ArrayList<>(List.of(from));
    Set<State> orbits = new HashSet<>();
    for (int next = 0; next < reached.size(); next++) {
      State state = reached.get(next);
      for (State successor :
          next == 0 || rule.isVanishing(state) ? successors(rule, state) : List.<State>of()) {
        State its = symmetry.orbit(successor);
        if (its.equals(orbit)) {
          return successor;
        }
        if (orbits.add(its)) {
          reached.add(successor);
        }
      }
    }
    throw new LimitException(
        "the states on the path have too many images to be told from each other",
        new Remedy("leave out {}", Setting.SYMMETRY));
  }

  private static List<State> successors(FiringRule rule, State state) {
    Map<State, Rational> rates = new LinkedHashMap<>();
    rule.firings(state).forEach(f -> rates.merge(f.successor(), f.rate(), Rational::add));
    return rates.entrySet().stream()
        .sorted(Map.Entry.<State, Rational>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
