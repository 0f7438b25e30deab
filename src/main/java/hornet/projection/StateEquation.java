package hornet.projection;

import hornet.base.Rational;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The markings {@code initial + x1 * effect1 + ... + xn * effectn} with no negative entry, for any
 * {@code x >= 0}. Every reachable marking of a net with these effects is one, so what holds of them
 * all is proved without exploring. It belongs to one thread.
 *
 * @param <K> the places
 */
public final class StateEquation<K> {
  /** In every marking the weighted tokens are at most the limit. No weight is negative. */
  public record Invariant<K>(LinearForm<K> weights, Rational limit) {
    /** How many copies of the tokens, which must have some weight, fit into one marking. */
    public Rational room(LinearForm<K> tokens) {
      return limit.divide(weights.dot(tokens)).floor();
    }
  }

  private final ExactSimplex simplex;
  private final Map<K, Integer> numbers = new HashMap<>();
  private final Map<Integer, K> places = new HashMap<>();
  private final Map<Integer, LinearForm<K>> constraints = new LinkedHashMap<>();
  private final Set<LinearForm<K>> effects = new HashSet<>();
  private int unknowns;

  /** The equation of a net without transitions. */
  public StateEquation(LinearForm<K> initial) {
    simplex = new ExactSimplex();
    initial.weights().forEach((place, tokens) -> simplex.fix(number(place), tokens));
  }

  private StateEquation(StateEquation<K> other) {
    simplex = other.simplex.copy();
    numbers.putAll(other.numbers);
    places.putAll(other.places);
    constraints.putAll(other.constraints);
    effects.addAll(other.effects);
    unknowns = other.unknowns;
  }

  /** Adds a transition's effect, and tells whether it is a new one. */
  public boolean add(LinearForm<K> effect) {
    if (effect.weights().isEmpty() || !effects.add(effect)) {
      return false;
    }
    Map<Integer, Rational> shift = new LinkedHashMap<>(numbered(effect).weights());
    constraints.forEach((slack, form) -> shift.put(slack, form.dot(effect)));
    shift.values().removeIf(amount -> amount.signum() == 0);
    simplex.addDirection(unknowns++, LinearForm.of(shift, Rational.ZERO));
    return true;
  }

  /** The markings in which the form is not negative, unless there provably are none. */
  public Optional<StateEquation<K>> where(LinearForm<K> form) {
    return where(List.of(form));
  }

  /** The markings in which none of the forms is negative, unless there provably are none. */
  public Optional<StateEquation<K>> where(List<LinearForm<K>> forms) {
    StateEquation<K> part = new StateEquation<>(this);
    return forms.stream().allMatch(part::constrain) ? Optional.of(part) : Optional.empty();
  }

  private boolean constrain(LinearForm<K> form) {
    LinearForm<Integer> numbered = numbered(form);
    int slack = unknowns++;
    constraints.put(slack, form);
    return simplex.constrain(slack, numbered);
  }

  /** The invariant that bounds a sum of places most tightly, if one is found. */
  public Optional<Invariant<K>> bound(LinearForm<K> sum) {
    return simplex
        .maximise(numbered(sum))
        .map(
            optimum -> {
              LinearForm<K> losses =
                  optimum.renamed(number -> Optional.ofNullable(places.get(number)));
              return new Invariant<>(sum.minus(losses), optimum.constant());
            });
  }

  private LinearForm<Integer> numbered(LinearForm<K> form) {
    return form.renamed(place -> Optional.of(number(place))).plus(form.constant());
  }

  /** A place that is met for the first time is empty. */
  private int number(K place) {
    int number = numbers.computeIfAbsent(place, unused -> unknowns);
    if (number == unknowns) {
      places.put(unknowns++, place);
      simplex.fix(number, Rational.ZERO);
    }
    return number;
  }
}
