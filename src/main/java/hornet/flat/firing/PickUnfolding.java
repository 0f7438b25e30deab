package hornet.flat.firing;

import static java.util.Objects.requireNonNull;

import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.engine.rule.MarkSharing;
import hornet.engine.rule.PooledMark;
import hornet.flat.firing.EventEffect.Output;
import hornet.flat.firing.FiringMode.Outcome;
import hornet.flat.net.SymbolicNet;
import hornet.flat.net.TokenLayout;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.rates.RateAssignment;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.TokenHolder;
import hornet.flat.translation.PartialValue;
import hornet.flat.translation.StateTranslation;
import hornet.flat.translation.SymbolicMarks;
import hornet.flat.translation.TranslationScope;
import hornet.model.Kind;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The firing rule for one pick, with no state around it. What it would ask of marks that are
 * counted becomes a guard, and what it does to them a change to their counters.
 */
public final class PickUnfolding {
  private final UnfoldingPlan plan;
  private final TokenLayout layout;
  private final NetStructures structures;
  private final StateTranslation translation;
  private final BoundConditions bounds;

  public PickUnfolding(UnfoldingPlan plan, NetStructures structures, StateTranslation translation) {
    this.plan = plan;
    this.layout = plan.layout();
    this.structures = structures;
    this.translation = translation;
    this.bounds = new BoundConditions(plan, translation);
  }

  /** The modes of a pick that the event {@linkplain FlatEvent#mayFireWith may fire with}. */
  public List<FiringMode> modes(FlatEvent event, Multiset<NetToken> pick) {
    if (crowdsAHolder(Multiset.copyOf(event.inputs().taken()).plus(pick).map(NetToken::place))) {
      return List.of();
    }
    return event.effects(e -> EventEffect.of(e, plan, structures, translation)).stream()
        .flatMap(effect -> new Mode(event, effect, pick).build().stream())
        .toList();
  }

  private boolean crowdsAHolder(Multiset<SystemPlace> tokens) {
    Multiset<TokenHolder> held =
        tokens
            .filter(p -> layout.holderOf(p).isPresent())
            .map(p -> layout.holderOf(p).orElseThrow());
    return held.size() > held.support().size();
  }

  /** One mode in the making. */
  private final class Mode {
    private final FlatEvent event;
    private final EventEffect effect;
    private final Multiset<NetToken> taken;
    private final Multiset<NetToken> pick;
    private final List<FlatTerm> servers;
    private final Map<Kind, SymbolicMarks> pools = new LinkedHashMap<>();
    private TranslationScope scope;

    Mode(FlatEvent event, EventEffect effect, Multiset<NetToken> pick) {
      this.event = event;
      this.effect = effect;
      this.taken = Multiset.copyOf(event.inputs().taken());
      this.pick = pick;
      this.servers = new ArrayList<>(effect.servers());
      this.scope = TranslationScope.EMPTY.given(effect.guard());
    }

    Optional<FiringMode> build() {
      event
          .inputs()
          .varying()
          .forEach(
              (place, more) -> {
                FlatTerm all =
                    FlatTerms.sum(more, FlatTerms.of(pick.map(layout::placeOf).count(place)));
                scope =
                    scope.given(
                        FlatConditions.atLeast(
                            FlatTerms.difference(FlatTerms.tokens(place), all), 0));
              });
      fireInPools();
      if (scope.isImpossible()) {
        return Optional.empty();
      }
      FlatCondition guard = scope.path();
      scope = scope.given(FlatConditions.covers(taken.plus(pick).map(layout::placeOf)));
      effect
          .factors()
          .forEach(factor -> translation.doubt(scope.given(FlatConditions.isNegative(factor))));
      Multiset.Builder<SystemPlace> filled = Multiset.builder();
      effect.outputs().forEach(output -> filled.add(output.slot().place(), output.copies()));
      boolean alwaysCuts = crowdsAHolder(filled.build()) || bounds.areBrokenBy(filled.build());
      Map<Output, SymbolicMarks> counted = alwaysCuts ? Map.of() : countedMarks();
      List<Outcome> outcomes = alwaysCuts ? List.of() : outcomes(counted);
      return Optional.of(
          new FiringMode(
              effect,
              taken,
              pick,
              guard,
              FlatTerms.product(servers),
              outcomes.isEmpty() ? Map.of() : changes(counted),
              outcomes.isEmpty() ? List.of() : assignments(guard, outcomes),
              outcomes));
    }

