package hornet.flat.unfolding;

import hornet.base.LimitException;
import hornet.base.SourcePosition;
import hornet.flat.firing.AssumedStates;
import hornet.flat.firing.EventTable;
import hornet.flat.firing.FiringMode;
import hornet.flat.firing.FlatEvent;
import hornet.flat.firing.NetStructures;
import hornet.flat.firing.PickUnfolding;
import hornet.flat.firing.StartMarking;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatStart;
import hornet.flat.net.FlatTransition;
import hornet.flat.net.MarkingRanges;
import hornet.flat.net.StateEncoding;
import hornet.flat.net.SymbolicNet;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.range.MarkablePlaces;
import hornet.flat.range.PlaceCapacities;
import hornet.flat.range.PossibleMarkings;
import hornet.flat.range.TokenCountInvariants;
import hornet.flat.rates.RateAssignment;
import hornet.flat.rates.RateStructure;
import hornet.flat.rates.RateVariables;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermSubstitution;
import hornet.flat.translation.StateTranslation;
import hornet.flat.translation.UnfoldingObstacle;
import hornet.flat.unfolding.TransitionAssembly.Draft;
import hornet.model.NetLegend;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * One attempt to flatten a model under a plan: it finds the modes, then the rate variables, then
 * the capacities. It throws {@link PlanChanged} if it has changed the plan.
 */
public final class NetUnfolding {
  /** How often the assumptions of transitions that read the state may be widened. */
  private static final int MAX_PASSES = 40;

  private final UnfoldingPlan plan;
  private final LazyExploration search;
  private final NetStructures structures;
  private final AssumedStates assumed;
  private final StateTranslation translation;
  private final PickUnfolding picks;

  public NetUnfolding(UnfoldingPlan plan, LazyExploration search) {
    this.plan = plan;
    this.search = search;
    structures = new NetStructures(plan);
    assumed = new AssumedStates(plan.layout(), structures);
    translation = new StateTranslation(plan.model(), plan.constants(), assumed);
    picks = new PickUnfolding(plan, structures, translation);
  }

