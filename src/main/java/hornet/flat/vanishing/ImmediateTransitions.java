package hornet.flat.vanishing;

import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.Subterms;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The immediate transitions of a flat net, by the places that decide whether they are enabled. */
final class ImmediateTransitions {
  private final List<FlatTransition> all;
  private final List<FlatCondition> enablings;
  private final Map<FlatPlace, BitSet> readers = new HashMap<>();

  ImmediateTransitions(FlatNet net) {
    all =
        net.transitions().stream()
            .filter(transition -> transition.priority() > 0)
            .sorted(Comparator.comparingInt(FlatTransition::priority).reversed())
            .toList();
    enablings = all.stream().map(FlatTransition::enabling).toList();
    for (int i = 0; i < all.size(); i++) {
      for (FlatPlace place : Subterms.of(enablings.get(i)).places()) {
        readers.computeIfAbsent(place, unused -> new BitSet()).set(i);
      }
    }
  }

  int size() {
    return all.size();
  }

  /** Those of a higher priority have lower numbers. */
  FlatTransition get(int number) {
    return all.get(number);
  }

  FlatCondition enabling(int number) {
    return enablings.get(number);
  }

  /** The numbers of those that a change to some places may enable. */
  BitSet readersOf(Collection<FlatPlace> places) {
    BitSet found = new BitSet();
    places.stream().map(readers::get).filter(Objects::nonNull).forEach(found::or);
    return found;
  }

  /**
   * Those that may lie on a cycle of vanishing markings. One that does not cut is on none if it
   * changes a place in a direction that none of the others undoes.
   */
  List<FlatTransition> mayLoop() {
    List<FlatTransition> left = all.stream().filter(transition -> !transition.cuts()).toList();
    for (int before = -1; before != left.size(); ) {
      before = left.size();
      Set<FlatPlace> rising = new HashSet<>();
      Set<FlatPlace> falling = new HashSet<>();
      for (FlatTransition t : left) {
        rising.addAll(t.updates().keySet());
        falling.addAll(t.updates().keySet());
        t.changed().forEach(place -> (t.effectOn(place) > 0 ? rising : falling).add(place));
      }
      left =
          left.stream()
              .filter(t -> rising.containsAll(t.changed()) && falling.containsAll(t.changed()))
              .toList();
    }
    return left;
  }
}
