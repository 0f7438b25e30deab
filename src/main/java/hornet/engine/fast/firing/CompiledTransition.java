package hornet.engine.fast.firing;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.term.AdaptiveCache;
import hornet.engine.fast.term.CompiledTerm;
import hornet.engine.fast.term.EvaluatorFallback;
import hornet.engine.fast.term.TermCompiler;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.FiringObserver;
import hornet.engine.rule.FiringRule;
import hornet.engine.rule.PooledMark;
import hornet.engine.rule.PriorityRanges;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.RateSharing;
import hornet.model.Reward;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TransitionVariable;
import hornet.model.UndefinedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A system transition's clauses, compiled. A frame has the values of its takes, then of its other
 * variables.
 */
public final class CompiledTransition {
  final SystemTransition transition;
  public final int index;
  final List<Expr.Variable> scope;
  final SystemPlace[] takes;

  /** By variable. */
  final ChannelFilter[] filters;

  final boolean isPerEvent;
  final boolean rateReadsState;

  /** No event of it has a higher priority. */
  final int highestPriority;

  /** The places that must hold tokens before any term is evaluated. */
  final int[] inputPlaces;

  private final long[] needed;
  private final TermCompiler compiler;
  private final CompiledTerm rate;
  private final CompiledArcs inputs;
  private final CompiledSyncs syncs;
  private final CompiledArcs outputs;
  private final AdaptiveCache<PoolLayout> poolings = new AdaptiveCache<>(PoolLayout::new);
  private final AdaptiveCache<MarkDestinations> destinations =
      new AdaptiveCache<>(MarkDestinations::new);
  private final FiringObserver observer;
  private boolean wasEnabled;
  private @Nullable PooledMark lastStranded;

  CompiledTransition(
      Model model,
      int index,
      PriorityRanges priorities,
      TermCompiler compiler,
      FiringObserver observer) {
    this.observer = observer;
    this.index = index;
    this.compiler = compiler;
    transition = model.transitions().get(index);
    scope =
        Stream.concat(
                transition.takes().stream().map(SystemTransition.Take::token),
                transition.binders().stream().map(TransitionVariable::variable))
            .toList();
    takes =
        transition.takes().stream().map(SystemTransition.Take::place).toArray(SystemPlace[]::new);
    filters =
        scope.stream().map(v -> new ChannelFilter(transition, v)).toArray(ChannelFilter[]::new);
    isPerEvent = model.rateSharingOf(transition) == RateSharing.PER_EVENT;
    highestPriority = priorities.highest(transition);
    rate = compiler.compile(model.rateOf(transition), scope);
    rateReadsState = model.rateOf(transition).readsState();
    inputs = new CompiledArcs(transition.inputs(), compiler, scope);
    syncs = new CompiledSyncs(transition.syncs(), compiler, scope);
    outputs = new CompiledArcs(transition.outputs(), compiler, scope);
    Map<SystemPlace, Long> tokens = FiringRule.tokensNeeded(transition);
    inputPlaces = tokens.keySet().stream().mapToInt(SystemPlace::index).toArray();
    needed = tokens.values().stream().mapToLong(Long::longValue).toArray();
  }

  boolean hasEnoughTokens(MutableState state) {
    for (int i = 0; i < inputPlaces.length; i++) {
      if (state.count(inputPlaces[i]) < needed[i]) {
        return false;
      }
    }
    return true;
  }

  ArcAddend[] inputs(Object[] frame) {
    return guarded(frame, () -> inputs.sum(frame));
  }

  ChannelDemand[] demands(Object[] frame) {
    return guarded(frame, () -> syncs.sum(frame));
  }

  Rational rate(Object[] frame) {
    return guarded(frame, () -> rate.number(frame));
  }

  /** In this frame the taken tokens have fired. */
  ProducedTokens produce(Object[] after, PoolLayout pooling) {
    ArcAddend[] made = guarded(after, () -> outputs.sum(after));
    return new ProducedTokens(made, destinations.get(MarkDestinations.key(pooling, made)));
  }

  /** What one firing adds to a reward, if a clause speaks of it. */
  Optional<CompiledTerm> earning(Reward reward) {
    return transition.earnings().stream()
        .filter(earning -> earning.reward().equals(reward.name()))
        .map(earning -> compiler.compile(earning.amount(), scope))
        .reduce((a, b) -> frame -> a.number(frame).add(b.number(frame)))
        .map(sum -> frame -> guarded(frame, () -> sum.number(frame)));
  }

  PoolLayout pooling(ArcAddend[] taken, ChannelDemand[] demands) {
    return poolings.get(PoolLayout.key(taken, demands));
  }

  Event.OfSystem event(Object[] frame, Multiset<Event.Move> moves) {
    return new Event.OfSystem(transition, EvaluatorFallback.binding(scope, frame), moves);
  }

  void noteEnabled() {
    if (!wasEnabled) {
      wasEnabled = true;
      observer.enabled(transition);
    }
  }

  void noteStranded(PooledMark mark) {
    if (!mark.equals(lastStranded)) {
      lastStranded = mark;
      observer.stranded(transition, mark);
    }
  }

  private <T> T guarded(Object[] frame, Supplier<T> evaluation) {
    try {
      return evaluation.get();
    } catch (UndefinedException e) {
      throw failure(e, frame);
    }
  }

  FiringException failure(UndefinedException cause, Object[] frame) {
    return new FiringException(cause.diagnostic(), event(frame, Multiset.<Event.Move>empty()));
  }
}
