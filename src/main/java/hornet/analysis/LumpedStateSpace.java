package hornet.analysis;

import hornet.base.ProgressListener;
import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.chain.TimeDomain;
import hornet.chain.graph.OrdinaryLumping;
import hornet.engine.ChainCounts;
import hornet.engine.StateSpace;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Property;
import hornet.model.Query;
import hornet.model.Reward;
import hornet.model.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A state space lumped as far as some conditions and rewards allow. Its states are the blocks, and
 * each shows as its first member. It answers for the time mode, conditions and rewards that it was
 * made for, and no others. The truncated state is a block of its own; deadlocks are kept apart only
 * by a condition that names them.
 */
public final class LumpedStateSpace implements StateSpace {
  private final StateSpace space;
  private final Map<Expr, BitSet> labels = new LinkedHashMap<>();
  private final Map<Reward, RewardStructure> rewards = new LinkedHashMap<>();
  private final OrdinaryLumping lumping;
  private final int expanded;

  private LumpedStateSpace(
      StateSpace space,
      TimeDomain time,
      List<Expr> conditions,
      List<Reward> kept,
      ProgressListener progress) {
    this.space = space;
    conditions.forEach(condition -> labels.computeIfAbsent(condition, space::satisfying));
    kept.forEach(reward -> rewards.computeIfAbsent(reward, space::rewards));
    List<BitSet> apart = new ArrayList<>(labels.values());
    apart.add(BoundaryStates.truncated(space));
    apart.add(BoundaryStates.frontier(space));
    this.lumping =
        OrdinaryLumping.coarsest(
            space.chain(), time, apart, List.copyOf(rewards.values()), progress);
    this.expanded =
        (int) blocks().filter(b -> lumping.representative(b) < space.expanded()).count();
  }

  public static LumpedStateSpace of(
      StateSpace space, TimeDomain time, List<Expr> conditions, List<Reward> rewards) {
    return new LumpedStateSpace(space, time, conditions, rewards, ProgressListener.SILENT);
  }

  /** Keeps what the model's properties use. */
  public static LumpedStateSpace of(StateSpace space, TimeDomain time) {
    return forProperties(space, time, space.model().properties(), ProgressListener.SILENT);
  }

  static LumpedStateSpace forProperties(
      StateSpace space, TimeDomain time, List<Property> properties, ProgressListener progress) {
    List<Expr> conditions = new ArrayList<>();
    List<Reward> rewards = new ArrayList<>();
    for (Property property : properties) {
      conditions.addAll(property.query().conditions());
      rewards.addAll(property.query().rewards());
    }
    return new LumpedStateSpace(space, time, conditions, rewards, progress);
  }

  /**
   * Whether a query has the same answer after lumping. A lumped CTMC has the states' futures in
   * time, but not their firings within a block, which {@code X} sees.
   */
  public static boolean keeps(Query query, TimeDomain time) {
    return !query.tellsEquivalentStatesApart()
        && (time == TimeDomain.DISCRETE
            || query.subqueries().noneMatch(Query.Next.class::isInstance));
  }

  @Override
  public Model model() {
    return space.model();
  }

  @Override
  public MarkovChain chain() {
    return lumping.quotient();
  }

  @Override
  public State state(int index) {
    return space.state(lumping.representative(index));
  }

  @Override
  public Stream<State> vanishingStates() {
    return space.vanishingStates();
  }

  @Override
  public int expanded() {
    return expanded;
  }

  @Override
  public OptionalInt truncated() {
    return space.truncated().stream().map(lumping::blockOf).findFirst();
  }

  /** The nets are those of the states before lumping. */
  @Override
  public ChainCounts census() {
    return new ChainCounts(
        size(),
        chain().edges() + blocks().filter(chain()::hasEmptyRow).count(),
        blocks().filter(this::isDeadlock).count(),
        space.census().nets(),
        truncated().isPresent());
  }

  @Override
  public BitSet satisfying(Expr condition) {
    return lumping.ofBlocks(kept(labels, condition));
  }

  @Override
  public RewardStructure rewards(Reward reward) {
    return lumping.ofBlocks(kept(rewards, reward));
  }

  private static <K, V> V kept(Map<K, V> values, K key) {
    V value = values.get(key);
    if (value == null) {
      throw new IllegalArgumentException("the lumping did not keep " + key);
    }
    return value;
  }

  private IntStream blocks() {
    return IntStream.range(0, lumping.quotient().size());
  }
}
