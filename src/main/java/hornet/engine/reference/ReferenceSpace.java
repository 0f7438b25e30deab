package hornet.engine.reference;

import hornet.base.Rational;
import hornet.chain.Chain;
import hornet.chain.RationalVector;
import hornet.chain.Rewards;
import hornet.engine.Census;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.Paths;
import hornet.engine.rule.FiringRule;
import hornet.model.Evaluator;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.Reward;
import hornet.model.State;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A state space that keeps each state as the value that it is. */
final class ReferenceSpace implements StateSpace {
  private final Model model;
  private final List<State> states;
  private final Chain chain;
  private final int expanded;
  private final OptionalInt truncated;

  ReferenceSpace(Model model, List<State> states, Chain chain, int expanded) {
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
  public Chain chain() {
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
  public Census census() {
    long nets =
        states.stream()
            .flatMap(state -> state.tokens().support().stream())
            .map(NetToken::net)
            .filter(net -> !net.equals(Net.BLACK))
            .distinct()
            .count();
    return new Census(
        size(),
        chain.edges() + all().filter(chain::hasEmptyRow).count(),
        all().filter(this::isDeadlock).count(),
        nets,
        truncated.isPresent());
  }

  @Override
  public BitSet satisfying(Expr condition) {
    Evaluator evaluator = new Evaluator();
    BitSet satisfying = new BitSet();
    all()
        .filter(i -> at(i, state -> evaluator.holdsIn(condition, state, isDeadlock(i))))
        .forEach(satisfying::set);
    return satisfying;
  }

  @Override
  public Rewards rewards(Reward reward) {
    Evaluator evaluator = new Evaluator();
    FiringRule rule = new FiringRule(model);
    Function<State, Rational> byFiring =
        state ->
            rule.firings(state).stream()
                .map(firing -> firing.rate().multiply(rule.earned(reward, firing.event())))
                .reduce(Rational.ZERO, Rational::add);
    return new Rewards(
        RationalVector.tabulate(
            size(), i -> at(i, state -> evaluator.earnedIn(reward, state, isDeadlock(i)))),
        RationalVector.tabulate(size(), i -> i < expanded ? at(i, byFiring) : Rational.ZERO));
  }

  private <T> T at(int index, Function<State, T> function) {
    return Paths.explaining(model, () -> Paths.to(this, index), () -> function.apply(state(index)));
  }

  private IntStream all() {
    return IntStream.range(0, states.size());
  }
}
