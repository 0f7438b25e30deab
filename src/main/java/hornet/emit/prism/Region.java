package hornet.emit.prism;

import hornet.flat.Condition;
import hornet.flat.Conditions;
import hornet.flat.FlatPlace;
import hornet.flat.FlatTransition;
import hornet.flat.Interval;
import hornet.flat.Ranges;
import hornet.flat.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A set of states, with the transitions that may be enabled there. PRISM's time on a DTMC command
 * grows with the square of its branches, so the states are divided by where a solo net-token is.
 */
record Region(Condition condition, Ranges ranges, List<FlatTransition> transitions) {
  /** How many branches dividing may add, for the transitions that belong to every region. */
  private static final long MAX_REPEATED = 20_000;

  /** Regions that exclude each other, and hold every state in which a transition is enabled. */
  static List<Region> all(List<FlatTransition> transitions, Variables variables) {
    return variables.positions().values().stream()
        .max(Comparator.comparingInt(List::size))
        .flatMap(positions -> byPosition(positions, transitions, variables))
        .orElseGet(() -> List.of(new Region(Condition.TRUE, variables.ranges(), transitions)));
  }

  private static Optional<List<Region>> byPosition(
      List<FlatPlace> positions, List<FlatTransition> transitions, Variables variables) {
    Map<FlatPlace, List<FlatTransition>> own = new LinkedHashMap<>();
    positions.forEach(position -> own.put(position, new ArrayList<>()));
    List<FlatTransition> everywhere = new ArrayList<>();
    for (FlatTransition transition : transitions) {
      transition.input().support().stream()
          .filter(own::containsKey)
          .findFirst()
          .map(own::get)
          .orElse(everywhere)
          .add(transition);
    }
    if ((long) everywhere.size() * positions.size() > MAX_REPEATED) {
      return Optional.empty();
    }
    List<Region> regions = new ArrayList<>();
    own.forEach(
        (position, some) -> {
          some.addAll(everywhere);
          Condition isThere = Conditions.atLeast(Terms.tokens(position), 1);
          regions.add(new Region(isThere, at(position, Optional.of(position), variables), some));
        });
    Condition isNowhere = Conditions.atMost(Terms.tokens(positions), 0);
    regions.add(
        new Region(isNowhere, at(positions.get(0), Optional.empty(), variables), everywhere));
    return Optional.of(regions);
  }

  /** The ranges where, of the positions that are like the sample, at most one is marked. */
  private static Ranges at(FlatPlace sample, Optional<FlatPlace> marked, Variables variables) {
    return new Ranges(
        place -> {
          if (place instanceof FlatPlace.Position && place.kind().equals(sample.kind())) {
            int tokens = marked.equals(Optional.of(place)) ? 1 : 0;
            return new Interval(tokens, tokens);
          }
          return variables.range(place);
        });
  }
}
