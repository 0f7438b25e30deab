package hornet.flat.firing;

import static java.util.Objects.requireNonNull;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.engine.Event;
import hornet.engine.Event.Move;
import hornet.flat.firing.FlatEvent.RatedMove;
import hornet.flat.net.SymbolicNet;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.translation.PartialValue;
import hornet.flat.translation.StateTranslation;
import hornet.flat.translation.StateView;
import hornet.flat.translation.TranslationScope;
import hornet.model.Expr;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.RateSharing;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.TransitionVariable;
import hornet.model.VariableBinding;
import hornet.projection.TokenFlow;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The events met so far, each made once. */
public final class EventTable {
  private final UnfoldingPlan plan;
  private final NetStructures structures;
  private final StateView view;
  private final StateTranslation translation;
  private final Map<String, Map<List<NetToken>, List<FlatEvent>>> ofSystem = new LinkedHashMap<>();
  private final Map<NetOnPlace, List<FlatEvent>> ofObjects = new LinkedHashMap<>();

  public EventTable(
      UnfoldingPlan plan, NetStructures structures, StateView view, StateTranslation translation) {
    this.plan = plan;
    this.structures = structures;
    this.view = view;
    this.translation = translation;
    plan.live().forEach(transition -> ofSystem.put(transition.name(), new LinkedHashMap<>()));
  }

  /**
   * The places from which a transition's variables get their values: those of its {@code take}s,
   * then the first of each {@code in} variable.
   */
  public static List<SystemPlace> sources(SystemTransition transition) {
    return Stream.concat(
            transition.takes().stream().map(SystemTransition.Take::place),
            transition.binders().stream()
                .flatMap(
                    b ->
                        b instanceof TransitionVariable.NetsOn on
                            ? on.places().stream().limit(1)
                            : Stream.empty()))
        .toList();
  }

  public boolean knows(SystemTransition transition, List<NetToken> bound) {
    return byTokens(transition).containsKey(bound);
  }

  /**
   * The events of a transition.
   *
   * @param bound a bare net-token from each of its {@link #sources}; unmarked for an {@code in}
   */
  public List<FlatEvent> of(SystemTransition transition, List<NetToken> bound) {
    return byTokens(transition).computeIfAbsent(bound, unused -> make(transition, bound));
  }

  /** The events that a net has by itself. */
  public List<FlatEvent> of(NetOnPlace slot) {
    return ofObjects.computeIfAbsent(slot, this::make);
  }

  /** Those of the system transitions, in the model's order, and then those of the nets. */
  public List<FlatEvent> all() {
    return Stream.concat(
            ofSystem.values().stream().flatMap(events -> events.values().stream()),
            ofObjects.values().stream())
        .flatMap(List::stream)
        .toList();
  }

  private Map<List<NetToken>, List<FlatEvent>> byTokens(SystemTransition transition) {
    return requireNonNull(ofSystem.get(transition.name()));
  }

  private List<FlatEvent> make(NetOnPlace slot) {
    FlatEvent.Inputs inputs = new FlatEvent.Inputs(List.of(), Multiset.of(slot), Map.of());
    return Synchronisations.offers(
            Optional.empty(), structures.netOn(slot), slot.net(), Optional.empty())
        .stream()
        .map(
            offer ->
                new FlatEvent(
                    new Event.OfObject(slot, offer.move().transition()),
                    TranslationScope.EMPTY,
                    inputs,
                    List.of(offer),
                    plan.layout()))
        .toList();
  }

  private List<FlatEvent> make(SystemTransition transition, List<NetToken> bound) {
    List<NetToken> taken = bound.subList(0, transition.takes().size());
    Multiset<NetToken> needed =
        Multiset.copyOf(taken)
            .plus(
                TokenFlow.of(transition)
                    .taken()
                    .filter(SystemPlace::isBlack)
                    .map(FlatPlace::blackToken));
    TranslationScope start =
        TranslationScope.EMPTY.given(FlatConditions.covers(needed.map(plan.layout()::placeOf)));
    for (NetToken token : bound) {
      if (plan.layout().hasCounters(token.place())) {
        start = start.given(FlatConditions.covers(Multiset.of(plan.layout().placeOf(token))));
      }
    }
    Iterator<NetToken> next = bound.iterator();
    for (SystemTransition.Take take : transition.takes()) {
      start = start.with(take.token(), view.token(next.next()));
    }
    List<TranslationScope> scopes = List.of(start);
    for (TransitionVariable binder : transition.binders()) {
      Optional<PartialValue> net =
          binder instanceof TransitionVariable.NetsOn
              ? Optional.of(PartialValue.of(structures.netOn(next.next().slot())))
              : Optional.empty();
      scopes =
          scopes.stream()
              .flatMap(
                  scope ->
                      net.map(value -> Stream.of(scope.with(binder.variable(), value)))
                          .orElseGet(() -> inCases(scope, split -> choices(binder, split))))
              .toList();
    }
    return scopes.stream()
        .flatMap(scope -> inCases(scope, s -> events(transition, taken, s)))
        .toList();
  }

  private <T> Stream<T> inCases(TranslationScope scope, Function<CaseSplit, List<T>> code) {
    return CaseSplit.all(translation, plan, scope, code).stream().flatMap(List::stream);
  }

