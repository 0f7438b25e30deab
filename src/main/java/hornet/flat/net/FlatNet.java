package hornet.flat.net;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import hornet.base.Multiset;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.TokenHolder;
import hornet.model.Model;
import hornet.model.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A stochastic net with exactly a model's chain, self-loops included. Its reachable markings are
 * the model's states, but for the truncated one. That is no marking: each backend adds it in its
 * own way, as the one target of the transitions that {@linkplain FlatTransition#cuts cut}.
 */
public final class FlatNet {
  private final Model model;
  private final StateEncoding encoding;
  private final MarkingRanges ranges;
  private final List<FlatPlace> places;
  private final List<FlatTransition> transitions;
  private final List<FlatStart> starts;
  private final List<FlatTerm.Parameter> parameters;
  private final List<UnfoldedKind> unfoldedKinds;
  private final boolean cuts;

  public FlatNet(
      Model model,
      StateEncoding encoding,
      MarkingRanges ranges,
      List<FlatTransition> transitions,
      List<FlatStart> starts,
      List<FlatTerm.Parameter> parameters,
      List<UnfoldedKind> unfoldedKinds) {
    this.model = model;
    this.encoding = encoding;
    this.ranges = ranges;
    this.places = ranges.places();
    this.transitions = List.copyOf(transitions);
    this.starts = List.copyOf(starts);
    this.parameters = List.copyOf(parameters);
    this.unfoldedKinds = List.copyOf(unfoldedKinds);
    this.cuts =
        transitions.stream().anyMatch(FlatTransition::cuts)
            || starts.stream().anyMatch(FlatStart::isTruncated);
  }

  public FlatNet withParameters(List<FlatTerm.Parameter> others) {
    return new FlatNet(model, encoding, ranges, transitions, starts, others, unfoldedKinds);
  }

  /** A net whose markings stand for the same states. */
  public FlatNet withBehaviour(
      MarkingRanges limits, List<FlatTransition> others, List<FlatStart> start) {
    return new FlatNet(model, encoding, limits, others, start, parameters, unfoldedKinds);
  }

  public Model model() {
    return model;
  }

  public StateEncoding encoding() {
    return encoding;
  }

  /** Positions, whole net-tokens, counters and rate variables. */
  public List<FlatPlace> places() {
    return places;
  }

  public List<FlatTransition> transitions() {
    return transitions;
  }

  /**
   * No reachable marking has more tokens on the place, with the constants at their values. It is a
   * fact, and no condition of firing. It is 0 for what is no place of this net.
   */
  public int capacity(FlatPlace place) {
    return FlatTerms.value(capacityTerm(place)).intValueExact();
  }

  /**
   * The {@link #capacity} as a whole term in the constants, which is right for all their values.
   */
  public FlatTerm capacityTerm(FlatPlace place) {
    return ranges.capacity(place);
  }

  /** The constants that keep their names, in the model's order. The open ones are all there. */
  public List<FlatTerm.Parameter> parameters() {
    return parameters;
  }

  /** Of the places {@linkplain FlatPlace#on on} one of these, at most one is ever marked. */
  public List<TokenHolder> holders() {
    return encoding.layout().holders();
  }

  public List<UnfoldedKind> unfoldedKinds() {
    return unfoldedKinds;
  }

  /** Where it starts: one marking, unless immediate transitions were eliminated. */
  public List<FlatStart> starts() {
    return starts;
  }

  /** The ranges for all values of the constants: without end, where a capacity depends on one. */
  public RangeAnalysis ranges() {
    return ranges.all();
  }

  public MarkingRanges markingRanges() {
    return ranges;
  }

  /** Whether some transition cuts, or the start may be truncated. */
  public boolean cuts() {
    return cuts;
  }

  /** Holds where some transition is enabled. */
  public FlatCondition enabling() {
    // The nets of a holder mostly ask the same of the counters, so their positions share a case.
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

  /** The marking of a net with one start, with the constants at their values. */
  public Multiset<FlatPlace> initialMarking() {
    return requireNonNull(Iterables.getOnlyElement(starts)).marking();
  }

  /** The marking that stands for a state. That of the truncated state is empty. */
  public Multiset<FlatPlace> marking(State state) {
    return encoding.marking(state);
  }

  /** The state that a reachable marking stands for. */
  public State state(Multiset<FlatPlace> marking) {
    return encoding.state(marking);
  }
}
