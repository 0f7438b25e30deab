package hornet.engine.tangible;

import com.google.common.collect.Lists;
import hornet.base.BadInputException;
import hornet.base.HeapWatch;
import hornet.base.LimitException;
import hornet.engine.ExplorationOptions;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.diagnosis.GrowthDiagnosis;
import hornet.engine.diagnosis.VanishingTrap;
import hornet.model.Model;
import hornet.model.State;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A reachability graph that remembers how each state was found, and shows that path in errors. */
final class TracedGraph {
  /** A low limit on states is meant for the chain, and leaves room for this many vanishing ones. */
  private static final int LEAST_VANISHING_LIMIT = 100_000;

  private static final int STATES_BETWEEN_CHECKS = 1024;

  private final Model model;
  private final ReachabilityGraph graph;
  private final ExplorationOptions exploration;
  private final IntArrayList parents = IntArrayList.of(ExamplePaths.NO_PARENT);
  private final BitSet classified = new BitSet();
  private final BitSet vanishing = new BitSet();
  private int vanishingStates;
  private long expansions;

  TracedGraph(Model model, ReachabilityGraph graph, ExplorationOptions exploration) {
    this.model = model;
    this.graph = graph;
    this.exploration = exploration;
  }

  boolean isVanishing(int state) {
    if (!classified.get(state)) {
      classified.set(state);
      if (at(state, graph::isVanishing)) {
        vanishing.set(state);
        int limit = Math.max(exploration.maxStates(), LEAST_VANISHING_LIMIT);
        if (++vanishingStates > limit) {
          throw new LimitException(
              "the model has more vanishing states than the limit of " + limit,
              GrowthDiagnosis.MORE_STATES);
        }
      }
    }
    return vanishing.get(state);
  }

  /** Those found so far. */
  IntStream vanishingStates() {
    return vanishing.stream();
  }

  SparseVector rates(int state) {
    if (expansions++ % STATES_BETWEEN_CHECKS == 0) {
      exploration.progress().report("exploring", graph.size(), "states");
      HeapWatch.requireRoom();
    }
    SparseVector rates = at(state, graph::rates);
    while (parents.size() < graph.size()) {
      parents.add(state);
    }
    return rates;
  }

  <T> T at(int state, IntFunction<T> computation) {
    return ExamplePaths.explaining(
        model, exploration.symmetry(), () -> pathTo(state), () -> computation.apply(state));
  }

  /** The error for vanishing states that lead only to each other. The first is the way in. */
  BadInputException trap(IntList states) {
    return VanishingTrap.error(
        model,
        Lists.transform(states, graph::state),
        ExamplePaths.inModel(model, exploration.symmetry(), pathTo(states.getInt(0))));
  }

  private List<State> pathTo(int state) {
    return ExamplePaths.to(state, parents::getInt, graph::state);
  }
}