    /** No mark may vanish: a place that no new net-token has must be left empty. */
    private void fireInPools() {
      pick.forEach(
          (token, n) ->
              pools.put(
                  token.place().kind(),
                  poolOf(token.place().kind())
                      .plus(SymbolicMarks.of(token, layout), FlatTerms.of(n))));
      Multiset<Event.Move> moves = event.event().moves().filter(move -> move.token().isEmpty());
      moves.support().forEach(move -> pools.putIfAbsent(move.net().kind(), SymbolicMarks.NONE));
      pools.replaceAll(
          (kind, pool) -> {
            ObjectFiring firing =
                new ObjectFiring(pool, moves.filter(m -> m.net().kind().equals(kind)));
            servers.add(firing.busyServers());
            scope = scope.given(firing.enabling());
            SymbolicMarks after = firing.after();
            List<Net> sharers = sharers(kind).stream().map(output -> output.slot().net()).toList();
            Collection<String> doubtful =
                sharers.isEmpty() ? after.places() : after.placesOutside(sharers.get(0));
            for (String place : doubtful) {
              if (sharers.stream().noneMatch(net -> net.hasPlace(place))) {
                scope = scope.given(FlatConditions.atMost(after.on(place), 0));
              }
            }
            return after;
          });
    }

    private SymbolicMarks poolOf(Kind kind) {
      return pools.getOrDefault(kind, SymbolicMarks.NONE);
    }

    private List<Output> sharers(Kind kind) {
      return effect.outputs().stream()
          .filter(output -> output.marks().isEmpty() && output.slot().place().kind().equals(kind))
          .toList();
    }

    /** The marks of the new net-tokens that count theirs. Each mark must have one taker. */
    private Map<Output, SymbolicMarks> countedMarks() {
      Map<Output, SymbolicMarks> counted = new LinkedHashMap<>();
      for (Output output : effect.outputs()) {
        SystemPlace place = output.slot().place();
        if (layout.hasCounters(place)) {
          SymbolicMarks pool = poolOf(place.kind());
          SymbolicMarks marks =
              output.marks().orElseGet(() -> pool.without(pool.placesOutside(output.slot().net())));
          for (Output rival :
              output.marks().isEmpty() ? sharers(place.kind()) : List.<Output>of()) {
            if (!rival.equals(output)
                && rival.slot().net().places().stream()
                    .anyMatch(p -> !pinned(marks.on(p)).equals(FlatTerm.ZERO))) {
              throw plan.listMarks(place, describe() + " shares them out among several net-tokens");
            }
          }
          counted.put(output, marks);
        }
      }
      return counted;
    }

    private List<Outcome> outcomes(Map<Output, SymbolicMarks> counted) {
      Multiset.Builder<NetOnPlace> sharing = Multiset.builder();
      Multiset.Builder<NetToken> settled = Multiset.builder();
      Map<NetOnPlace, SymbolicNet> nets = new HashMap<>();
      for (Output output : effect.outputs()) {
        nets.put(output.slot(), output.net());
        if (counted.containsKey(output) || output.marks().isPresent()) {
          Multiset<String> marks =
              counted.containsKey(output)
                  ? Multiset.<String>empty()
                  : output.marks().orElseThrow().asKnown();
          settled.add(output.slot().with(marks), output.copies());
        } else {
          sharing.add(output.slot(), output.copies());
        }
      }
      Multiset<PooledMark> pool =
          PooledMark.pool(pick)
              .minus(event.listed(ObjectTransition::pre, layout))
              .plus(event.listed(ObjectTransition::post, layout));
      Map<NetOnPlace, SymbolicMarks> marks = new HashMap<>();
      counted.forEach((output, its) -> marks.put(output.slot(), its));
      List<Outcome> outcomes = new ArrayList<>();
      MarkSharing.outcomes(pool, sharing.build())
          .forEach(
              (shared, probability) -> {
                Multiset<NetToken> made = shared.plus(settled.build());
                FlatCondition keeps =
                    bounds.areKeptBy(
                        scope,
                        made,
                        token ->
                            new PartialValue.Token(
                                requireNonNull(nets.get(token.slot())),
                                marks.getOrDefault(
                                    token.slot(), SymbolicMarks.of(token.marking()))));
                if (!scope.given(keeps).isImpossible()) {
                  outcomes.add(new Outcome(made, probability, keeps, withoutWhatHeld(keeps)));
                }
              });
      return outcomes;
    }

