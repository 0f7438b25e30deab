package hornet.backend.prism.language;

import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.ValueRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A set of states, with the transitions that may be enabled there. PRISM's time on a DTMC command
 * grows with the square of its branches, so the states are divided by the largest {@link
 * ExclusivePlaces}.
 */
record StateRegion(
    FlatCondition condition, RangeAnalysis ranges, List<FlatTransition> transitions) {
  /** How many branches dividing may add, for the transitions that belong to every region. */
  private static final long MAX_REPEATED = 20_000;

  /** Regions that exclude each other, and hold every state in which a transition is enabled. */
  static List<StateRegion> all(List<FlatTransition> transitions, PrismVariables variables) {
    return variables.alternatives().stream()
        .map(ExclusivePlaces::places)
        .max(Comparator.comparingInt(List::size))
        .flatMap(places -> byMarked(places, transitions, variables))
        .orElseGet(
            () -> List.of(new StateRegion(FlatCondition.TRUE, variables.ranges(), transitions)));
  }

  private static Optional<List<StateRegion>> byMarked(
      List<FlatPlace> places, List<FlatTransition> transitions, PrismVariables variables) {
    Map<FlatPlace, List<FlatTransition>> own = new LinkedHashMap<>();
    places.forEach(marked -> own.put(marked, new ArrayList<>()));
    List<FlatTransition> everywhere = new ArrayList<>();
    for (FlatTransition transition : transitions) {
      transition.input().support().stream()
          .filter(own::containsKey)
          .findFirst()
          .map(own::get)
          .orElse(everywhere)
          .add(transition);
    }
    if ((long) everywhere.size() * places.size() > MAX_REPEATED) {
      return Optional.empty();
    }
    List<StateRegion> regions = new ArrayList<>();
    own.forEach(
        (marked, some) -> {
          some.addAll(everywhere);
          FlatCondition isThere = FlatConditions.atLeast(FlatTerms.tokens(marked), 1);
          regions.add(new StateRegion(isThere, at(marked, Optional.of(marked), variables), some));
        });
    FlatCondition isNowhere = FlatConditions.atMost(FlatTerms.tokens(places), 0);
    regions.add(
        new StateRegion(isNowhere, at(places.get(0), Optional.empty(), variables), everywhere));
    return Optional.of(regions);
  }

  /** The ranges where, of the alternatives to the sample, at most one is marked. */
  private static RangeAnalysis at(
      FlatPlace sample, Optional<FlatPlace> marked, PrismVariables variables) {
    return new RangeAnalysis(
        place -> {
          if (variables.areAlternatives(sample, place)) {
            int tokens = marked.equals(Optional.of(place)) ? 1 : 0;
            return new ValueRange(tokens, tokens);
          }
          return variables.range(place);
        });
  }
}
