package hornet.flat.net;

import hornet.base.Multiset;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.TokenHolder;
import hornet.flat.term.ValueRange;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A stochastic net with exactly a model's chain, self-loops included. Its reachable markings are
 * the model's states, but for the truncated one. That is no marking: each backend adds it in its
 * own way, as the one target of the transitions that {@linkplain FlatTransition#cuts cut}.
 */
public final class FlatNet {
  private final Model model;
  private final SingleTokenKinds solo;
  private final Map<FlatPlace, Integer> capacities;
  private final List<FlatPlace> places;
  private final List<FlatTransition> transitions;
  private final boolean cuts;

  public FlatNet(
      Model model,
      SingleTokenKinds solo,
      Map<FlatPlace, Integer> capacities,
      List<FlatTransition> transitions) {
    this.model = model;
    this.solo = solo;
    this.capacities = Collections.unmodifiableMap(new LinkedHashMap<>(capacities));
    this.places = List.copyOf(capacities.keySet());
    this.transitions = List.copyOf(transitions);
    this.cuts = transitions.stream().anyMatch(FlatTransition::cuts);
  }

  public Model model() {
    return model;
  }

  /** The kinds that have positions and counters, in the model's order. */
  public List<Kind> soloKinds() {
    return solo.kinds();
  }

  /** Positions, whole net-tokens, and then counters, those of one invariant side by side. */
  public List<FlatPlace> places() {
    return places;
  }

  public List<FlatTransition> transitions() {
    return transitions;
  }

  /**
   * No reachable marking has more tokens on the place. It is a fact, and no condition of firing. It
   * is 0 only for what is no place of this net.
   */
  public int capacity(FlatPlace place) {
    return capacities.getOrDefault(place, 0);
  }

  /**
   * The {@link #capacity} as a whole term in the constants, which is right for all their values. It
   * is a number wherever that is.
   */
  public FlatTerm capacityTerm(FlatPlace place) {
    return FlatTerms.of(capacity(place));
  }

  /** The constants that keep their names, in the model's order. The open ones are all there. */
  public List<FlatTerm.Parameter> parameters() {
    return List.of();
  }

  /** Of the places {@linkplain FlatPlace#on on} one of these, at most one is ever marked. */
  public List<TokenHolder> holders() {
    return solo.kinds().stream().map(solo::holder).toList();
  }

  public List<UnfoldedKind> unfoldedKinds() {
    return List.of();
  }

  /** Where it starts: one marking, unless immediate transitions were eliminated. */
  public List<FlatStart> starts() {
    Map<FlatPlace, FlatTerm> tokens = new TreeMap<>();
    initialMarking().forEach((place, n) -> tokens.put(place, FlatTerms.of(n)));
    return List.of(new FlatStart(FlatTerm.ONE, tokens, false));
  }

  /** The ranges for all values of the constants: without end, where a capacity depends on one. */
  public RangeAnalysis ranges() {
    return new RangeAnalysis(place -> new ValueRange(0, capacity(place)));
  }

  /** Whether some transition cuts. */
  public boolean cuts() {
    return cuts;
  }

  /** Holds where some transition is enabled. */
  public FlatCondition enabling() {
    // The nets of a solo kind mostly ask the same of the counters, so their positions share a case.
    Map<FlatCondition, Set<FlatPlace>> positions = new LinkedHashMap<>();
    List<FlatCondition> cases = new ArrayList<>();
    for (FlatTransition transition : transitions) {
      Optional<FlatPlace> position =
          transition.input().support().stream()
              .filter(FlatPlace.Position.class::isInstance)
              .findFirst();
      if (position.isPresent()) {
        FlatCondition rest = transition.enablingBut(position.get()::equals);
        positions.computeIfAbsent(rest, unused -> new TreeSet<>()).add(position.get());
      } else {
        cases.add(transition.enabling());
      }
    }
    positions.forEach(
        (rest, some) ->
            cases.add(FlatConditions.all(FlatConditions.atLeast(FlatTerms.tokens(some), 1), rest)));
    return FlatConditions.any(cases);
  }

  public Multiset<FlatPlace> initialMarking() {
    return marking(model.initialState());
  }

  /** The marking that stands for a state. That of the truncated state is empty. */
  public Multiset<FlatPlace> marking(State state) {
    return solo.marking(state.tokens());
  }

  /** The state that a reachable marking stands for. */
  public State state(Multiset<FlatPlace> marking) {
    Multiset.Builder<NetToken> tokens = Multiset.builder();
    marking.forEach(
        (place, count) -> {
          if (place instanceof FlatPlace.Whole whole) {
            tokens.add(whole.token(), count);
          } else if (place instanceof FlatPlace.Position position) {
            tokens.add(position.slot().with(marks(place.kind(), marking)), count);
          }
        });
    return State.of(tokens.build());
  }

  private static Multiset<String> marks(Kind kind, Multiset<FlatPlace> marking) {
    return marking
        .filter(place -> place instanceof FlatPlace.Counter && place.kind().equals(kind))
        .map(place -> ((FlatPlace.Counter) place).place());
  }
}
