package hornet.flat.unfolding;

import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.PooledMark;
import hornet.flat.net.FlatNet;
import hornet.flat.net.SingleTokenKinds;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.RangeAnalysis;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TransitionVariable;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Flattens a model by its structure: starting from the initial net-tokens, it fires every event on
 * every pick that the invariants allow, until no new net-token comes of it. Each pick is tried
 * once, when the last of its net-tokens is taken up, so the work follows the flat net and not the
 * states.
 */
public final class StructuralUnfolding {
  /** The picks and outcomes that may be tried for each place allowed. */
  private static final int WORK_PER_PLACE = 12;

  private record Attempt(FlatEvent event, Multiset<NetToken> pick) {}

  private final Model model;
  private final List<SystemTransition> live;
  private final SingleTokenKinds solo;
  private final BoundConditions bounds;
  private final EventTable events;
  private final PickUnfolding unfolding;
  private final TokenCountInvariants totals;
  private final DiscoveredTokens universe;
  private final Map<NetOnPlace, List<NetToken>> takenUp = new HashMap<>();
  private final Map<SystemPlace, List<Net>> netsOn = new HashMap<>();
  private final Map<NetOnPlace, List<FlatEvent>> readers = new HashMap<>();
  private List<Attempt> ruledOut = new ArrayList<>();
  private long workLeft;

  private StructuralUnfolding(
      Model model, List<SystemTransition> live, SingleTokenKinds solo, int maxPlaces) {
    this.model = model;
    this.live = live;
    this.solo = solo;
    Multiset<NetToken> initial = model.initialState().tokens();
    bounds = new BoundConditions(model, RangeAnalysis.UNKNOWN);
    events = new EventTable(live, solo);
    unfolding = new PickUnfolding(model, solo, bounds);
    totals =
        new TokenCountInvariants(
            initial.map(solo::bare),
            solo.marking(initial).filter(FlatPlace.Counter.class::isInstance),
            bounds.limits());
    universe = new DiscoveredTokens(model, initial.map(solo::bare).support(), maxPlaces);
    workLeft = (long) WORK_PER_PLACE * maxPlaces;
  }

  /** Throws an {@link UnfoldingObstacle} if the structure does not suffice. */
  public static FlatNet flatten(
      Model model, List<SystemTransition> live, SingleTokenKinds solo, int maxPlaces) {
    StructuralUnfolding closure = new StructuralUnfolding(model, live, solo, maxPlaces);
    try {
      closure.close();
    } catch (FiringException | UndefinedException e) {
      throw new UnfoldingObstacle(
          "the closure met an error that may be unreachable (" + e.getMessage() + ")");
    } catch (LimitException e) {
      throw new UnfoldingObstacle(
          closure.universe.doesNotClose().reason() + " (" + e.getMessage() + ")");
    }
    return closure.assemble();
  }

  private void close() {
    for (SystemTransition transition : live) {
      if (transition.binders().stream().noneMatch(TransitionVariable.NetsOn.class::isInstance)) {
        bind(transition, binder -> List.of());
      }
    }
    int next = 0;
    int effects = -1;
    while (next < universe.tokens().size() || effects != totals.effects()) {
      if (next < universe.tokens().size()) {
        takeUp(universe.tokens().get(next++));
      } else {
        // New effects have weakened the invariants, which may now allow what they ruled out.
        effects = totals.effects();
        List<Attempt> again = ruledOut;
        ruledOut = new ArrayList<>();
        again.forEach(this::attempt);
      }
    }
  }

  private FlatNet assemble() {
    TransitionAssembly assembly = new TransitionAssembly(model, solo, bounds, events.all());
    return assembly.finish(
        totals.grouped(assembly.places()),
        PlaceCapacities.prove(assembly, totals),
        place -> totals.capacity(place).filter(Rational::isInt).map(Rational::intValueExact));
  }

