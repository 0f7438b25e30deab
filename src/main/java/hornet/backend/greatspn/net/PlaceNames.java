package hornet.backend.greatspn.net;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import hornet.base.Multiset;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.TokenHolder;
import hornet.model.Definition;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetLegend;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import hornet.model.SystemPlace;
import hornet.model.TermEvaluator;
import hornet.model.VariableBinding;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Names each flat place by as much as tells it from its neighbours: its system place, then the net
 * where that place sees several, then the marks. Counters go by their object places.
 */
final class PlaceNames {
  private static final int LONGEST_NET = 32;
  private static final int ROOMY = 40;

  /** Longer names are numbered instead, since cutting them off would mislead. */
  private static final int LONGEST = 60;

  private final NetLegend legend;
  private final List<Net> declared;
  private final boolean hasOneHolder;
  private final Map<FlatPlace, String> words = new HashMap<>();
  private final Set<String> sharedWords = new HashSet<>();

  private PlaceNames(Model model, List<FlatPlace> places, NetLegend legend) {
    this.legend = legend;
    TermEvaluator evaluator = new TermEvaluator();
    this.declared =
        model.definitions(Definition.Role.NET).stream()
            .filter(Definition::isClosed)
            .map(net -> evaluator.net(net.body(), VariableBinding.EMPTY))
            .toList();
    this.hasOneHolder = places.stream().flatMap(p -> holderOf(p).stream()).distinct().count() <= 1;
    places.stream()
        .filter(place -> FlatPlace.tokenOf(place).isPresent())
        .collect(groupingBy(place -> token(place).place(), LinkedHashMap::new, toList()))
        .forEach(this::nameTokens);
    Set<String> seen = new HashSet<>();
    words.values().stream().filter(word -> !seen.add(word)).forEach(sharedWords::add);
  }

  static Map<FlatPlace, String> of(
      Model model, List<FlatPlace> places, NetLegend legend, GspnNames names) {
    PlaceNames naming = new PlaceNames(model, places, legend);
    List<String> given = names.distinct(places.stream().map(naming::offers).toList());
    Map<FlatPlace, String> byPlace = new HashMap<>();
    for (int i = 0; i < places.size(); i++) {
      byPlace.put(places.get(i), given.get(i));
    }
    return byPlace;
  }

  private List<String> offers(FlatPlace place) {
    if (holderOf(place).isEmpty()) {
      String word = Objects.requireNonNull(words.get(place));
      return sharedWords.contains(word) ? List.of(word) : List.of(word, word, "p " + word);
    }
    String own =
        GspnNames.spelt(
            place instanceof FlatPlace.Counter counter
                ? counter.place()
                : ((FlatPlace.RateVariable) place).name());
    String qualified = GspnNames.spelt(holderOf(place).get().name()) + " " + own;
    return List.of(hasOneHolder ? own : qualified, qualified, "m " + qualified);
  }

  private void nameTokens(SystemPlace place, List<FlatPlace> on) {
    List<Net> distinct = on.stream().map(p -> token(p).net()).distinct().toList();
    Map<Net, String> nets = distinct.size() > 1 ? netWords(distinct) : Map.of();
    Function<FlatPlace, String> stem =
        flat ->
            GspnNames.spelt(place.name() + " " + nets.getOrDefault(token(flat).net(), "")).strip();
    boolean showsMarks = on.size() > distinct.size();
    boolean isRoomy =
        on.stream()
            .allMatch(flat -> stem.apply(flat).length() + marks(flat, true).length() < ROOMY);
    for (FlatPlace flat : on) {
      String word = stem.apply(flat) + (showsMarks ? " " + marks(flat, isRoomy) : "");
      words.put(flat, word.length() <= LONGEST ? word : stem.apply(flat));
    }
  }

  /** As {@code w 1 and 2done}, or tightly as {@code w1 2done}. */
  private static String marks(FlatPlace place, boolean isRoomy) {
    Multiset<String> marks = token(place).marking();
    String sum = marks.isEmpty() ? "empty" : marks.toString(mark -> mark);
    return GspnNames.spelt(isRoomy ? sum : sum.replace(" + ", " ").replaceAll("[\\[\\]]", ""));
  }

  /** As {@code Start without b0}, with the rates that differ where that is not enough. */
  private Map<Net, String> netWords(List<Net> nets) {
    Map<Net, String> named = new HashMap<>();
    Map<String, List<Net>> alike =
        nets.stream().collect(groupingBy(this::structure, LinkedHashMap::new, toList()));
    alike.forEach(
        (structure, group) -> {
          List<String> varying = varyingRates(group);
          Map<String, List<Net>> byWord =
              group.stream().collect(groupingBy(net -> structure + rates(net, varying)));
          for (Net net : group) {
            String word = structure + rates(net, varying);
            boolean tells = byWord.getOrDefault(word, List.of()).size() == 1;
            boolean isNumbered = legend.net(net).contains("#");
            named.put(
                net, isNumbered && tells && word.length() <= LONGEST_NET ? word : legend.net(net));
          }
        });
    return named;
  }

  private String structure(Net net) {
    for (Net base : declared) {
      if (base.kind().equals(net.kind())
          && base.places().equals(net.places())
          && net.transitions().stream().allMatch(t -> base.hasTransition(t.name()))) {
        List<String> lost = transitionNames(base).filter(t -> !net.hasTransition(t)).toList();
        return legend.net(base) + (lost.isEmpty() ? "" : " without " + String.join(" ", lost));
      }
    }
    return legend.net(net);
  }

  private static List<String> varyingRates(List<Net> nets) {
    Net first = nets.get(0);
    return transitionNames(first)
        .filter(t -> nets.stream().anyMatch(net -> !net.rate(t).equals(first.rate(t))))
        .toList();
  }

  private static String rates(Net net, List<String> transitions) {
    StringBuilder text = new StringBuilder();
    for (String transition : transitions) {
      text.append(' ').append(transition).append(" at ").append(net.rate(transition));
    }
    return text.toString().replace("/", " over ").replace("-", "minus ");
  }

  private static Stream<String> transitionNames(Net net) {
    return net.transitions().stream().map(ObjectTransition::name).distinct();
  }

  private static NetToken token(FlatPlace place) {
    return FlatPlace.tokenOf(place).orElseThrow();
  }

  private static Optional<TokenHolder> holderOf(FlatPlace place) {
    if (place instanceof FlatPlace.Counter counter) {
      return Optional.of(counter.holder());
    }
    return place instanceof FlatPlace.RateVariable rate
        ? Optional.of(rate.holder())
        : Optional.empty();
  }
}
