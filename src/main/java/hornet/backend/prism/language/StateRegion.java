package hornet.backend.prism.language;

import static java.util.stream.Collectors.joining;

import hornet.backend.prism.variables.PlaceEnumeration;
import hornet.backend.prism.variables.PrismVariable;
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
import java.util.Set;

/**
 * A set of states, with the transitions that may be enabled there. PRISM's time on a DTMC command
 * grows with the square of its branches, so many are divided by the largest enumeration. So are a
 * few, if that repeats none.
 *
 * @param suffix tells its formulas from those of other regions
 */
record StateRegion(
    String suffix,
    FlatCondition condition,
    RangeAnalysis ranges,
    List<FlatTransition> transitions) {
  private static final int FEW_BRANCHES = 24;

  /** Dividing may repeat the transitions that belong to every region, up to so many branches. */
  private static final long MOST_REPEATED = 2_000;

  /** Regions that exclude each other, and hold all states but the truncated one. */
  static List<StateRegion> all(GuardsAndUpdates steps) {
    return steps.variables().enumerations().stream()
        .max(Comparator.comparingInt(PlaceEnumeration::size))
        .flatMap(enumeration -> byMarked(enumeration, steps))
        .orElseGet(
            () ->
                List.of(
                    new StateRegion(
                        "", FlatCondition.TRUE, steps.net().ranges(), steps.transitions())));
  }

  private static Optional<List<StateRegion>> byMarked(
      PlaceEnumeration enumeration, GuardsAndUpdates steps) {
    List<FlatPlace> places = enumeration.places();
    Map<FlatPlace, List<FlatTransition>> own = new LinkedHashMap<>();
    places.forEach(marked -> own.put(marked, new ArrayList<>()));
    List<FlatTransition> everywhere = new ArrayList<>();
    for (FlatTransition transition : steps.transitions()) {
      transition.input().support().stream()
          .filter(own::containsKey)
          .findFirst()
          .map(own::get)
          .orElse(everywhere)
          .add(transition);
    }
    long repeated = (long) everywhere.size() * places.size();
    long branches = steps.transitions().stream().map(steps::update).distinct().count();
    boolean isWorthIt =
        branches > FEW_BRANCHES
            ? repeated <= MOST_REPEATED + steps.transitions().size()
            : repeated == 0
                && branches >= steps.transitions().size() - places.size()
                && places.size() <= branches;
    if (!isWorthIt) {
      return Optional.empty();
    }
    List<StateRegion> regions = new ArrayList<>();
    own.forEach(
        (marked, some) -> {
          some.addAll(everywhere);
          FlatCondition isThere = FlatConditions.atLeast(FlatTerms.tokens(marked), 1);
          regions.add(
              new StateRegion(
                  suffix(enumeration, enumeration.code(marked)),
                  isThere,
                  at(own.keySet(), Set.of(marked), steps),
                  some));
        });
    if (!enumeration.isAlwaysMarked()) {
      FlatCondition isNowhere = FlatConditions.atMost(FlatTerms.tokens(places), 0);
      regions.add(
          new StateRegion(
              suffix(enumeration, 0), isNowhere, at(own.keySet(), Set.of(), steps), everywhere));
    }
    return Optional.of(regions);
  }

  private static String suffix(PlaceEnumeration enumeration, int code) {
    Map<PrismVariable, Integer> values = enumeration.values(code);
    return enumeration.variables().stream()
        .map(variable -> String.valueOf(values.get(variable)))
        .collect(joining(" ", " at ", ""));
  }

  /** The ranges where, of some places, just these are marked. */
  private static RangeAnalysis at(
      Set<FlatPlace> places, Set<FlatPlace> marked, GuardsAndUpdates steps) {
    RangeAnalysis anywhere = steps.net().ranges();
    return new RangeAnalysis(
        place ->
            places.contains(place)
                ? ValueRange.of(marked.contains(place) ? 1 : 0)
                : anywhere.interval(FlatTerms.tokens(place)));
  }
}
