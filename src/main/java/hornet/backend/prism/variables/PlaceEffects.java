package hornet.backend.prism.variables;

import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatPlace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The incidence matrix of a flat net, by place. A transition that cuts has no effect. */
final class PlaceEffects {
  private final Map<FlatPlace, Map<Integer, Integer>> effects = new HashMap<>();
  private final Set<FlatPlace> irregular = new HashSet<>();
  private final List<List<FlatPlace>> changed = new ArrayList<>();

  PlaceEffects(FlatNet net) {
    for (FlatTransition transition : net.transitions()) {
      List<FlatPlace> places = transition.changed();
      for (FlatPlace place : places) {
        effects
            .computeIfAbsent(place, unused -> new TreeMap<>())
            .put(changed.size(), transition.effectOn(place));
        if (transition.updates().containsKey(place)) {
          irregular.add(place);
        }
      }
      changed.add(places);
    }
  }

  /** What the arcs of the transitions that change a place add to it, by their numbers. */
  Map<Integer, Integer> on(FlatPlace place) {
    return effects.getOrDefault(place, Map.of());
  }

  int of(int transition, FlatPlace place) {
    return on(place).getOrDefault(transition, 0);
  }

  /** The same for the tokens on some places together, without zeros. */
  Map<Integer, Integer> onAll(Collection<FlatPlace> places) {
    Map<Integer, Integer> sums = new TreeMap<>();
    places.forEach(place -> on(place).forEach((t, effect) -> sums.merge(t, effect, Integer::sum)));
    sums.values().removeIf(sum -> sum == 0);
    return sums;
  }

  /**
   * Effects as the key of a hash map. A map's own hash is nearly the same for all that move one
   * token.
   */
  static List<Integer> key(Map<Integer, Integer> effects) {
    return effects.entrySet().stream()
        .flatMap(each -> Stream.of(each.getKey(), each.getValue()))
        .toList();
  }

  /** Whether only arcs change the place, and no update. */
  boolean isRegular(FlatPlace place) {
    return !irregular.contains(place);
  }

  List<FlatPlace> changedBy(int transition) {
    return changed.get(transition);
  }

  int transitions() {
    return changed.size();
  }
}
