package hornet.engine.tangible;

import static java.util.stream.Collectors.toMap;

import hornet.base.Diagnostic;
import hornet.base.HeapWatch;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.chain.InitialDistribution;
import hornet.chain.MarkovChain;
import hornet.engine.ChainCounts;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExplorationWarnings;
import hornet.engine.diagnosis.GrowthDiagnosis;
import hornet.engine.rule.FiringObserver;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.UndefinedException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Breadth-first search through the tangible states of a reachability graph, on one thread. A firing
 * into a vanishing state is replaced at once by where it leads. It is also the view of the graph in
 * which only the tangible states have numbers.
 */
public final class TangibleSearch implements NumberedStates {
  private final Model model;
  private final ExplorationOptions exploration;
  private final ExplorationWarnings warnings;
  private final ReachabilityGraph graph;
  private final TracedGraph traced;

  /** By tangible state: its number in the graph. */
  private final IntArrayList inGraph = new IntArrayList();

  /** By state of the graph: its number among the tangible ones plus one, or 0. */
  private int[] numbers = new int[0];

  private int expanded;
  private int truncated = -1;
  private long edges;

  /** By their numbers in the graph. */
  private final BitSet deadlocks = new BitSet();

  /** The engine makes its graph for an observer of the firings. */
  public TangibleSearch(
      Model model,
      ExplorationOptions exploration,
      Function<FiringObserver, ReachabilityGraph> engine) {
    this.model = model;
    this.exploration = exploration;
    this.warnings = new ExplorationWarnings(model);
    this.graph = engine.apply(warnings);
    this.traced = new TracedGraph(model, graph, exploration);
  }

  /** Builds the chain. */
  public StateSpace explore() {
    MarkovChain.Builder chain = new MarkovChain.Builder();
    InitialDistribution start =
        run(
            row -> {
              for (int entry = 0; entry < row.size(); entry++) {
                chain.add(row.index(entry), row.value(entry));
              }
              chain.endRow();
            });
    for (int state = expanded; state < inGraph.size(); state++) {
      chain.endRow();
    }
    return new ExploredSpace(
        model, exploration.symmetry(), this, chain.build(start), census(), expanded, truncated);
  }

  /** Measures the chain, and keeps none of its rows. */
  public ChainCounts count() {
    run(row -> {});
    return census();
  }

  private InitialDistribution run(Consumer<SparseVector> rows) {
    boolean isComplete = false;
    try {
      InitialDistribution start = search(rows);
      isComplete = expanded == inGraph.size() && exploration.keepsEveryState();
      if (isComplete) {
        model.labels().stream().filter(this::holdsOnlyInVanishingStates).forEach(this::warnOf);
      }
      return start;
    } catch (LimitException e) {
      throw GrowthDiagnosis.explain(e, graph.size(), graph::state);
    } catch (OutOfMemoryError e) {
      throw GrowthDiagnosis.explain(HeapWatch.exhausted(), graph.size(), graph::state);
    } finally {
      warnings.report(isComplete).forEach(exploration.warnings());
    }
  }

  private InitialDistribution search(Consumer<SparseVector> rows) {
    VanishingElimination arrivals =
        VanishingElimination.ofArrivals(traced, exploration.maxStates());
    SparseVector start = number(arrivals.beyond(SparseVector.of(0, Rational.ONE)));
    for (int depth = 0; depth < exploration.depth() && expanded < inGraph.size(); depth++) {
      for (int endOfLevel = inGraph.size(); expanded < endOfLevel; expanded++) {
        SparseVector row = number(arrivals.beyond(traced.rates(inGraph.getInt(expanded))));
        edges += Math.max(1, row.size());
        if (row.size() == 0 && expanded != truncated) {
          deadlocks.set(inGraph.getInt(expanded));
        }
        rows.accept(row);
      }
    }
    return InitialDistribution.of(
        IntStream.range(0, start.size()).boxed().collect(toMap(start::index, start::value)));
  }

  /** The same vector over the numbers of the tangible states, which new ones get here. */
  private SparseVector number(SparseVector overGraph) {
    numbers = IntArrays.grow(numbers, graph.size());
    SparseVector.Builder row = new SparseVector.Builder();
    for (int entry = 0; entry < overGraph.size(); entry++) {
      int state = overGraph.index(entry);
      if (numbers[state] == 0) {
        if (inGraph.size() == exploration.maxStates()) {
          throw GrowthDiagnosis.tooManyStates(exploration.maxStates());
        }
        truncated = graph.isTruncated(state) ? inGraph.size() : truncated;
        inGraph.add(state);
        numbers[state] = inGraph.size();
      }
      row.add(numbers[state] - 1, overGraph.value(entry));
    }
    return row.build();
  }

  private ChainCounts census() {
    return new ChainCounts(
        inGraph.size(),
        edges + inGraph.size() - expanded,
        deadlocks.cardinality(),
        graph.countNets(inGraph),
        truncated >= 0);
  }

  private boolean holdsOnlyInVanishingStates(Definition label) {
    IntPredicate holds = graph.satisfying(label.body(), deadlocks::get);
    try {
      return traced.vanishingStates().anyMatch(holds) && inGraph.intStream().noneMatch(holds);
    } catch (UndefinedException | LimitException e) {
      return false; // it is an error only once a query asks a tangible state
    }
  }

  private void warnOf(Definition label) {
    warnings.warn(
        Diagnostic.warning(
            label.position(),
            "the label '"
                + label.name()
                + "' holds only in vanishing states, which no query sees"));
  }

  @Override
  public State state(int number) {
    return graph.state(inGraph.getInt(number));
  }

  @Override
  public Stream<State> vanishingStates() {
    return traced.vanishingStates().mapToObj(graph::state);
  }

  @Override
  public IntPredicate satisfying(Expr condition, IntPredicate isDeadlock) {
    IntPredicate holds = graph.satisfying(condition, state -> isDeadlock.test(numbers[state] - 1));
    return number -> holds.test(inGraph.getInt(number));
  }

  @Override
  public IntFunction<Rational> earnedIn(Reward reward, IntPredicate isDeadlock) {
    IntFunction<Rational> earned =
        graph.earnedIn(reward, state -> isDeadlock.test(numbers[state] - 1));
    return number -> earned.apply(inGraph.getInt(number));
  }

  /** With what the immediate firings on the way are expected to earn. */
  @Override
  public IntFunction<Rational> earnedByFirings(Reward reward) {
    IntFunction<Rational> earned = graph.earnedByFirings(reward);
    if (traced.vanishingStates().findAny().isEmpty()) {
      return number -> earned.apply(inGraph.getInt(number));
    }
    VanishingElimination onTheWay =
        VanishingElimination.ofReward(traced, exploration.maxStates(), earned);
    return number -> {
      int state = inGraph.getInt(number);
      return earned.apply(state).add(onTheWay.reward(traced.rates(state)));
    };
  }
}
