package hornet.backend.prism.variables;

import static java.util.Comparator.comparing;

import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatStart;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds places that hold at most one token between them. One variable can say which is marked,
 * which spares PRISM all the valuations in which several are.
 *
 * <p>Those that say where a holder's net-token lies are known. Others are grown from one place
 * along the arcs, until no transition adds to their tokens. The search never backs up, so it takes
 * about linear time and may miss some, which then keep a variable each.
 */
final class ExclusivePlaces {
  /** What the transitions and the start do to a place. Places that agree in it are always equal. */
  private record History(PlaceOwner owner, List<Integer> effects, List<FlatTerm> starts) {}

  private final FlatNet net;
  private final PlaceEffects effects;
  private final Function<FlatPlace, PlaceOwner> owners;
  private final Set<FlatPlace> candidates = new LinkedHashSet<>();
  private final Set<FlatPlace> tried = new HashSet<>();
  private final Set<FlatPlace> grouped = new HashSet<>();
  private final Map<FlatPlace, FlatPlace> twins = new HashMap<>();
  private final List<List<FlatPlace>> groups = new ArrayList<>();

  /** Searches among the places, which are those that need a variable. */
  ExclusivePlaces(List<FlatPlace> places, FlatNet net, PlaceEffects effects) {
    this.net = net;
    this.effects = effects;
    this.owners = PlaceOwner.in(net);
    Map<PlaceOwner, List<FlatPlace>> positions = new LinkedHashMap<>();
    Map<History, FlatPlace> firstWith = new HashMap<>();
    for (FlatPlace place : places.stream().filter(this::isFlag).toList()) {
      PlaceOwner owner = owners.apply(place);
      if (owner.holder().isPresent() && FlatPlace.tokenOf(place).isPresent()) {
        positions.computeIfAbsent(owner, unused -> new ArrayList<>()).add(place);
      } else {
        History history = new History(owner, PlaceEffects.key(effects.on(place)), starts(place));
        twins.put(place, firstWith.computeIfAbsent(history, unused -> place));
        candidates.add(firstWith.get(history));
      }
    }
    positions.values().forEach(this::keep);
    search();
    twins
        .entrySet()
        .removeIf(
            twin -> twin.getKey().equals(twin.getValue()) || !grouped.contains(twin.getValue()));
  }

  /** Each has two places or more, and no place is in two. */
  List<List<FlatPlace>> groups() {
    return groups;
  }

  /** The places outside the groups that always have as many tokens as one within. */
  Map<FlatPlace, FlatPlace> twins() {
    return twins;
  }

  /** Whether one of a group's places is marked in every state but the truncated one. */
  boolean isAlwaysMarked(List<FlatPlace> group) {
    return effects.onAll(group).isEmpty()
        && net.starts().stream()
            .allMatch(start -> start.isTruncated() || marked(group, start) == 1);
  }

  private boolean isFlag(FlatPlace place) {
    return !(place instanceof FlatPlace.RateVariable)
        && net.capacityTerm(place).equals(FlatTerm.ONE)
        && effects.isRegular(place)
        && starts(place).stream().allMatch(FlatTerm.Constant.class::isInstance);
  }

  private List<FlatTerm> starts(FlatPlace place) {
    return net.starts().stream().map(start -> start.tokensOn(place)).toList();
  }

  private static long marked(Collection<FlatPlace> places, FlatStart start) {
    return places.stream().filter(place -> !start.tokensOn(place).equals(FlatTerm.ZERO)).count();
  }

  private boolean startsEmpty(FlatPlace place) {
    return starts(place).stream().allMatch(FlatTerm.ZERO::equals);
  }

  private void keep(List<FlatPlace> group) {
    if (group.size() > 1) {
      groups.add(group);
      grouped.addAll(group);
    }
  }

  /**
   * Of two sets that share a place, the smaller gets it: a philosopher's stages before a fork's.
   */
  private void search() {
    List<Set<FlatPlace>> sets = new ArrayList<>();
    for (FlatPlace seed : candidates.stream().sorted(comparing(this::startsEmpty)).toList()) {
      if (!tried.contains(seed)) {
        Set<FlatPlace> found = new LinkedHashSet<>();
        if (grow(seed, found)) {
          sets.add(found);
        }
        tried.addAll(found);
      }
    }
    sets.sort(comparing(Set::size));
    sets.forEach(set -> keep(set.stream().filter(place -> !grouped.contains(place)).toList()));
  }

  /** Adds the places in the order in which a token passes them, and tells if they are exclusive. */
  private boolean grow(FlatPlace seed, Set<FlatPlace> found) {
    Map<Integer, Integer> gains = new HashMap<>();
    Deque<Integer> losing = new ArrayDeque<>();
    Deque<Integer> gaining = new ArrayDeque<>();
    int[] tokens = new int[net.starts().size()];
    Optional<FlatPlace> next = Optional.of(seed);
    while (next.isPresent()) {
      FlatPlace place = next.get();
      found.add(place);
      Arrays.setAll(tokens, i -> tokens[i] + (int) marked(List.of(place), net.starts().get(i)));
      if (Arrays.stream(tokens).anyMatch(count -> count > 1)) {
        return false;
      }
      effects
          .on(place)
          .forEach(
              (transition, effect) -> {
                gains.merge(transition, effect, Integer::sum);
                (effect < 0 ? losing : gaining).add(transition);
              });
      next = balance(losing, -1, gains, found).or(() -> balance(gaining, 1, gains, found));
    }
    return gains.values().stream().allMatch(gain -> gain <= 0);
  }

  /** A place that makes up for what the next of the transitions gains or, by the sign, loses. */
  private Optional<FlatPlace> balance(
      Deque<Integer> transitions, int sign, Map<Integer, Integer> gains, Set<FlatPlace> found) {
    PlaceOwner owner = owners.apply(found.iterator().next());
    while (!transitions.isEmpty()) {
      int transition = transitions.remove();
      Optional<FlatPlace> other =
          effects.changedBy(transition).stream()
              .filter(place -> sign * gains.getOrDefault(transition, 0) > 0)
              .filter(place -> sign * effects.of(transition, place) < 0)
              .filter(place -> candidates.contains(place) && !found.contains(place))
              .filter(place -> owners.apply(place).equals(owner))
              .min(comparing(tried::contains));
      if (other.isPresent()) {
        return other;
      }
    }
    return Optional.empty();
  }
}
