package hornet.engine.reference;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.RewardStructure;
import hornet.engine.ChainCounts;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.rule.FiringRule;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.TermEvaluator;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A state space that keeps each state as the value that it is. */
final class ReferenceSpace implements StateSpace {
  private final Model model;
  private final List<State> states;
  private final MarkovChain chain;
  private final int expanded;
  private final OptionalInt truncated;

  ReferenceSpace(Model model, List<State> states, MarkovChain chain, int expanded) {
    this.model = model;
    this.states = List.copyOf(states);
    this.chain = chain;
    this.expanded = expanded;
    this.truncated = all().filter(index -> states.get(index).isTruncated()).findFirst();
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public MarkovChain chain() {
    return chain;
  }

  @Override
  public State state(int index) {
    return states.get(index);
  }

  @Override
  public int expanded() {
    return expanded;
  }

  @Override
  public OptionalInt truncated() {
    return truncated;
  }

  @Override
  public ChainCounts census() {
    long nets =
        states.stream()
            .flatMap(state -> state.tokens().support().stream())
            .map(NetToken::net)
            .filter(net -> !net.equals(Net.BLACK))
            .distinct()
            .count();
    return new ChainCounts(
        size(),
        chain.edges() + all().filter(chain::hasEmptyRow).count(),
        all().filter(this::isDeadlock).count(),
        nets,
        truncated.isPresent());
  }

  @Override
  public BitSet satisfying(Expr condition) {
    TermEvaluator evaluator = new TermEvaluator();
    BitSet satisfying = new BitSet();
    all()
        .filter(i -> at(i, state -> evaluator.holdsIn(condition, state, isDeadlock(i))))
        .forEach(satisfying::set);
    return satisfying;
  }

  @Override
  public RewardStructure rewards(Reward reward) {
    TermEvaluator evaluator = new TermEvaluator();
    FiringRule rule = new FiringRule(model);
    Function<State, Rational> byFiring =
        state ->
            rule.firings(state).stream()
                .map(firing -> firing.rate().multiply(rule.earned(reward, firing.event())))
                .reduce(Rational.ZERO, Rational::add);
    return new RewardStructure(
        RationalVector.tabulate(
            size(), i -> at(i, state -> evaluator.earnedIn(reward, state, isDeadlock(i)))),
        RationalVector.tabulate(size(), i -> i < expanded ? at(i, byFiring) : Rational.ZERO));
  }

  private <T> T at(int index, Function<State, T> function) {
    return ExamplePaths.explaining(
        model, () -> ExamplePaths.to(this, index), () -> function.apply(state(index)));
  }

  private IntStream all() {
    return IntStream.range(0, states.size());
  }
}
