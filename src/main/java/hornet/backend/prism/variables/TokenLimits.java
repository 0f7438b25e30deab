package hornet.backend.prism.variables;

import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds sums of variables that no transition raises, and that thus never pass their start. */
final class TokenLimits {
  private TokenLimits() {}

  /** It tries the counted places of each block and, if one of those fails, of its whole owner. */
  static FlatCondition of(
      List<VariableOrder.Block> blocks, Set<FlatPlace> counted, FlatNet net, PlaceEffects effects) {
    Map<PlaceOwner, List<List<FlatPlace>>> byOwner = new LinkedHashMap<>();
    for (VariableOrder.Block block : blocks) {
      byOwner
          .computeIfAbsent(block.owner(), unused -> new ArrayList<>())
          .add(
              block.places().stream()
                  .filter(
                      place ->
                          counted.contains(place) && !(place instanceof FlatPlace.RateVariable))
                  .toList());
    }
    Predicate<List<FlatPlace>> neverRises =
        places ->
            places.stream().allMatch(effects::isRegular)
                && effects.onAll(places).values().stream().allMatch(effect -> effect < 0);
    List<FlatCondition> limits = new ArrayList<>();
    for (List<List<FlatPlace>> sums : byOwner.values()) {
      (sums.stream().allMatch(neverRises)
              ? sums
              : List.of(sums.stream().flatMap(List::stream).toList()))
          .stream()
              .filter(neverRises.and(places -> places.size() > 2))
              .forEach(
                  places ->
                      limits.add(
                          FlatConditions.compare(
                              FlatTerms.tokens(places),
                              FlatCondition.Relation.AT_MOST,
                              atStart(places, net))));
    }
    return FlatConditions.all(limits);
  }

  private static FlatTerm atStart(List<FlatPlace> places, FlatNet net) {
    return net.starts().stream()
        .map(start -> FlatTerms.sum(places.stream().map(start::tokensOn).toList()))
        .reduce((one, other) -> FlatTerms.extremum(true, one, other))
        .orElseThrow();
  }
}