  private void takeUp(NetToken token) {
    NetOnPlace slot = token.slot();
    boolean isNewSlot = !takenUp.containsKey(slot);
    takenUp.computeIfAbsent(slot, unused -> new ArrayList<>()).add(token);
    for (FlatEvent event : readers.getOrDefault(slot, List.of())) {
      pick(event, Multiset.of(token), event.inputs().minus(Multiset.of(slot)), 0);
    }
    if (isNewSlot) {
      netsOn.computeIfAbsent(slot.place(), unused -> new ArrayList<>()).add(slot.net());
      events.of(slot).forEach(this::register);
      live.forEach(transition -> bindTo(slot, transition));
    }
  }

  /** The bindings in which some variable takes the new slot's net. */
  private void bindTo(NetOnPlace slot, SystemTransition transition) {
    for (TransitionVariable binder : transition.binders()) {
      if (binder instanceof TransitionVariable.NetsOn fixed
          && fixed.places().contains(slot.place())) {
        bind(transition, on -> nets(on, on.equals(fixed) ? List.of(slot.net()) : netsOn(on)));
      }
    }
  }

  private List<Net> netsOn(TransitionVariable.NetsOn binder) {
    return netsOn.getOrDefault(binder.places().get(0), List.of());
  }

  private List<Net> nets(TransitionVariable.NetsOn binder, List<Net> candidates) {
    spend(candidates.size());
    return candidates.stream()
        .filter(
            net ->
                binder.places().stream().allMatch(p -> takenUp.containsKey(new NetOnPlace(p, net))))
        .toList();
  }

  private void bind(
      SystemTransition transition, Function<TransitionVariable.NetsOn, List<Net>> nets) {
    for (VariableBinding binding : events.bindings(transition, nets)) {
      if (!events.knows(transition, binding)) {
        events.of(transition, binding).forEach(this::register);
      }
    }
  }

  private void register(FlatEvent event) {
    for (NetOnPlace slot : event.inputs().support()) {
      readers.computeIfAbsent(slot, unused -> new ArrayList<>()).add(event);
    }
    pick(event, Multiset.<NetToken>empty(), event.inputs(), 0);
  }

  /** Completes a pick in every way. The first missing slot's tokens are tried from an index on. */
  private void pick(
      FlatEvent event, Multiset<NetToken> picked, Multiset<NetOnPlace> missing, int from) {
    if (missing.isEmpty()) {
      spend(1);
      if (PickUnfolding.mayHoldPresets(event, picked)) {
        attempt(new Attempt(event, picked));
      }
      return;
    }
    NetOnPlace slot = missing.support().get(0);
    int needed = missing.count(slot);
    List<NetToken> candidates = takenUp.getOrDefault(slot, List.of());
    for (int i = from; i < candidates.size(); i++) {
      int fewest = i == candidates.size() - 1 ? needed : 1;
      for (int k = needed; k >= fewest; k--) {
        pick(
            event,
            picked.plus(Multiset.of(candidates.get(i), k)),
            missing.minus(Multiset.of(slot, k)),
            k == needed ? 0 : i + 1);
      }
    }
  }

  private void attempt(Attempt attempt) {
    if (!totals.mayHold(attempt.pick, attempt.event.taken())) {
      ruledOut.add(attempt);
      return;
    }
    unfolding.mode(attempt.event, attempt.pick).ifPresent(mode -> add(attempt.event, mode));
    if (bounds.areDoubtful()) {
      throw new UnfoldingObstacle("a bound may have no value for a net-token that the closure met");
    }
  }

  private void add(FlatEvent event, FiringMode mode) {
    event.add(mode);
    totals.add(mode);
    for (Multiset<NetToken> made : mode.outcomes().keySet()) {
      made.support().forEach(token -> universe.add(token, event.event()));
    }
    // Sharing out takes a pass over the outcomes for each mark.
    long passes = mode.outcomes().size() > 1 ? PooledMark.pool(mode.pick()).size() / 4 : 0;
    spend(passes * mode.outcomes().size());
  }

  private void spend(long work) {
    workLeft -= work;
    if (workLeft < 0) {
      throw universe.doesNotClose();
    }
  }
}
