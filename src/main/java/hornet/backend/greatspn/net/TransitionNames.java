package hornet.backend.greatspn.net;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatPlace;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Names each flat transition after the model's, with {@code cut} where it breaks a bound. Where the
 * model's has become several, each takes on what sets it apart, as far as a name can hold that.
 */
final class TransitionNames {
  private static final int LONGEST = 40;

  /** What may set a transition apart, in the order in which it is tried. */
  private final List<Function<FlatTransition, List<String>>> traits;

  private final List<FlatTransition> transitions;
  private final List<String> words = new ArrayList<>();

  private TransitionNames(
      List<FlatTransition> transitions, Function<Multiset<FlatPlace>, List<String>> places) {
    this.transitions = transitions;
    this.traits =
        List.of(
            TransitionNames::circumstances,
            transition -> places.apply(transition.input().filter(TransitionNames::holdsTokens)),
            TransitionNames::partners,
            transition -> places.apply(transition.input()),
            transition -> places.apply(transition.output()).stream().map(p -> "to " + p).toList());
  }

  /** The function names those of some places that the net has. */
  static List<String> of(
      List<FlatTransition> transitions,
      Function<Multiset<FlatPlace>, List<String>> places,
      GspnNames names) {
    TransitionNames naming = new TransitionNames(transitions, places);
    Map<String, List<Integer>> namesakes = new LinkedHashMap<>();
    for (FlatTransition transition : transitions) {
      String stem = GspnNames.spelt(transition.name()) + (transition.cuts() ? " cut" : "");
      namesakes.computeIfAbsent(stem, s -> new ArrayList<>()).add(naming.words.size());
      naming.words.add(stem);
    }
    namesakes.values().forEach(group -> naming.extend(group, 0));
    Map<String, Long> uses = naming.words.stream().collect(groupingBy(w -> w, counting()));
    return names.distinct(
        naming.words.stream()
            .map(w -> uses.getOrDefault(w, 0L) == 1 ? List.of(w, "t " + w) : List.of(w))
            .toList());
  }

  /**
   * Adds a trait, and then the later ones, to the names of some transitions that are equal so far.
   */
  private void extend(List<Integer> group, int trait) {
    if (trait == traits.size() || group.size() == 1) {
      return;
    }
    List<List<String>> shown = group.stream().map(transitions::get).map(traits.get(trait)).toList();
    Set<String> common = new HashSet<>(shown.get(0));
    shown.forEach(common::retainAll);
    Map<String, List<Integer>> longer = new LinkedHashMap<>();
    for (int i = 0; i < group.size(); i++) {
      StringBuilder name = new StringBuilder(words.get(group.get(i)));
      shown.get(i).stream()
          .filter(w -> !common.contains(w))
          .forEach(w -> name.append(' ').append(w));
      longer.computeIfAbsent(name.toString(), n -> new ArrayList<>()).add(group.get(i));
    }
    if (longer.keySet().stream().allMatch(name -> name.length() <= LONGEST)) {
      longer.forEach(
          (name, alike) -> {
            alike.forEach(transition -> words.set(transition, name));
            extend(alike, trait + 1);
          });
    }
  }

  /** Where an object transition fires by itself, or the numbers that a system transition binds. */
  private static List<String> circumstances(FlatTransition transition) {
    if (transition.event() instanceof Event.OfSystem system) {
      return system.binding().entries().stream()
          .filter(entry -> entry.value() instanceof Value.Numeral)
          .map(
              entry ->
                  entry.variable() + entry.value().asNumber().toString().replace("-", " minus "))
          .toList();
    }
    String place = ((Event.OfObject) transition.event()).slot().place().name();
    boolean inputsTellIt =
        transition.input().support().stream().anyMatch(TransitionNames::holdsTokens);
    return inputsTellIt ? List.of() : List.of(GspnNames.spelt(place));
  }

  private static boolean holdsTokens(FlatPlace place) {
    return FlatPlace.tokenOf(place).isPresent();
  }

  private static List<String> partners(FlatTransition transition) {
    return transition.event().moves().support().stream()
        .map(move -> GspnNames.spelt(move.transition().name()))
        .toList();
  }
}
