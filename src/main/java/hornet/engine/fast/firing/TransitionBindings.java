package hornet.engine.fast.firing;

import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.engine.fast.term.AdaptiveCache;
import hornet.engine.fast.term.CompiledTerm;
import hornet.engine.fast.term.EvaluatorFallback;
import hornet.engine.fast.term.TermCompiler;
import hornet.engine.rule.Combinatorics;
import hornet.model.Expr;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TransitionVariable;
import hornet.model.UndefinedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Binds a system transition's variables. What its terms say about the taken tokens and the nets on
 * its input places is worked out once, and remembered as {@link TransitionInstance}s. A guard that
 * reads the state is asked each time, and so is everything if arcs or ranges read it.
 */
final class TransitionBindings {
  private static final TransitionInstance[] NONE = {};

  private final CompiledTransition rule;
  private final MutableState state;
  private final EvaluatorFallback interpreter;
  private final List<TransitionVariable> binders;
  private final int takes;
  private final List<CompiledTerm[]> domains = new ArrayList<>();
  private final CompiledTerm guard;
  private final boolean isGuardRemembered;

  /**
   * The values of the first variables, of the takes and the {@code in} arcs, while they are bound.
   */
  private final Object[] picked;

  private final @Nullable AdaptiveCache<TransitionInstance[]> remembered;

  /** How many values of {@code for} variables were tried for the current ones. */
  private long tried;

  TransitionBindings(
      CompiledTransition rule,
      MutableState state,
      EvaluatorFallback interpreter,
      TermCompiler compiler) {
    this.rule = rule;
    this.state = state;
    this.interpreter = interpreter;
    SystemTransition transition = rule.transition;
    binders = transition.binders();
    takes = transition.takes().size();
    for (TransitionVariable binder : binders) {
      List<Expr.Variable> earlier = rule.scope.subList(0, takes + domains.size());
      domains.add(
          binder.terms().stream()
              .map(term -> compiler.compile(term, earlier))
              .toArray(CompiledTerm[]::new));
    }
    picked =
        new Object
            [takes
                + (int)
                    binders.stream().filter(TransitionVariable.NetsOn.class::isInstance).count()];
    Expr condition = transition.guard().orElse(Expr.truth(true));
    guard = compiler.compile(condition, rule.scope);
    remembered =
        structuralTerms(transition).anyMatch(Expr::readsState)
            ? null
            : new AdaptiveCache<>(this::instantiate, all -> all.length);
    isGuardRemembered = remembered == null || !condition.readsState();
  }

  private static Stream<Expr> structuralTerms(SystemTransition transition) {
    return Stream.of(
            transition.binders().stream().flatMap(binder -> binder.terms().stream()),
            Stream.concat(transition.inputs().stream(), transition.outputs().stream())
                .flatMap(SystemTransition.Arc::terms),
            transition.syncs().stream().flatMap(sync -> Stream.of(sync.times().term(), sync.net())))
        .flatMap(terms -> terms);
  }

  /** Adds the bindings in this state, with these taken tokens, under which the guard holds. */
  void addInstances(TakeSelection taken, List<TransitionInstance> into) {
    for (int i = 0; i < takes; i++) {
      picked[i] = taken.tokens[i];
    }
    tried = 0;
    bindNets(taken, takes, into);
  }

  private void bindNets(TakeSelection taken, int variable, List<TransitionInstance> into) {
    if (variable == picked.length) {
      addInstancesOfPicked(into);
      return;
    }
    List<SystemPlace> places = ((TransitionVariable.NetsOn) binders.get(variable - takes)).places();
    List<TokensOfOneNet> piles = state.on(places.get(0));
    for (int i = 0; i < piles.size(); i++) {
      if (rule.filters[variable].admits(piles.get(i))
          && taken.left(piles.get(i)) > 0
          && liesOnTheOthers(taken, piles.get(i).net, places)) {
        picked[variable] = piles.get(i).net;
        if (variable + 1 == picked.length) {
          addInstancesOfPicked(into);
        } else {
          bindNets(taken, variable + 1, into);
        }
      }
    }
  }

  private boolean liesOnTheOthers(TakeSelection taken, RatedNet net, List<SystemPlace> places) {
    for (int i = 1; i < places.size(); i++) {
      TokensOfOneNet pile = state.find(places.get(i), net);
      if (pile == null || taken.left(pile) == 0) {
        return false;
      }
    }
    return true;
  }

  private void addInstancesOfPicked(List<TransitionInstance> into) {
    Combinatorics.requireListable(++tried);
    for (TransitionInstance instance :
        remembered == null ? instantiate(picked.clone()) : remembered.get(picked)) {
      if (isGuardRemembered || guardHolds(instance.frame)) {
        into.add(instance);
      }
    }
  }

  private TransitionInstance[] instantiate(Object[] frame) {
    if (frame.length == rule.scope.size()) {
      return isGuardRemembered && !guardHolds(frame)
          ? NONE
          : new TransitionInstance[] {new TransitionInstance(rule, frame)};
    }
    List<TransitionInstance> found = new ArrayList<>();
    for (Object value : domain(frame)) {
      Combinatorics.requireListable(++tried);
      Object[] extended = Arrays.copyOf(frame, frame.length + 1);
      extended[frame.length] = value;
      Collections.addAll(found, instantiate(extended));
    }
    return found.toArray(NONE);
  }

  private boolean guardHolds(Object[] frame) {
    try {
      return guard.holds(frame);
    } catch (UndefinedException e) {
      throw rule.failure(e, frame);
    }
  }

  private Iterable<Object> domain(Object[] frame) {
    try {
      Object[] values = CompiledTerm.values(domains.get(frame.length - takes), frame);
      return binders.get(frame.length - takes) instanceof TransitionVariable.Range range
          ? interpreter.range(range, values[0], values[1])
          : new LinkedHashSet<>(Arrays.asList(values));
    } catch (UndefinedException e) {
      throw rule.failure(e, frame);
    }
  }
}
