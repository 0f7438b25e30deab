package hornet.flat.range;

import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the places that may ever be marked, if a transition asks no more than its inputs be. */
public final class MarkablePlaces {
  private MarkablePlaces() {}

  public static Set<FlatPlace> of(Set<FlatPlace> initial, List<FlatTransition> transitions) {
    Set<FlatPlace> markable = new HashSet<>(initial);
    Map<FlatPlace, List<FlatTransition>> waitingFor = new HashMap<>();
    for (Deque<FlatTransition> left = new ArrayDeque<>(transitions); !left.isEmpty(); ) {
      FlatTransition t = left.pop();
      Optional<FlatPlace> missing =
          t.input().support().stream().filter(place -> !markable.contains(place)).findFirst();
      missing.ifPresent(place -> waitingFor.computeIfAbsent(place, p -> new ArrayList<>()).add(t));
      for (FlatPlace place : missing.isEmpty() ? t.changed() : List.<FlatPlace>of()) {
        if (!t.after(place).equals(FlatTerm.ZERO) && markable.add(place)) {
          left.addAll(waitingFor.getOrDefault(place, List.of()));
        }
      }
    }
    return markable;
  }
}
