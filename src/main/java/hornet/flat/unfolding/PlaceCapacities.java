package hornet.flat.unfolding;

import hornet.base.Rational;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.ValueRange;
import hornet.model.NetLegend;
import hornet.projection.LinearForm;
import hornet.projection.StateEquation;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Proves how many tokens each place can hold: by the invariants on totals, by the guards that
 * bounds have become, and failing those by the invariants of the flat net itself.
 */
final class PlaceCapacities {
  /** The largest flat net whose own state equation is worth solving. */
  private static final int MAX_EQUATION = 1000;

  /** A transition that adds so many tokens to a place, under a condition. */
  private record Supply(FlatCondition guard, int tokens) {}

  private final TransitionAssembly net;
  private final List<FlatTransition> transitions;
  private final Map<FlatPlace, Integer> proved = new HashMap<>();

  private PlaceCapacities(TransitionAssembly net) {
    this.net = net;
    this.transitions = net.drafts().stream().filter(transition -> !transition.cuts()).toList();
  }

  /** Throws an {@link UnfoldingObstacle} if some place is left without. */
  static Map<FlatPlace, Integer> prove(TransitionAssembly net, TokenCountInvariants totals) {
    PlaceCapacities capacities = new PlaceCapacities(net);
    net.places().forEach(place -> capacities.note(place, totals.capacity(place)));
    capacities.proveByGuards();
    if (!capacities.open().isEmpty() && net.places().size() <= MAX_EQUATION) {
      capacities.proveByEquation();
    }
    if (!capacities.open().isEmpty()) {
      String place = capacities.open().get(0).describe(new NetLegend(net.model()));
      throw new UnfoldingObstacle("no invariant or bound limits the place '" + place + "'");
    }
    return capacities.proved;
  }

  private List<FlatPlace> open() {
    return net.places().stream().filter(place -> !proved.containsKey(place)).toList();
  }

  private void note(FlatPlace place, Optional<Rational> most) {
    most.filter(Rational::isInt).ifPresent(n -> proved.merge(place, n.intValueExact(), Math::min));
  }

  private void proveByGuards() {
    Map<FlatPlace, Set<Supply>> supplies = new HashMap<>();
    for (FlatTransition transition : transitions) {
      for (FlatPlace place : transition.output().support()) {
        if (transition.effectOn(place) > 0
            && (place instanceof FlatPlace.Counter || !proved.containsKey(place))) {
          Supply supply = new Supply(transition.guard(), transition.effectOn(place));
          supplies.computeIfAbsent(place, unused -> new LinkedHashSet<>()).add(supply);
        }
      }
    }
    for (FlatPlace place : net.places()) {
      if (supplies.containsKey(place) || !proved.containsKey(place)) {
        note(place, reachedBy(supplies.getOrDefault(place, Set.of()), place));
      }
    }
  }

  private Optional<Rational> reachedBy(Set<Supply> supplies, FlatPlace place) {
    long most = net.initial().count(place);
    for (Supply supply : supplies) {
      OptionalInt stop = stop(supply.guard, place);
      if (stop.isEmpty()) {
        return Optional.empty();
      }
      most = Math.max(most, stop.getAsInt() - 1L + supply.tokens);
    }
    return Optional.of(Rational.of(most));
  }

  /** A number of tokens on the place from which on the guard is false, found by bisection. */
  private static OptionalInt stop(FlatCondition guard, FlatPlace place) {
    if (!failsFrom(Integer.MAX_VALUE, guard, place)) {
      return OptionalInt.empty();
    }
    int low = 0;
    int high = Integer.MAX_VALUE;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (failsFrom(middle, guard, place)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return OptionalInt.of(high);
  }

  private static boolean failsFrom(int tokens, FlatCondition guard, FlatPlace place) {
    return new RangeAnalysis(
            p -> new ValueRange(p.equals(place) ? tokens : 0, Double.POSITIVE_INFINITY))
        .simplify(guard)
        .equals(FlatCondition.FALSE);
  }

  private void proveByEquation() {
    StateEquation<FlatPlace> equation = new StateEquation<>(LinearForm.of(net.initial()));
    for (FlatPlace place : net.places()) {
      if (place instanceof FlatPlace.Counter && proved.containsKey(place)) {
        LinearForm<FlatPlace> most = LinearForm.constant(Rational.of(proved.get(place)));
        equation = equation.where(most.minus(LinearForm.unknown(place))).orElse(equation);
      }
    }
    for (FlatTransition transition : transitions) {
      equation.add(LinearForm.of(transition.output()).minus(LinearForm.of(transition.input())));
    }
    for (FlatPlace place : open()) {
      note(place, equation.bound(LinearForm.unknown(place)).map(bound -> bound.limit().floor()));
    }
  }
}
