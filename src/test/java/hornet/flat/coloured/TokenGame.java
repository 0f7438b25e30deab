package hornet.flat.coloured;

import hornet.backend.verification.EdgeWeights;
import hornet.backend.verification.ToolChain;
import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.coloured.ColouredTransition.Addend;
import hornet.flat.coloured.ColouredTransition.Role;
import hornet.flat.term.FlatPlace;
import hornet.model.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Plays a coloured net by the rules of a symmetric net, to get its chain without a solver. */
final class TokenGame {
  private record Instance(
      ColouredTransition transition,
      Multiset<FlatPlace> input,
      Multiset<FlatPlace> output,
      Multiset<FlatPlace> inhibitors) {}

  private final ColouredNet net;
  private final Map<ColourTable.Cell, FlatPlace> places = new HashMap<>();
  private final List<Instance> instances = new ArrayList<>();

  private TokenGame(ColouredNet net) {
    this.net = net;
    net.flat().places().forEach(place -> places.put(net.palette().cell(place), place));
    for (ColouredTransition transition : net.transitions()) {
      List<List<Integer>> bindings =
          transition.bindings().isEmpty() ? all(transition.variables()) : transition.bindings();
      bindings.stream().distinct().forEach(binding -> instantiate(transition, binding));
    }
  }

  static ToolChain<State> chain(ColouredNet net) {
    return new TokenGame(net).play();
  }

  private List<List<Integer>> all(List<Integer> classes) {
    if (classes.isEmpty()) {
      return List.of(List.of());
    }
    int colours = net.palette().classes().get(classes.get(classes.size() - 1)).colours().size();
    List<List<Integer>> bindings = new ArrayList<>();
    for (List<Integer> start : all(classes.subList(0, classes.size() - 1))) {
      for (int colour = 0; colour < colours; colour++) {
        List<Integer> binding = new ArrayList<>(start);
        binding.add(colour);
        bindings.add(binding);
      }
    }
    return bindings;
  }

  /** A binding that takes a colour from a place where it never lies is never enabled. */
  private void instantiate(ColouredTransition transition, List<Integer> binding) {
    if (transition.addends().stream()
        .filter(addend -> addend.role() == Role.INPUT)
        .allMatch(addend -> places.containsKey(cell(addend, binding)))) {
      List<Multiset<FlatPlace>> arcs =
          IntStream.range(0, 3)
              .mapToObj(r -> tokens(transition, Role.values()[r], binding))
              .toList();
      instances.add(new Instance(transition, arcs.get(0), arcs.get(1), arcs.get(2)));
    }
  }

  private Multiset<FlatPlace> tokens(
      ColouredTransition transition, Role role, List<Integer> binding) {
    Multiset.Builder<FlatPlace> tokens = Multiset.builder();
    transition.addends().stream()
        .filter(addend -> addend.role() == role)
        .forEach(addend -> tokens.add(places.get(cell(addend, binding)), addend.times()));
    return tokens.build();
  }

  private static ColourTable.Cell cell(Addend addend, List<Integer> binding) {
    return new ColourTable.Cell(
        addend.place(), addend.isVariable() ? binding.get(addend.index()) : addend.index());
  }

  private ToolChain<State> play() {
    State initial = net.flat().state(net.initialMarking());
    ToolChain<State> chain = new ToolChain<>(EdgeWeights.RATES, initial);
    Set<State> seen = new HashSet<>(Set.of(initial));
    for (Deque<State> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      State state = open.remove();
      chain.addState(state);
      Multiset<FlatPlace> marking = net.flat().marking(state);
      for (Instance instance : state.isTruncated() ? List.<Instance>of() : instances) {
        if (isEnabled(instance, marking)) {
          State next =
              instance.transition.cuts()
                  ? State.TRUNCATED
                  : net.flat().state(marking.minus(instance.input).plus(instance.output));
          chain.addEdge(state, next, rate(instance, marking));
          if (seen.add(next)) {
            open.add(next);
          }
        }
      }
    }
    return chain;
  }

  private static boolean isEnabled(Instance instance, Multiset<FlatPlace> marking) {
    return marking.covers(instance.input)
        && instance.inhibitors.support().stream()
            .allMatch(place -> marking.count(place) < instance.inhibitors.count(place));
  }

  private static Rational rate(Instance instance, Multiset<FlatPlace> marking) {
    int servers =
        instance.transition.isPerToken()
            ? instance.input.support().stream()
                .mapToInt(place -> marking.count(place) / instance.input.count(place))
                .min()
                .orElseThrow()
            : 1;
    return instance.transition.rate().multiply(servers);
  }
}
