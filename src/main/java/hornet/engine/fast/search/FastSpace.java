package hornet.engine.fast.search;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.RewardStructure;
import hornet.engine.ChainCounts;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.fast.firing.CompiledModel;
import hornet.engine.fast.firing.EnabledPick;
import hornet.engine.fast.firing.PickFinder;
import hornet.engine.fast.firing.TransitionInstance;
import hornet.engine.fast.term.CompiledTerm;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A state space that keeps its states packed, and unpacks one at a time, under its lock. */
final class FastSpace implements StateSpace {
  private final CompiledModel model;
  private final FoundStates states;
  private final MarkovChain chain;
  private final ChainCounts census;
  private final int expanded;
  private final OptionalInt truncated;

  /** The state that a term is being asked about. */
  private int current;

  FastSpace(BreadthFirstSearch search, ChainCounts census, MarkovChain chain) {
    this.model = search.model;
    this.states = search.states;
    this.chain = chain;
    this.census = census;
    this.expanded = search.numbering.expanded();
    this.truncated =
        census.truncated() ? OptionalInt.of(search.numbering.truncated()) : OptionalInt.empty();
  }

  @Override
  public Model model() {
    return model.source;
  }

  @Override
  public MarkovChain chain() {
    return chain;
  }

  @Override
  public synchronized State state(int index) {
    return states.get(Objects.checkIndex(index, size()));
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
    CompiledTerm term = compile(condition);
    boolean inTruncated = condition.isBareTruncated();
    return explaining(
        () -> {
          BitSet satisfying = new BitSet(size());
          for (int index = 0; index < size(); index++) {
            if (visit(index) ? term.holds(CompiledTerm.NO_VARIABLES) : inTruncated) {
              satisfying.set(index);
            }
          }
          return satisfying;
        });
  }

  @Override
  public synchronized RewardStructure rewards(Reward reward) {
    return explaining(() -> new RewardStructure(inState(reward), byFiring(reward)));
  }

  private RationalVector inState(Reward reward) {
    CompiledTerm amount = reward.inState().map(this::compile).orElse(null);
    return RationalVector.tabulate(
        size(),
        index ->
            amount != null && visit(index)
                ? amount.number(CompiledTerm.NO_VARIABLES)
                : Rational.ZERO);
  }

  private RationalVector byFiring(Reward reward) {
    @Nullable CompiledTerm[] earnings = model.earnings(reward);
    boolean isEarned = Arrays.stream(earnings).anyMatch(Objects::nonNull);
    PickFinder matcher = new PickFinder(model, PickFinder.Candidates.THE_PILE);
    return RationalVector.tabulate(
        size(),
        index ->
            isEarned && index < expanded && visit(index)
                ? earnedHere(matcher, earnings)
                : Rational.ZERO);
  }

  private static Rational earnedHere(PickFinder matcher, @Nullable CompiledTerm[] earnings) {
    Rational sum = Rational.ZERO;
    for (EnabledPick match : matcher.match()) {
      TransitionInstance instance = match.event.instance;
      CompiledTerm earning = earnings[instance.rule.index];
      if (earning != null) {
        sum = sum.add(matcher.rate(match).multiply(earning.number(instance.frame)));
      }
    }
    return sum;
  }

  private CompiledTerm compile(Expr term) {
    return model.onState(term, () -> isDeadlock(current));
  }

  private boolean visit(int index) {
    current = index;
    return states.open(index);
  }

  private <T> T explaining(Supplier<T> computation) {
    return ExamplePaths.explaining(model(), () -> states.pathTo(current), computation);
  }
}