  /**
   * Explores the model only for a range that nothing proves, or an error that nothing rules out.
   * Throws an {@link UnfoldingObstacle} if the net-tokens do not end.
   *
   * @param overshoots tells of a number of net-tokens whether it is plainly too many
   */
  public FlatNet byStructure(int maxPlaces, IntPredicate overshoots) {
    StartMarking start = StartMarking.of(plan, structures, translation);
    assumed.include(start.netTokens());
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      translation.takeDoubts();
      EventTable events = new EventTable(plan, structures, assumed, translation);
      StructuralUnfolding closure = new StructuralUnfolding(plan, start, events, picks, maxPlaces);
      close(closure, overshoots);
      if (!assumed.include(closure.tokens())) {
        Optional<FlatNet> net =
            new Assembly(start, events.all(), closure.tokens()).proved(closure.totals());
        if (net.isPresent()) {
          return net.get();
        }
      }
    }
    throw new UnfoldingObstacle("what its transitions read of the state keeps growing");
  }

  /** Variables hide what a guard may need in order to stop the net-tokens that keep coming. */
  private void close(StructuralUnfolding closure, IntPredicate overshoots) {
    try {
      closure.close(overshoots);
    } catch (LimitException e) {
      throw new UnfoldingObstacle(e.getMessage());
    } catch (UnfoldingObstacle obstacle) {
      SystemPlace last =
          closure.tokens().isEmpty()
              ? null
              : closure.tokens().get(closure.tokens().size() - 1).place();
      String reason = "as variables they would leave the nets without end";
      if (last != null && !plan.layout().variableRates(last).isEmpty()) {
        throw plan.listRates(last, plan.layout().variableRates(last), reason);
      }
      if (last != null
          && plan.layout().countingHolderOf(last).filter(h -> !h.isWholeKind()).isPresent()) {
        throw plan.listMarks(last, reason);
      }
      throw obstacle;
    }
  }

  /** The plan must {@linkplain UnfoldingPlan#useReachableStates use the reachable states}. */
  public FlatNet byReachableStates(String reason) {
    StartMarking start = StartMarking.of(plan, structures, translation);
    StateEncoding listed = new StateEncoding(plan.layout(), Map.of());
    Map<FlatPlace, FlatTerm> capacities = search.capacities(reason, listed::marking);
    capacities.forEach(
        (place, most) -> assumed.include(place, FlatTerms.value(most).intValueExact()));
    List<NetToken> tokens =
        capacities.keySet().stream().flatMap(p -> FlatPlace.tokenOf(p).stream()).toList();
    tokens.forEach(token -> structures.slot(token.place(), SymbolicNet.of(token.net())));
    plan.constants()
        .fix(structures.subterms(), SourcePosition.NONE, "the model's nets had to be listed");
    assumed.include(tokens);
    EventTable events = new EventTable(plan, structures, assumed, translation);
    new ReachableUnfolding(plan, events, picks).unfold(search.states(reason));
    Assembly assembly = new Assembly(start, events.all(), tokens);
    assembly.fixWhatDecidesTheStates(reason);
    Map<SystemPlace, Integer> most = new HashMap<>();
    search
        .states(reason)
        .forEach(
            s -> s.tokens().map(NetToken::place).forEach((p, n) -> most.merge(p, n, Math::max)));
    return assembly.finish(
        new MarkingRanges(capacities, plan.layout()),
        place -> Optional.ofNullable(most.get(place)));
  }

  /** The net of some events, as drafts. */
  private final class Assembly {
    private final RateVariables variables;
    private final Map<FlatPlace, FlatTerm> initial;
    private final List<List<Draft>> draftsByEvent;
    private final StateEncoding encoding;
    private Optional<String> measuredBecause = Optional.empty();

    Assembly(StartMarking start, List<FlatEvent> events, List<NetToken> tokens) {
      List<FiringMode> modes = events.stream().flatMap(event -> event.modes().stream()).toList();
      List<RateAssignment> assignments = new ArrayList<>(start.rates());
      modes.forEach(
          mode -> mode.rates().stream().filter(a -> !a.changesNothing()).forEach(assignments::add));
      variables = new RateVariables(plan, assignments, this::reachedRates);
      initial = new TreeMap<>(start.tokens());
      start.rates().forEach(assignment -> initial.putAll(variables.tokensAfter(assignment)));
      initial.values().removeIf(FlatTerm.ZERO::equals);
      draftsByEvent =
          events.stream()
              .map(new TransitionAssembly(plan, structures, variables, tokens)::drafts)
              .toList();
      Map<NetOnPlace, SymbolicNet> nets = new HashMap<>();
      TermSubstitution rates = variables.substitution();
      for (NetToken token : tokens) {
        nets.computeIfAbsent(token.slot(), slot -> structures.netOn(slot).map(rates::apply));
      }
      encoding = new StateEncoding(plan.layout(), nets);
      measuredBecause.ifPresent(this::fixWhatDecidesTheStates);
    }

    /** The net, unless its capacities have widened the assumptions. */
    Optional<FlatNet> proved(TokenCountInvariants totals) {
      PlaceCapacities proof = new PlaceCapacities(initial, drafts(), totals, plan.layout());
      Map<FlatPlace, FlatTerm> capacities = new HashMap<>(proof.proved());
      String reason = "";
      if (!proof.unproved().isEmpty()) {
        String place = proof.unproved().get(0).describe(new NetLegend(plan.model()));
        reason = "no invariant or bound limits the place '" + place + "'";
        plan.constants().fixUnlessOpen(proof.obstacles());
        fixWhatDecidesTheStates(reason);
        Map<FlatPlace, FlatTerm> reached =
            search.capacities(reason, new StateEncoding(plan.layout(), Map.of())::marking);
        assumed
            .rangesRead()
            .forEach(p -> capacities.putIfAbsent(p, reached.getOrDefault(p, FlatTerm.ZERO)));
      }
      if (widenAssumptions(capacities)) {
        return Optional.empty();
      }
      if (!proof.unproved().isEmpty()) {
        capacities.clear();
        capacities.putAll(search.capacities(reason, encoding::marking));
      }
      variables.checkRanges(
          place -> FlatTerms.value(capacities.getOrDefault(place, FlatTerm.ZERO)));
      FlatNet net =
          finish(
              new MarkingRanges(capacities, plan.layout()),
              place ->
                  totals
                      .most(List.of(new TokenCountInvariants.TokensOn(place)))
                      .filter(most -> most instanceof FlatTerm.Constant c && c.value().isInt())
                      .map(most -> FlatTerms.value(most).intValueExact()));
      ruleOutErrors(net);
      return Optional.of(net);
    }

    private boolean widenAssumptions(Map<FlatPlace, FlatTerm> capacities) {
      boolean hasWidened = false;
      for (FlatPlace place : assumed.rangesRead()) {
        FlatTerm most = capacities.getOrDefault(place, FlatTerm.ZERO);
        plan.constants()
            .fix(
                Subterms.of(most),
                SourcePosition.NONE,
                "it limits a count whose values are listed");
        hasWidened |= assumed.include(place, FlatTerms.value(most).intValueExact());
      }
      return hasWidened;
    }

    /** Only the engine can tell whether a state without a value is reached; it throws if one is. */
    private void ruleOutErrors(FlatNet net) {
      TermSubstitution rates = variables.substitution();
      List<FlatCondition> doubts =
          translation.takeDoubts().stream().distinct().map(rates::apply).toList();
      if (new PossibleMarkings(net).maySatisfyAny(doubts)) {
        search.space(
            "a transition or a bound may have an error in some state; if it divides, test the divisor first");
      }
    }

    private Stream<List<FlatTerm>> reachedRates(RateStructure structure) {
      String reason =
          "nothing limits how far a rate of " + structure.holder().describe() + " falls";
      measuredBecause = Optional.of(reason);
      Set<NetOnPlace> slots = new HashSet<>();
      for (NetOnPlace slot : structures.slotsOf(structure)) {
        slots.add(new NetOnPlace(slot.place(), plan.layout().structureOf(slot)));
      }
      return search
          .states(reason)
          .flatMap(state -> state.tokens().map(NetToken::slot).support().stream())
          .distinct()
          .filter(
              slot -> slots.contains(new NetOnPlace(slot.place(), plan.layout().structureOf(slot))))
          .map(slot -> structure.ratesOf(SymbolicNet.of(slot.net())));
    }

    private List<FlatTransition> drafts() {
      return draftsByEvent.stream()
          .flatMap(List::stream)
          .map(d -> d.transition().onlyWhere(d.facts()))
          .toList();
    }

    void fixWhatDecidesTheStates(String reason) {
      plan.constants().fixWhatDecidesTheStates(drafts(), initial.values(), reason);
    }

    FlatNet finish(MarkingRanges ranges, Function<SystemPlace, Optional<Integer>> mostTokens) {
      TransitionSimplifier simplifier =
          new TransitionSimplifier(plan.model(), plan.layout(), ranges, mostTokens);
      List<FlatTransition> transitions =
          draftsByEvent.stream().flatMap(drafts -> simplifier.finish(drafts).stream()).toList();
      MarkingRanges used = ranges.only(MarkablePlaces.of(initial.keySet(), transitions));
      if (used.places().size() < ranges.places().size()) {
        return finish(used, mostTokens);
      }
      return new FlatNet(
          plan.model(),
          encoding,
          ranges,
          transitions,
          List.of(new FlatStart(FlatTerm.ONE, initial, false)),
          List.of(),
          plan.unfoldedKinds());
    }
  }
}