    /**
     * The net-tokens that it takes have kept the bounds, which may answer some of what is asked.
     */
    private FlatCondition withoutWhatHeld(FlatCondition asked) {
      if (asked.equals(FlatCondition.TRUE) || asked.equals(FlatCondition.FALSE)) {
        return asked;
      }
      FlatCondition held =
          bounds.areKeptBy(
              scope,
              taken.plus(pick),
              token ->
                  new PartialValue.Token(
                      structures.netOn(token.slot()), SymbolicMarks.of(token, layout)));
      return FlatConditions.all(
          FlatConditions.conjunctsOf(asked).stream()
              .filter(part -> !FlatConditions.all(held, part.negate()).equals(FlatCondition.FALSE))
              .toList());
    }

    private Map<FlatPlace, FlatTerm> changes(Map<Output, SymbolicMarks> counted) {
      Map<TokenHolder, SymbolicMarks> before = new TreeMap<>();
      Map<TokenHolder, SymbolicMarks> after = new TreeMap<>();
      for (NetToken token : taken.plus(pick).support()) {
        layout
            .countingHolderOf(token.place())
            .ifPresent(h -> before.put(h, SymbolicMarks.of(token, layout)));
      }
      before.keySet().forEach(holder -> after.put(holder, SymbolicMarks.NONE));
      counted.forEach(
          (output, marks) ->
              after.put(layout.holderOf(output.slot().place()).orElseThrow(), marks));
      Map<FlatPlace, FlatTerm> changes = new TreeMap<>(effect.varying());
      event
          .inputs()
          .varying()
          .forEach(
              (place, n) ->
                  changes.merge(place, FlatTerms.difference(FlatTerm.ZERO, n), FlatTerms::sum));
      after.forEach(
          (holder, marks) ->
              marks
                  .changesFrom(before.getOrDefault(holder, SymbolicMarks.NONE))
                  .forEach(
                      (place, change) ->
                          changes.put(new FlatPlace.Counter(holder, place), change)));
      changes.replaceAll((place, change) -> pinned(change));
      changes.forEach(
          (place, change) -> {
            if (!plan.allowsVariables() && !(change instanceof FlatTerm.Constant)) {
              throw plan.listMarks(
                  ((FlatPlace.Counter) place).holder().places().get(0),
                  describe() + " changes them by no constant number");
            }
          });
      return changes;
    }

    /** With the values that the guard leaves to single places, at their least 0. */
    private FlatTerm pinned(FlatTerm term) {
      return term instanceof FlatTerm.Constant
          ? term
          : RangeAnalysis.UNKNOWN.given(scope.path()).simplify(term);
    }

    private List<RateAssignment> assignments(FlatCondition guard, List<Outcome> outcomes) {
      if (effect.outputs().stream().allMatch(o -> structures.variableRatesOf(o.slot()).isEmpty())) {
        return List.of();
      }
      List<FlatCondition> given = new ArrayList<>(List.of(guard));
      given.add(FlatConditions.any(outcomes.stream().map(Outcome::keepsBounds).toList()));
      effect.factors().forEach(factor -> given.add(FlatConditions.isPositive(factor)));
      return effect.outputs().stream()
          .flatMap(
              o -> structures.assignment(o.slot(), o.net(), FlatConditions.all(given)).stream())
          .toList();
    }

    private String describe() {
      return ModelNotation.name(((Event.OfSystem) event.event()).transition().name());
    }
  }
}
