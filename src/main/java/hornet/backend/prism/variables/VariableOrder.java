package hornet.backend.prism.variables;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatStart;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Orders a net's places and divides them into modules. The size of PRISM's decision diagrams hangs
 * on the order: places that pass tokens to each other must be neighbours.
 *
 * <p>Places between which a transition moves tokens form a component, and two components whose
 * tokens add up to a constant form one, as the cards of a Kanban cell do with its parts. Components
 * stand in the order in which a depth-first walk along the arcs meets them, those of one net-token
 * together. Its position comes first, and its rates last, since they hang on all the rest.
 */
final class VariableOrder {
  /** Places that are worth a module. */
  record Block(PlaceOwner owner, List<FlatPlace> places) {}

  private final PlaceEffects effects;
  private final Function<FlatPlace, PlaceOwner> owners;
  private final Map<FlatPlace, Integer> steps;
  private final Map<FlatPlace, Integer> innerSteps;
  private final Map<FlatPlace, List<FlatPlace>> components = new HashMap<>();

  /** The places of each group stay together. */
  VariableOrder(
      List<FlatPlace> places, List<List<FlatPlace>> groups, FlatNet net, PlaceEffects effects) {
    this.effects = effects;
    this.owners = PlaceOwner.in(net);
    places.forEach(place -> components.put(place, new ArrayList<>(List.of(place))));
    FlatStart start = net.starts().get(0);
    List<FlatPlace> seeds =
        places.stream()
            .sorted(comparing(place -> start.tokensOn(place).equals(FlatTerm.ZERO)))
            .toList();
    steps = walk(seeds, place -> "");
    innerSteps = walk(seeds, place -> owners.apply(place).holder());
    groups.forEach(group -> group.forEach(place -> join(group.get(0), place)));
    IntStream.range(0, effects.transitions()).forEach(this::joinMoves);
    joinComplements();
  }

  /** Numbers the places as it meets them. From each seed it keeps to those of the seed's realm. */
  private Map<FlatPlace, Integer> walk(List<FlatPlace> seeds, Function<FlatPlace, Object> realms) {
    Map<FlatPlace, Integer> numbers = new LinkedHashMap<>();
    Set<List<Object>> passed = new HashSet<>();
    for (FlatPlace seed : seeds) {
      Object realm = realms.apply(seed);
      Deque<Integer> transitions = new ArrayDeque<>();
      visit(seed, numbers, transitions);
      while (!transitions.isEmpty()) {
        int transition = transitions.pop();
        if (passed.add(List.of(transition, realm))) {
          effects.changedBy(transition).stream()
              .filter(place -> components.containsKey(place) && realms.apply(place).equals(realm))
              .forEach(place -> visit(place, numbers, transitions));
        }
      }
    }
    return numbers;
  }

  /** The walk goes on with the transition that changes the fewest places, forwards if it can. */
  private void visit(FlatPlace place, Map<FlatPlace, Integer> numbers, Deque<Integer> transitions) {
    if (numbers.putIfAbsent(place, numbers.size()) == null) {
      effects.on(place).keySet().stream()
          .sorted(
              Comparator.<Integer, Boolean>comparing(t -> effects.of(t, place) < 0)
                  .thenComparing(t -> -effects.changedBy(t).size())
                  .thenComparing(t -> -t))
          .forEach(transitions::push);
    }
  }

  private void joinMoves(int transition) {
    effects.changedBy(transition).stream()
        .filter(place -> components.containsKey(place) && section(place) == 1)
        .collect(groupingBy(owners, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .filter(two -> two.size() == 2)
        .filter(
            two -> effects.of(transition, two.get(0)) < 0 != effects.of(transition, two.get(1)) < 0)
        .forEach(two -> join(two.get(0), two.get(1)));
  }

  private void joinComplements() {
    Map<List<Integer>, Deque<FlatPlace>> waitingFor = new HashMap<>();
    for (List<FlatPlace> component : components()) {
      Map<Integer, Integer> effect = effects.onAll(component);
      FlatPlace other =
          waitingFor.getOrDefault(PlaceEffects.key(effect), new ArrayDeque<>()).poll();
      if (other != null && owners.apply(other).equals(owners.apply(component.get(0)))) {
        join(component.get(0), other);
      } else if (!effect.isEmpty()) {
        effect.replaceAll((transition, amount) -> -amount);
        waitingFor
            .computeIfAbsent(PlaceEffects.key(effect), unused -> new ArrayDeque<>())
            .add(component.get(0));
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // the places of a component share one list
  private void join(FlatPlace one, FlatPlace other) {
    List<FlatPlace> first = requireNonNull(components.get(one));
    List<FlatPlace> second = requireNonNull(components.get(other));
    if (first.size() < second.size()) {
      join(other, one);
    } else if (first != second) {
      first.addAll(second);
      second.forEach(place -> components.put(place, first));
    }
  }

  /** In the order of the walk, and each in that order. */
  private List<List<FlatPlace>> components() {
    return List.copyOf(
        steps.keySet().stream()
            .collect(
                groupingBy(
                    place -> requireNonNull(components.get(place)).get(0),
                    LinkedHashMap::new,
                    toList()))
            .values());
  }

  /** Positions, then tokens and marks, then rates. */
  private static int section(FlatPlace place) {
    return place instanceof FlatPlace.Position
        ? 0
        : place instanceof FlatPlace.RateVariable ? 2 : 1;
  }

  /** All the places, in order. */
  List<Block> blocks() {
    Map<Object, List<List<FlatPlace>>> together = new LinkedHashMap<>();
    for (List<FlatPlace> component : components()) {
      PlaceOwner owner = owners.apply(component.get(0));
      together
          .computeIfAbsent(
              owner.holder().isPresent() ? owner : component.get(0), unused -> new ArrayList<>())
          .add(component);
    }
    List<Block> blocks = new ArrayList<>();
    boolean isLastOpen = false;
    for (List<List<FlatPlace>> some : together.values()) {
      if (owners.apply(some.get(0).get(0)).holder().isPresent()) {
        some.forEach(component -> component.sort(withinHolder()));
        some.sort(comparing(component -> component.get(0), withinHolder()));
      }
      PlaceOwner owner = owners.apply(some.get(0).get(0));
      boolean isOneBlock =
          owner.holder().isPresent() && some.stream().filter(this::isClosed).count() < 2;
      for (List<FlatPlace> component : some) {
        boolean isOpen = isOneBlock || !isClosed(component);
        if (!isOpen || !isLastOpen || !blocks.get(blocks.size() - 1).owner.equals(owner)) {
          blocks.add(new Block(owner, new ArrayList<>()));
        }
        blocks.get(blocks.size() - 1).places.addAll(component);
        isLastOpen = isOpen;
      }
    }
    return blocks;
  }

  private Comparator<FlatPlace> withinHolder() {
    return comparing(VariableOrder::section)
        .thenComparing(
            place ->
                place instanceof FlatPlace.RateVariable rate
                    ? rate.index()
                    : requireNonNull(innerSteps.get(place)));
  }

  /** Whether tokens only go round within it. */
  private boolean isClosed(List<FlatPlace> component) {
    return section(component.get(0)) == 1
        && component.size() > 1
        && effects.onAll(component).isEmpty();
  }
}