  /** A scope for each value of a {@code for}. A value counts where no earlier one equals it. */
  private List<TranslationScope> choices(TransitionVariable binder, CaseSplit split) {
    List<PartialValue> values = new ArrayList<>();
    if (binder instanceof TransitionVariable.Range range) {
      List<Expr> ends = new ArrayList<>();
      for (Expr end : range.terms()) {
        Rational number = split.number(split.value(end).asTerm(), end.position());
        split.demand(FlatConditions.of(number.isWhole()));
        ends.add(Expr.number(number));
      }
      TransitionVariable known =
          new TransitionVariable.Range(range.variable(), ends.get(0), ends.get(1));
      return new TermEvaluator()
          .domain(known, VariableBinding.EMPTY, place -> List.of()).stream()
              .map(value -> split.scope().with(binder.variable(), new PartialValue.Known(value)))
              .toList();
    }
    for (Expr term : binder.terms()) {
      PartialValue value = split.value(term);
      values.add(
          value instanceof PartialValue.Numeric ? value : split.definite(value, term.position()));
    }
    List<TranslationScope> scopes = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      TranslationScope scope = split.scope().with(binder.variable(), values.get(i));
      for (PartialValue earlier : values.subList(0, i)) {
        SourcePosition at = binder.terms().get(i).position();
        scope = scope.given(translation.areEqual(earlier, values.get(i), at).negate());
      }
      scopes.add(scope);
    }
    return scopes.stream().filter(scope -> !scope.isImpossible()).toList();
  }

  private List<FlatEvent> events(
      SystemTransition transition, List<NetToken> taken, CaseSplit split) {
    transition.guard().ifPresent(guard -> split.require(split.value(guard).asCondition()));
    FlatEvent.Inputs inputs = inputs(transition, taken, split);
    List<List<RatedMove>> choices = Synchronisations.of(transition, split, translation);
    VariableBinding binding = sampleBinding(transition, taken, split.scope());
    List<FlatEvent> events = new ArrayList<>();
    for (List<RatedMove> moves : choices) {
      Multiset<Move> samples = Multiset.copyOf(moves.stream().map(RatedMove::move).toList());
      Event event = new Event.OfSystem(transition, binding, samples);
      events.add(new FlatEvent(event, split.scope(), inputs, moves, plan.layout()));
    }
    return events;
  }

  private FlatEvent.Inputs inputs(
      SystemTransition transition, List<NetToken> taken, CaseSplit split) {
    Multiset.Builder<NetOnPlace> slots = Multiset.builder();
    Map<FlatPlace, FlatTerm> varying = new TreeMap<>();
    for (SystemTransition.Arc arc : transition.inputs()) {
      FlatTerm times = split.times(arc.times());
      SourcePosition at = arc.times().term().position();
      if (arc.place().isBlack() && !arc.times().isConstant() && mayVary(transition, arc, times)) {
        varying.merge(FlatPlace.black(arc.place()), times, FlatTerms::sum);
        continue;
      }
      int count = split.count(times, at);
      if (count > 0) {
        SymbolicNet net = split.netFor(arc.place(), arc.net());
        NetOnPlace slot = structures.slot(arc.place(), net);
        PartialValue there = PartialValue.of(structures.netOn(slot));
        split.require(translation.areEqual(PartialValue.of(net), there, arc.net().position()));
        slots.add(slot, count);
      } else if (arc.net() instanceof Expr.Variable variable
          && isBoundOn(arc.place(), variable, transition)) {
        PartialValue net = split.value(variable);
        Stream<FlatCondition> takenAlready =
            taken.stream()
                .filter(token -> token.place().equals(arc.place()))
                .map(
                    token ->
                        translation.areEqual(
                            PartialValue.of(structures.netOn(token.slot())), net, at));
        FlatTerm gone = FlatTerms.sum(takenAlready.map(FlatTerms::oneIf).toList());
        FlatTerm all = translation.tokensOf(net, arc.place(), split.scope(), at);
        split.require(FlatConditions.isPositive(FlatTerms.difference(all, gone)));
      }
    }
    return new FlatEvent.Inputs(taken, slots.build(), varying);
  }

  /** Where each pick has the whole rate, their number is a term only if all tokens are taken. */
  private boolean mayVary(SystemTransition transition, SystemTransition.Arc arc, FlatTerm times) {
    return plan.allowsVariables()
        && !(times instanceof FlatTerm.Constant)
        && (plan.model().rateSharingOf(transition) == RateSharing.PER_EVENT
            || (times.equals(FlatTerms.tokens(FlatPlace.black(arc.place())))
                && transition.inputs().stream().filter(a -> a.place().equals(arc.place())).count()
                    == 1));
  }

  /** A variable on an arc of weight 0 takes no net-token, but ranges over the place's nets. */
  private static boolean isBoundOn(
      SystemPlace place, Expr.Variable variable, SystemTransition transition) {
    return transition.binders().stream()
        .anyMatch(
            binder ->
                binder instanceof TransitionVariable.NetsOn on
                    && on.variable().name().equals(variable.name())
                    && on.places().contains(place));
  }

  private static VariableBinding sampleBinding(
      SystemTransition transition, List<NetToken> taken, TranslationScope scope) {
    VariableBinding binding = VariableBinding.EMPTY;
    for (int i = 0; i < taken.size(); i++) {
      binding = binding.with(transition.takes().get(i).token(), taken.get(i));
    }
    for (TransitionVariable binder : transition.binders()) {
      binding = binding.with(binder.variable(), scope.get(binder.variable()).sample());
    }
    return binding;
  }
}
