package hornet.flat.unfolding;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.rule.PooledMark;
import hornet.flat.firing.EventTable;
import hornet.flat.firing.FiringMode;
import hornet.flat.firing.FlatEvent;
import hornet.flat.firing.PickUnfolding;
import hornet.flat.firing.StartMarking;
import hornet.flat.net.TokenLayout;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.range.TokenCountInvariants;
import hornet.flat.range.TokenCountInvariants.Total;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.projection.LinearForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * Finds a model's events and modes by its structure: starting from the initial net-tokens, it fires
 * every event on every pick that the invariants allow, until no new net-token comes of it. Each
 * pick is tried once, when the last of its net-tokens is taken up, so the work follows the flat net
 * and not the states.
 */
final class StructuralUnfolding {
  /** The picks and outcomes that may be tried for each place allowed. */
  private static final int WORK_PER_PLACE = 12;

  private static final int FEW_EFFECTS = 60;

  /** Something to do if one state may hold the tokens. */
  private record Attempt(Multiset<FlatPlace> tokens, Runnable action) {}

  private final UnfoldingPlan plan;
  private final TokenLayout layout;
  private final EventTable events;
  private final PickUnfolding unfolding;
  private final TokenCountInvariants totals;
  private final DiscoveredTokens discovered;
  private final Map<NetOnPlace, List<NetToken>> takenUp = new HashMap<>();
  private final Map<SystemPlace, List<NetToken>> tokensOn = new HashMap<>();
  private final Map<SystemPlace, List<NetToken>> netsOn = new HashMap<>();
  private final Map<SystemPlace, Set<SystemTransition>> binders = new HashMap<>();
  private final Map<NetOnPlace, List<FlatEvent>> readers = new HashMap<>();
  private List<Attempt> ruledOut = new ArrayList<>();
  private long workLeft;

  StructuralUnfolding(
      UnfoldingPlan plan,
      StartMarking start,
      EventTable events,
      PickUnfolding unfolding,
      int maxPlaces) {
    this.plan = plan;
    this.layout = plan.layout();
    this.events = events;
    this.unfolding = unfolding;
    totals = new TokenCountInvariants(inTotals(start.tokens()), plan.limits().onTotals());
    discovered = new DiscoveredTokens(plan.model(), start.netTokens(), maxPlaces);
    workLeft = (long) WORK_PER_PLACE * maxPlaces;
  }

  /** The bare net-tokens that were found. */
  List<NetToken> tokens() {
    return discovered.tokens();
  }

  /** They hold for the modes that were found. */
  TokenCountInvariants totals() {
    return totals;
  }

  /**
   * Throws an {@link UnfoldingObstacle} if it does not end.
   *
   * @param overshoots tells of a number of net-tokens whether it is plainly too many
   */
  void close(IntPredicate overshoots) {
    for (SystemTransition transition : plan.live()) {
      List<SystemPlace> sources = EventTable.sources(transition);
      sources.forEach(
          p -> binders.computeIfAbsent(p, unused -> new LinkedHashSet<>()).add(transition));
      if (sources.isEmpty()) {
        bind(transition, List.of());
      }
    }
    int next = 0;
    int effects = -1;
    do {
      while (next < tokens().size() || effects != totals.effects()) {
        if (next < tokens().size()) {
          takeUp(tokens().get(next++));
          if (overshoots.test(next)) {
            throw discovered.doesNotClose();
          }
        } else {
          // New effects have weakened the invariants, which may now allow what they ruled out.
          effects = totals.effects();
          takeRuledOut().forEach(this::attempt);
        }
      }
    } while (admitForOtherValues());
  }

  private List<Attempt> takeRuledOut() {
    List<Attempt> taken = ruledOut;
    ruledOut = new ArrayList<>();
    return taken;
  }

  /** What only the values of constants rule out must be in the net, or else they fix its shape. */
  private boolean admitForOtherValues() {
    boolean hasAdmitted = false;
    Supplier<TokenCountInvariants> general = Suppliers.memoize(totals::withoutConstants);
    for (Attempt attempt : takeRuledOut()) {
      FlatTerm room = room(attempt.tokens, totals).orElse(FlatTerm.ONE);
      if (isNone(room)
          && (room instanceof FlatTerm.Constant
              || room(attempt.tokens, general.get())
                  .filter(StructuralUnfolding::isNone)
                  .isPresent())) {
        ruledOut.add(attempt);
        continue;
      }
      if (attempt.tokens.support().stream().anyMatch(StructuralUnfolding::isListed)) {
        plan.constants().fixUnlessOpen(Subterms.of(room));
      }
      attempt.action.run();
      hasAdmitted = true;
    }
    return hasAdmitted;
  }

  private void takeUp(NetToken token) {
    NetOnPlace slot = token.slot();
    boolean isNewSlot = !takenUp.containsKey(slot);
    takenUp.computeIfAbsent(slot, unused -> new ArrayList<>()).add(token);
    tokensOn.computeIfAbsent(slot.place(), unused -> new ArrayList<>()).add(token);
    for (FlatEvent event : List.copyOf(readers.getOrDefault(slot, List.of()))) {
      if (hasTokensFor(event)) {
        pick(event, Multiset.of(token), event.inputs().slots().minus(Multiset.of(slot)), 0);
      }
    }
    NetToken unmarked = slot.with(Multiset.<String>empty());
    if (isNewSlot) {
      netsOn.computeIfAbsent(slot.place(), unused -> new ArrayList<>()).add(unmarked);
      events.of(slot).forEach(this::register);
    }
    for (SystemTransition transition : binders.getOrDefault(slot.place(), Set.of())) {
      List<SystemPlace> sources = EventTable.sources(transition);
      for (int i = 0; i < sources.size(); i++) {
        boolean isTake = i < transition.takes().size();
        if (sources.get(i).equals(slot.place()) && (isTake || isNewSlot)) {
          bindWith(transition, i, isTake ? token : unmarked);
        }
      }
    }
  }

