package hornet.backend.prism.language;

import static java.util.stream.Collectors.joining;

import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatPlace;
import hornet.model.Kind;
import hornet.model.ModelNotation;
import hornet.model.SystemPlace;
import hornet.projection.PlaceInvariants;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Places that hold at most one token between them. One variable can say which is marked, which
 * spares PRISM all the valuations in which several are.
 */
record ExclusivePlaces(String title, String meaning, List<FlatPlace> places) {
  /** Those among the places: the positions of solo kinds, and what lies on safe system places. */
  static List<ExclusivePlaces> among(
      List<FlatPlace> places, FlatNet net, PlaceInvariants invariants) {
    List<ExclusivePlaces> all = new ArrayList<>();
    for (Kind kind : net.soloKinds()) {
      all.add(
          new ExclusivePlaces(
              kind.name(),
              "the place and net of the one " + ModelNotation.name(kind.name()),
              places.stream()
                  .filter(place -> place instanceof FlatPlace.Position && place.kind().equals(kind))
                  .toList()));
    }
    for (List<SystemPlace> group : safeGroups(net, invariants)) {
      List<String> names = group.stream().map(SystemPlace::name).toList();
      all.add(
          new ExclusivePlaces(
              String.join(" ", names),
              "the one net-token on "
                  + names.stream().map(ModelNotation::name).collect(joining(" or ")),
              FlatPlace.on(group, places)));
    }
    all.removeIf(alternatives -> alternatives.places.isEmpty());
    return all;
  }

  /** Each system place joins the first group of its kind with which it shares one net-token. */
  private static List<List<SystemPlace>> safeGroups(FlatNet net, PlaceInvariants invariants) {
    List<List<SystemPlace>> groups = new ArrayList<>();
    for (SystemPlace place : net.model().places()) {
      if (!place.isBlack()
          && !net.soloKinds().contains(place.kind())
          && isSafe(List.of(), place, invariants)) {
        groups.stream()
            .filter(group -> group.get(0).kind().equals(place.kind()))
            .filter(group -> isSafe(group, place, invariants))
            .findFirst()
            .ifPresentOrElse(
                group -> group.add(place), () -> groups.add(new ArrayList<>(List.of(place))));
      }
    }
    return groups;
  }

  private static boolean isSafe(
      List<SystemPlace> group, SystemPlace more, PlaceInvariants invariants) {
    return invariants.mostTokens(Stream.concat(group.stream(), Stream.of(more)).toList()).orElse(2)
        <= 1;
  }
}
