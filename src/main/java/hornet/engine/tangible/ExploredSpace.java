package hornet.engine.tangible;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.RewardStructure;
import hornet.engine.ChainCounts;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import hornet.symmetry.ModelSymmetry;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A chain with the states of either engine. It asks about one state at a time, under its lock. */
public final class ExploredSpace implements StateSpace {
  private final Model model;
  private final Optional<ModelSymmetry> symmetry;
  private final NumberedStates states;
  private final MarkovChain chain;
  private final ChainCounts census;
  private final int expanded;
  private final OptionalInt truncated;

  /** The state that a term is being asked about. */
  private int current;

  /** {@code truncated} is the number of that state, or negative. */
  public ExploredSpace(
      Model model,
      Optional<ModelSymmetry> symmetry,
      NumberedStates states,
      MarkovChain chain,
      ChainCounts census,
      int expanded,
      int truncated) {
    this.model = model;
    this.symmetry = symmetry;
    this.states = states;
    this.chain = chain;
    this.census = census;
    this.expanded = expanded;
    this.truncated = truncated < 0 ? OptionalInt.empty() : OptionalInt.of(truncated);
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Optional<ModelSymmetry> symmetry() {
    return symmetry;
  }

  @Override
  public MarkovChain chain() {
    return chain;
  }

  @Override
  public synchronized State state(int index) {
    return states.state(Objects.checkIndex(index, size()));
  }

  @Override
  public synchronized Stream<State> vanishingStates() {
    return states.vanishingStates().toList().stream();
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
    return census;
  }

  @Override
  public synchronized BitSet satisfying(Expr condition) {
    IntPredicate holds = states.satisfying(condition, this::isDeadlock);
    return explaining(
        () -> {
          BitSet satisfying = new BitSet(size());
          for (current = 0; current < size(); current++) {
            satisfying.set(current, holds.test(current));
          }
          return satisfying;
        });
  }

  @Override
  public synchronized RewardStructure rewards(Reward reward) {
    return new RewardStructure(
        tabulate(
            states.earnedIn(reward, this::isDeadlock), reward.inState().isPresent() ? size() : 0),
        tabulate(states.earnedByFirings(reward), model.isEarnedByFirings(reward) ? expanded : 0));
  }

  /** The states from the end on earn nothing. */
  private RationalVector tabulate(IntFunction<Rational> earned, int end) {
    return explaining(
        () ->
            RationalVector.tabulate(
                size(),
                index -> {
                  current = index;
                  return index < end ? earned.apply(index) : Rational.ZERO;
                }));
  }

  private <T> T explaining(Supplier<T> computation) {
    return ExamplePaths.explaining(
        model, symmetry, () -> ExamplePaths.to(this, current), computation);
  }
}
