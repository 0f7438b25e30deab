package hornet.monitoring;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.RewardStructure;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.SolverResources;
import hornet.chain.solver.ChainSolver;
import hornet.chain.solver.RequiredAccuracy;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.model.Expr;
import hornet.model.InitialTokens;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.Multiplicity;
import hornet.model.Net;
import hornet.model.RateSharing;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The Markov chain of one case, from which to tell how often each transition fires on average. It
 * gives no answer where the chain is too large, or a case may never end.
 *
 * <p>The net is explored once, with the rate 2^t for transition t. The rate of each edge then
 * spells the set of its transitions, from which the chain for any other rates is made.
 */
final class CaseChain {
  private static final int MOST_MARKINGS = 50_000;
  private static final int MOST_MARKS = 10_000_000;
  private static final MathContext RATE_DIGITS = new MathContext(12);
  private static final RequiredAccuracy ACCURACY = new RequiredAccuracy(1e-11, false);

  private final WorkflowNet workflow;
  private final MarkovChain graph;

  /** The edges that all solutions together may still pass over: a few seconds' work. */
  private long budget = 50_000_000;

  private CaseChain(WorkflowNet workflow, MarkovChain graph) {
    this.workflow = workflow;
    this.graph = graph;
  }

  /** For rates that are 0 exactly where these are. */
  static Optional<CaseChain> of(WorkflowNet workflow, double[] rates) {
    int most = Math.max(1, Math.min(MOST_MARKINGS, MOST_MARKS / workflow.placeCount()));
    ExplorationOptions options = ExplorationOptions.defaults().withThreads(1).withMaxStates(most);
    try {
      MarkovChain graph = new FastEngine().explore(model(workflow, rates), options).chain();
      return Optional.of(new CaseChain(workflow, graph))
          .filter(chain -> (long) rates.length * graph.edges() <= chain.budget);
    } catch (LimitException e) {
      return Optional.empty();
    }
  }

  /** Whether enough work has been done that no further rates should be tried. */
  boolean isSpent() {
    return budget < 0;
  }

  /** The mean counts of the transitions that are asked for; those of the others are 0. */
  Optional<double[]> meanFirings(double[] rates, IntPredicate isAskedFor) {
    ChainSolver solver =
        new ChainSolver(chain(rates), TimeDomain.CONTINUOUS, ACCURACY, SolverResources.SEQUENTIAL);
    Map<List<WorkflowNet.Arc>, Double> timeEnabled = new HashMap<>();
    double[] firings = new double[rates.length];
    for (int t = 0; t < rates.length; t++) {
      int transition = t;
      if (rates[t] > 0 && isAskedFor.test(t)) {
        firings[t] =
            rates[t]
                * timeEnabled.computeIfAbsent(
                    workflow.preset(t), preset -> timeEnabled(transition, solver));
      }
    }
    return Optional.of(firings).filter(all -> Arrays.stream(all).allMatch(Double::isFinite));
  }

  private MarkovChain chain(double[] rates) {
    Map<Rational, Rational> sums = new HashMap<>();
    MarkovChain.Builder chain = new MarkovChain.Builder();
    for (int state = 0; state < graph.size(); state++) {
      for (int edge = graph.rowStart(state); edge < graph.rowEnd(state); edge++) {
        chain.add(
            graph.target(edge),
            sums.computeIfAbsent(graph.rate(edge), set -> sum(set.numerator(), rates)));
      }
      chain.endRow();
    }
    return chain.build();
  }

  private static Rational sum(BigInteger set, double[] rates) {
    double sum =
        IntStream.range(0, set.bitLength()).filter(set::testBit).mapToDouble(t -> rates[t]).sum();
    return Rational.of(new BigDecimal(sum, RATE_DIGITS));
  }

  /** Infinite where there is no answer. */
  private double timeEnabled(int t, ChainSolver solver) {
    budget -= graph.edges() + graph.size();
    RewardStructure time =
        new RewardStructure(
            RationalVector.tabulate(
                graph.size(), state -> enables(state, t) ? Rational.ONE : Rational.ZERO),
            RationalVector.tabulate(graph.size(), state -> Rational.ZERO));
    BitSet ends = StateSets.where(StateSets.all(graph), graph::hasEmptyRow);
    try {
      return solver.reachReward(time, ends).withoutFractions().atStart().doubleValue();
    } catch (LimitException e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private boolean enables(int state, int t) {
    return IntStream.range(graph.rowStart(state), graph.rowEnd(state))
        .anyMatch(edge -> graph.rate(edge).numerator().testBit(t));
  }

  /** The workflow as a system net of black tokens. */
  private static Model model(WorkflowNet workflow, double[] rates) {
    List<SystemPlace> places =
        IntStream.range(0, workflow.placeCount())
            .mapToObj(p -> new SystemPlace(p, "p" + p, Kind.BLACK))
            .toList();
    Expr black = new Expr.Literal(Net.BLACK, SourcePosition.NONE);
    Function<List<WorkflowNet.Arc>, List<SystemTransition.Arc>> arcs =
        side ->
            side.stream()
                .map(
                    arc ->
                        new SystemTransition.Arc(
                            places.get(arc.place()), Multiplicity.of(arc.weight()), black))
                .toList();
    List<SystemTransition> transitions = new ArrayList<>();
    for (int t = 0; t < rates.length; t++) {
      Rational bit = rates[t] > 0 ? Rational.of(BigInteger.ONE.shiftLeft(t)) : Rational.ZERO;
      transitions.add(
          new SystemTransition(
              "t" + t,
              List.of(),
              arcs.apply(workflow.preset(t)),
              arcs.apply(workflow.postset(t)),
              List.of(),
              Optional.empty(),
              Optional.of(Expr.number(bit)),
              List.of(),
              SourcePosition.NONE));
    }
    WorkflowMarking start = workflow.initialMarking();
    return new Model(
        "case",
        List.of(),
        List.of(),
        places,
        transitions,
        places.stream()
            .map(p -> new InitialTokens(p, Multiplicity.of(start.on(p.index())), black, List.of()))
            .toList(),
        RateSharing.PER_EVENT,
        Map.of(),
        TimeDomain.CONTINUOUS,
        Map.of(),
        Optional.empty(),
        List.of(),
        List.of(),
        List.of(),
        /* isProjection= */ false);
  }
}
