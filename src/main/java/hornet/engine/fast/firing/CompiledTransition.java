package hornet.engine.fast.firing;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.engine.fast.term.AdaptiveCache;
import hornet.engine.fast.term.CompiledTerm;
import hornet.engine.fast.term.EvaluatorFallback;
import hornet.engine.fast.term.TermCompiler;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.FiringObserver;
import hornet.engine.rule.PooledMark;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.SystemTransition.Arc;
import hornet.model.SystemTransition.Sync;
import hornet.model.TransitionVariable;
import hornet.model.UndefinedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A system transition, compiled. Its guard and terms read no marks, so what they say about the nets
 * on its input places is worked out once and remembered as {@link TransitionInstance}s.
 */
public final class CompiledTransition {
  final SystemTransition transition;
  public final int index;

  private final EvaluatorFallback interpreter;
  private final TermCompiler compiler;
  private final List<Expr.Variable> scope;
  private final List<TransitionVariable.NetsOn> onPlaces = new ArrayList<>();
  private final List<CompiledTerm[]> domains = new ArrayList<>();
  private final CompiledTerm guard;
  private final CompiledTerm rate;
  private final CompiledTerm[] inputs;
  private final CompiledTerm[] syncs;
  private final CompiledTerm[] outputs;
  private final int[] inputPlaces;
  private final long[] needed;

  /** The values of the first variables, those of the {@code in} arcs, while they are bound. */
  private final Object[] nets;

  private final AdaptiveCache<TransitionInstance[]> instances =
      new AdaptiveCache<>(this::instantiate, all -> all.length);
  private final AdaptiveCache<PoolLayout> poolings = new AdaptiveCache<>(PoolLayout::new);
  private final AdaptiveCache<MarkDestinations> homes = new AdaptiveCache<>(MarkDestinations::new);

  private final FiringObserver observer;
  private boolean wasEnabled;
  private @Nullable PooledMark lastStranded;

  CompiledTransition(
      Model model,
      int index,
      EvaluatorFallback interpreter,
      TermCompiler compiler,
      FiringObserver observer) {
    this.observer = observer;
    this.transition = model.transitions().get(index);
    this.index = index;
    this.interpreter = interpreter;
    this.compiler = compiler;
    this.scope = transition.binders().stream().map(TransitionVariable::variable).toList();
    for (TransitionVariable binder : transition.binders()) {
      if (binder instanceof TransitionVariable.NetsOn on) {
        onPlaces.add(on);
      }
      domains.add(compile(binder.terms(), scope.subList(0, domains.size())));
    }
    nets = new Object[onPlaces.size()];
    guard = compile(transition.guard().orElse(Expr.truth(true)));
    rate = compile(model.rateOf(transition));
    inputs = compile(transition.inputs().stream().map(Arc::net).toList(), scope);
    syncs = compile(transition.syncs().stream().map(Sync::net).toList(), scope);
    outputs = compile(transition.outputs().stream().map(Arc::net).toList(), scope);
    Map<Integer, Long> taken = new TreeMap<>();
    for (Arc arc : transition.inputs()) {
      taken.merge(arc.place().index(), (long) arc.times().value(), Long::sum);
    }
    inputPlaces = taken.keySet().stream().mapToInt(Integer::intValue).toArray();
    needed = taken.values().stream().mapToLong(Long::longValue).toArray();
  }

  private CompiledTerm compile(Expr term) {
    return compiler.compile(term, scope);
  }

  private CompiledTerm[] compile(List<Expr> terms, List<Expr.Variable> variables) {
    return terms.stream()
        .map(term -> compiler.compile(term, variables))
        .toArray(CompiledTerm[]::new);
  }

  /** Adds the bindings in this state under which the guard holds. */
  void addInstances(MutableState state, List<TransitionInstance> into) {
    for (int i = 0; i < inputPlaces.length; i++) {
      if (state.count(inputPlaces[i]) < needed[i]) {
        return;
      }
    }
    bindNets(state, 0, into);
  }

  private void bindNets(MutableState state, int variable, List<TransitionInstance> into) {
    if (variable == nets.length) {
      addInstancesOfNets(into);
      return;
    }
    List<SystemPlace> places = onPlaces.get(variable).places();
    List<TokensOfOneNet> piles = state.on(places.get(0));
    for (int i = 0; i < piles.size(); i++) {
      if (liesOnTheOthers(state, piles.get(i).net, places)) {
        nets[variable] = piles.get(i).net;
        if (variable + 1 == nets.length) {
          addInstancesOfNets(into);
        } else {
          bindNets(state, variable + 1, into);
        }
      }
    }
  }

  private void addInstancesOfNets(List<TransitionInstance> into) {
    for (TransitionInstance instance : instances.get(nets)) {
      into.add(instance);
    }
  }

  private static boolean liesOnTheOthers(
      MutableState state, RatedNet net, List<SystemPlace> places) {
    for (int i = 1; i < places.size(); i++) {
      if (state.find(places.get(i), net) == null) {
        return false;
      }
    }
    return true;
  }

  private TransitionInstance[] instantiate(Object[] frame) {
    List<TransitionInstance> found = new ArrayList<>(1);
    bindFors(frame, found);
    return found.toArray(new TransitionInstance[0]);
  }

  private void bindFors(Object[] frame, List<TransitionInstance> found) {
    try {
      if (frame.length < scope.size()) {
        for (Object value : domain(frame)) {
          bindFors(extend(frame, value), found);
        }
      } else if (guard.holds(frame)) {
        found.add(
            new TransitionInstance(this, frame, ArcAddend.sum(transition.inputs(), inputs, frame)));
      }
    } catch (UndefinedException e) {
      throw failure(e, frame);
    }
  }

  private Iterable<Object> domain(Object[] frame) {
    Object[] values = CompiledTerm.values(domains.get(frame.length), frame);
    return transition.binders().get(frame.length) instanceof TransitionVariable.Range range
        ? interpreter.range(range, values[0], values[1])
        : new LinkedHashSet<>(Arrays.asList(values));
  }

  private static Object[] extend(Object[] frame, Object value) {
    Object[] extended = Arrays.copyOf(frame, frame.length + 1);
    extended[frame.length] = value;
    return extended;
  }

  ChannelDemand[] demands(Object[] frame) {
    return guarded(frame, () -> ChannelDemand.sum(transition.syncs(), syncs, frame));
  }

  Rational rate(Object[] frame) {
    return guarded(frame, () -> rate.number(frame));
  }

  ArcAddend[] outputs(Object[] frame) {
    return guarded(frame, () -> ArcAddend.sum(transition.outputs(), outputs, frame));
  }

  /** What one firing adds to a reward, if a clause speaks of it. */
  Optional<CompiledTerm> earning(Reward reward) {
    return transition.earnings().stream()
        .filter(earning -> earning.reward().equals(reward.name()))
        .map(earning -> compile(earning.amount()))
        .reduce((a, b) -> frame -> a.number(frame).add(b.number(frame)))
        .map(sum -> frame -> guarded(frame, () -> sum.number(frame)));
  }

  PoolLayout pooling(ArcAddend[] taken, ChannelDemand[] demands) {
    return poolings.get(PoolLayout.key(taken, demands));
  }

  MarkDestinations homes(PoolLayout pooling, ArcAddend[] made) {
    return homes.get(MarkDestinations.key(pooling, made));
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

  private FiringException failure(UndefinedException cause, Object[] frame) {
    return new FiringException(cause.diagnostic(), event(frame, Multiset.<Event.Move>empty()));
  }
}
