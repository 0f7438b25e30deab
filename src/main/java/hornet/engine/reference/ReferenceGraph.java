package hornet.engine.reference;

import hornet.base.Rational;
import hornet.engine.rule.FiringObserver;
import hornet.engine.rule.FiringRule;
import hornet.engine.tangible.ReachabilityGraph;
import hornet.engine.tangible.SparseVector;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.TermEvaluator;
import hornet.symmetry.ModelSymmetry;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** A reachability graph that keeps each state as the value that it is. */
final class ReferenceGraph implements ReachabilityGraph {
  private final FiringRule rule;
  private final Optional<ModelSymmetry> symmetry;
  private final TermEvaluator evaluator = new TermEvaluator();
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();

  ReferenceGraph(Model model, Optional<ModelSymmetry> symmetry, FiringObserver observer) {
    this.symmetry = symmetry;
    rule = new FiringRule(model, observer);
    number(model.initialState());
  }

  private int number(State reached) {
    State state = symmetry.map(found -> found.representative(reached)).orElse(reached);
    int number = numbers.computeIfAbsent(state, unused -> states.size());
    if (number == states.size()) {
      states.add(state);
    }
    return number;
  }

  @Override
  public int size() {
    return states.size();
  }

  @Override
  public State state(int number) {
    return states.get(number);
  }

  @Override
  public boolean isTruncated(int state) {
    return state(state).isTruncated();
  }

  @Override
  public boolean isVanishing(int state) {
    return rule.isVanishing(state(state));
  }

  @Override
  public SparseVector rates(int state) {
    SparseVector.Builder rates = new SparseVector.Builder();
    rule.firings(state(state))
        .forEach(firing -> rates.add(number(firing.successor()), firing.rate()));
    return rates.build();
  }

  @Override
  public long countNets(IntList some) {
    return some.intStream()
        .mapToObj(this::state)
        .flatMap(state -> state.tokens().support().stream())
        .map(NetToken::net)
        .filter(net -> !net.equals(Net.BLACK))
        .distinct()
        .count();
  }

  @Override
  public IntPredicate satisfying(Expr condition, IntPredicate isDeadlock) {
    return number -> evaluator.holdsIn(condition, state(number), isDeadlock.test(number));
  }

  @Override
  public IntFunction<Rational> earnedIn(Reward reward, IntPredicate isDeadlock) {
    return number -> evaluator.earnedIn(reward, state(number), isDeadlock.test(number));
  }

  @Override
  public IntFunction<Rational> earnedByFirings(Reward reward) {
    return number ->
        rule.firings(state(number)).stream()
            .map(
                firing ->
                    firing.rate().multiply(rule.earned(reward, state(number), firing.event())))
            .reduce(Rational.ZERO, Rational::add);
  }
}
