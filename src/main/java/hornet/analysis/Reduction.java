package hornet.analysis;

import hornet.base.Progress;
import hornet.chain.Chain;
import hornet.chain.Rewards;
import hornet.chain.Time;
import hornet.chain.graph.Lumping;
import hornet.engine.Census;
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

/**
 * A state space lumped as far as some conditions and rewards allow. Its states are the blocks, and
 * each shows as its first member. It answers for the time mode, conditions and rewards that it was
 * made for, and no others. The truncated state is a block of its own; deadlocks are kept apart only
 * by a condition that names them.
 */
public final class Reduction implements StateSpace {
  private final StateSpace space;
  private final Map<Expr, BitSet> labels = new LinkedHashMap<>();
  private final Map<Reward, Rewards> rewards = new LinkedHashMap<>();
  private final Lumping lumping;
  private final int expanded;

  private Reduction(
      StateSpace space, Time time, List<Expr> conditions, List<Reward> kept, Progress progress) {
    this.space = space;
    conditions.forEach(condition -> labels.computeIfAbsent(condition, space::satisfying));
    kept.forEach(reward -> rewards.computeIfAbsent(reward, space::rewards));
    List<BitSet> apart = new ArrayList<>(labels.values());
    apart.add(Landmarks.truncated(space));
    apart.add(Landmarks.frontier(space));
    this.lumping =
        Lumping.coarsest(space.chain(), time, apart, List.copyOf(rewards.values()), progress);
    this.expanded =
        (int) blocks().filter(b -> lumping.representative(b) < space.expanded()).count();
  }

  public static Reduction of(
      StateSpace space, Time time, List<Expr> conditions, List<Reward> rewards) {
    return new Reduction(space, time, conditions, rewards, Progress.SILENT);
  }

  /** Keeps what the model's properties use. */
  public static Reduction of(StateSpace space, Time time) {
    return forProperties(space, time, space.model().properties(), Progress.SILENT);
  }

  static Reduction forProperties(
      StateSpace space, Time time, List<Property> properties, Progress progress) {
    List<Expr> conditions = new ArrayList<>();
    List<Reward> rewards = new ArrayList<>();
    for (Property property : properties) {
      conditions.addAll(property.query().conditions());
      if (property.query() instanceof Query.OnReward query) {
        rewards.add(query.reward());
      }
    }
    return new Reduction(space, time, conditions, rewards, progress);
  }

  @Override
  public Model model() {
    return space.model();
  }

  @Override
  public Chain chain() {
    return lumping.quotient();
  }

  @Override
  public State state(int index) {
    return space.state(lumping.representative(index));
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
  public Census census() {
    return new Census(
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
  public Rewards rewards(Reward reward) {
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
