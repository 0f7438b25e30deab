package hornet.flat.firing;

import static java.util.Objects.requireNonNull;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.engine.Event;
import hornet.engine.Event.Move;
import hornet.engine.rule.TokenPicks;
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
import hornet.model.Net;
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
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The events met so far, each made once. */
public final class EventTable {
  /** What a {@code sync} asks of a taken token, or of a net in the pool. */
  private record Call(Optional<String> token, SymbolicNet net, String channel) {}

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
    return offers(Optional.empty(), structures.netOn(slot), slot.net(), Optional.empty()).stream()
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
    List<List<RatedMove>> choices = List.of(List.of());
    for (Map.Entry<Call, Integer> asked : calls(transition, split).entrySet()) {
      List<List<RatedMove>> more = choose(offers(asked.getKey()), asked.getValue());
      choices =
          choices.stream()
              .flatMap(
                  some ->
                      more.stream()
                          .map(others -> Stream.concat(some.stream(), others.stream()).toList()))
              .toList();
    }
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

  /** How often each channel is asked for. Equal nets are asked together. */
  private Map<Call, Integer> calls(SystemTransition transition, CaseSplit split) {
    Map<Call, Integer> calls = new LinkedHashMap<>();
    for (SystemTransition.Sync sync : transition.syncs()) {
      int times = split.count(split.times(sync.times()), sync.position());
      if (times > 0) {
        Call call =
            new Call(sync.token().map(Expr.Variable::name), split.net(sync.net()), sync.channel());
        Predicate<Call> isSame =
            other ->
                other.token.equals(call.token)
                    && other.channel.equals(call.channel)
                    && offers(call).size() > 1
                    && split.holds(
                        translation.areEqual(
                            PartialValue.of(other.net),
                            PartialValue.of(call.net),
                            sync.position()));
        calls.merge(
            calls.keySet().stream().filter(isSame).findFirst().orElse(call), times, Math::addExact);
      }
    }
    return calls;
  }

  private static List<RatedMove> offers(Call call) {
    Net sample = call.net.valueIn(Multiset.<FlatPlace>empty());
    return offers(call.token, call.net, sample, Optional.of(call.channel));
  }

  private static List<RatedMove> offers(
      Optional<String> token, SymbolicNet net, Net sample, Optional<String> channel) {
    return net.shape().transitions().stream()
        .filter(t -> t.channel().equals(channel))
        .map(
            t ->
                new RatedMove(
                    new Move(sample, t.withRate(FlatTerms.value(net.rateOf(t))), token),
                    net.rateOf(t)))
        .toList();
  }

  /** Each multiset of so many of the offers. */
  private static List<List<RatedMove>> choose(List<RatedMove> offers, int times) {
    Multiset.Builder<Integer> indices = Multiset.builder();
    IntStream.range(0, offers.size()).forEach(i -> indices.add(i, times));
    return TokenPicks.choose(indices.build(), times).stream()
        .map(chosen -> chosen.toList().stream().map(offers::get).toList())
        .toList();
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