  /** The bindings in which one of a transition's sources gives a new net-token or net. */
  private void bindWith(SystemTransition transition, int source, NetToken token) {
    List<List<NetToken>> domains = new ArrayList<>();
    for (SystemPlace place : EventTable.sources(transition)) {
      boolean isTake = domains.size() < transition.takes().size();
      domains.add(
          domains.size() == source
              ? List.of(token)
              : (isTake ? tokensOn : netsOn).getOrDefault(place, List.of()));
    }
    spend(domains.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b));
    Lists.cartesianProduct(domains).forEach(bound -> bind(transition, List.copyOf(bound)));
  }

  private void bind(SystemTransition transition, List<NetToken> bound) {
    Multiset<NetToken> taken = Multiset.copyOf(bound.subList(0, transition.takes().size()));
    attempt(
        new Attempt(
            taken.map(layout::placeOf),
            () -> {
              if (!events.knows(transition, bound)) {
                events.of(transition, bound).forEach(this::register);
              }
            }));
  }

  private void register(FlatEvent event) {
    for (NetOnPlace slot : event.inputs().slots().support()) {
      readers.computeIfAbsent(slot, unused -> new ArrayList<>()).add(event);
    }
    if (hasTokensFor(event)) {
      pick(event, Multiset.<NetToken>empty(), event.inputs().slots(), 0);
    }
  }

  private boolean hasTokensFor(FlatEvent event) {
    return takenUp.keySet().containsAll(event.inputs().slots().support());
  }

  /** Completes a pick in every way. The first missing slot's tokens are tried from an index on. */
  private void pick(
      FlatEvent event, Multiset<NetToken> picked, Multiset<NetOnPlace> missing, int from) {
    if (missing.isEmpty()) {
      spend(1);
      if (event.mayFireWith(picked)) {
        Multiset<FlatPlace> tokens =
            Multiset.copyOf(event.inputs().taken()).plus(picked).map(layout::placeOf);
        attempt(new Attempt(tokens, () -> fire(event, picked, tokens)));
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

  private void fire(FlatEvent event, Multiset<NetToken> pick, Multiset<FlatPlace> tokens) {
    for (FiringMode mode : unfolding.modes(event, pick)) {
      Multiset<FlatPlace> needed =
          FlatConditions.leastTokens(
              FlatConditions.all(FlatConditions.covers(tokens), mode.guard()));
      attempt(new Attempt(needed, () -> add(event, mode)));
    }
  }

  private void attempt(Attempt attempt) {
    if (room(attempt.tokens, totals).filter(StructuralUnfolding::isNone).isPresent()) {
      ruledOut.add(attempt);
    } else {
      attempt.action.run();
    }
  }

  /** Solving the equation is what keeps merges from doubling the marks for ever, but it is dear. */
  private static Optional<FlatTerm> room(Multiset<FlatPlace> tokens, TokenCountInvariants totals) {
    LinearForm<Total> needed = LinearForm.zero();
    for (FlatPlace place : tokens.support()) {
      needed = needed.plus(Rational.of(tokens.count(place)), TokenCountInvariants.totalsOf(place));
    }
    boolean isWorthSolving =
        tokens.size() > 1
            && (totals.effects() <= FEW_EFFECTS
                || tokens.support().stream().anyMatch(StructuralUnfolding::isListed));
    return isWorthSolving || !totals.areMarkable(needed) ? totals.room(needed) : Optional.empty();
  }

  private static boolean isNone(FlatTerm room) {
    return FlatTerms.value(room).signum() <= 0;
  }

  private static boolean isListed(FlatPlace place) {
    return place instanceof FlatPlace.Whole whole && !whole.token().marking().isEmpty();
  }

  private void add(FlatEvent event, FiringMode mode) {
    event.add(mode);
    // All the outcomes of a mode have one effect on the totals.
    mode.outcomes().stream()
        .limit(1)
        .forEach(first -> totals.add(inTotals(mode.changes(first, layout))));
    for (FiringMode.Outcome outcome : mode.outcomes()) {
      outcome.made().support().forEach(token -> discovered.add(token, event.event()));
    }
    for (FlatPlace place : mode.changes().keySet()) {
      FlatPlace.tokenOf(place).ifPresent(black -> discovered.add(black, event.event()));
    }
    // Sharing out takes a pass over the outcomes for each mark.
    long passes = mode.outcomes().size() > 1 ? PooledMark.pool(mode.pick()).size() / 4 : 0;
    spend((double) (passes * mode.outcomes().size()));
  }

  private static Map<Total, FlatTerm> inTotals(Map<FlatPlace, FlatTerm> tokens) {
    Map<Total, FlatTerm> totals = new LinkedHashMap<>();
    tokens.forEach(
        (place, n) ->
            TokenCountInvariants.totalsOf(place)
                .weights()
                .forEach(
                    (total, each) ->
                        totals.merge(total, FlatTerms.scale(each, n), FlatTerms::sum)));
    return totals;
  }

  private void spend(double work) {
    workLeft = (long) ((double) workLeft - work);
    if (workLeft < 0) {
      throw discovered.doesNotClose();
    }
  }
}
