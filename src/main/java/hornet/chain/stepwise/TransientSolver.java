package hornet.chain.stepwise;

import hornet.base.LimitException;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.chain.TimeDomain;
import hornet.chain.graph.ComponentSearch;
import hornet.chain.graph.StronglyConnectedComponents;
import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.PendingValues;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Picks the method for a {@link TransientQuestion}. It keeps the matrices of the last questions and
 * what their steps gave, so that several horizons, and a value and its integral, take one pass.
 */
public final class TransientSolver {
  private static final long WORK = 100_000_000_000L;

  /** Below this it costs nothing to get every digit of a double right. */
  private static final long LITTLE_WORK = 20_000_000;

  private static final long MUCH_WORK = 1_000_000_000;
  private static final long STEPS_LIKE_INTEGRATION =
      2L * LaguerreIntegration.TERMS * WorkBudget.WIDE_COST;
  private static final double EVERY_DIGIT = 1e-19;

  /** Older matrices are kept while all together have no more entries, and are no more, than so. */
  private static final long KEPT_ENTRIES = 30_000_000;

  private static final int KEPT_MATRICES = 8;

  /** All that a sequence of powers depends on. */
  private record Key(
      BitSet region, TimeDomain time, PendingValues values, BitSet wanted, ErrorTarget tolerance) {}

  /** What the questions with one key share. */
  private final class Pass {
    final Approximation input;
    final StepMatrix matrix;
    final IntList rows;
    @Nullable PowerRecording recording;

    Pass(Key key) {
      StronglyConnectedComponents region = graph.within(key.region, key.wanted);
      ErrorTarget half = key.tolerance.withRelative(key.tolerance.relative() / 2);
      Approximation values = key.values.approximately(region.members(), half);
      RelevantSubchain live = new RelevantSubchain(region, state -> !values.value(state).isZero());
      input = values;
      matrix = new StepMatrix(live, key.time, values.values());
      rows = IntArrayList.toList(key.wanted.stream().map(live::index).filter(row -> row >= 0));
    }

    Optional<PowerSequence> inDoubles() {
      if (rows.size() > DoublePowers.FEW_ROWS) {
        return DoublePowers.of(matrix, resources).map(powers -> powers);
      }
      if (recording == null || !recording.canReplay()) {
        recording =
            DoublePowers.of(matrix, resources)
                .map(powers -> new PowerRecording(powers, rows))
                .orElse(null);
      }
      return Optional.ofNullable(recording).map(PowerRecording::replay);
    }
  }

  private final ComponentSearch graph;
  private final SolverResources resources;

  /** The one that was used last comes last. */
  private final Map<Key, Pass> passes = new LinkedHashMap<>();

  public TransientSolver(ComponentSearch graph, SolverResources resources) {
    this.graph = graph;
    this.resources = resources;
  }

  ComponentSearch graph() {
    return graph;
  }

  /** For a positive horizon. */
  Approximation approximate(TransientProblem problem, BitSet wanted, ErrorTarget tolerance) {
    Pass pass =
        pass(new Key(problem.region(), problem.time(), problem.values(), wanted, tolerance));
    double left = Math.max(tolerance.relative() - pass.input.relative(), tolerance.relative() / 4);
    TransientQuestion question =
        new TransientQuestion(
            pass.matrix,
            problem.isCumulative(),
            problem.horizon(),
            pass.rows,
            tolerance.over(wanted).withRelative(left));
    Approximation result =
        pass.matrix.pace().isZero() || pass.rows.isEmpty()
            ? atRest(question)
            : solve(question, pass);
    return result.after(pass.input);
  }

  private Pass pass(Key key) {
    Pass known = passes.remove(key);
    Pass pass = known == null ? new Pass(key) : known;
    while (passes.size() >= KEPT_MATRICES
        || (!passes.isEmpty() && entries() + pass.matrix.entries() > KEPT_ENTRIES)) {
      passes.remove(passes.keySet().iterator().next());
    }
    passes.put(key, pass);
    return pass;
  }

  private long entries() {
    return passes.values().stream().mapToLong(pass -> pass.matrix.entries()).sum();
  }

  private static Approximation atRest(TransientQuestion question) {
    WideFloat factor = question.isCumulative() ? WideFloat.of(question.horizon()) : WideFloat.ONE;
    WideFloat[] values =
        question
            .wanted()
            .intStream()
            .mapToObj(row -> question.matrix().value(row).multiply(factor))
            .toArray(WideFloat[]::new);
    return question.answer(values, 4 * WideFloat.ROUNDING);
  }

  private Approximation solve(TransientQuestion question, Pass pass) {
    RepeatedSquaring squaring = new RepeatedSquaring(question);
    boolean canSquare =
        squaring.error() <= question.tolerance().relative() && squaring.cost() <= WORK;
    long limit = canSquare ? (long) squaring.cost() : WORK;
    Optional<Approximation> stiff =
        isStiff(question) && limit > MUCH_WORK ? asStiff(question, pass) : Optional.empty();
    return stiff
        .or(() -> bySteps(question, pass, limit))
        .or(
            () ->
                canSquare ? Optional.of(squaring.solve(resources.budget(WORK))) : Optional.empty())
        .orElseThrow(() -> tooFar(question));
  }

  /** Whether steps are much work, and integration is less. */
  private static boolean isStiff(TransientQuestion question) {
    double steps = question.meanSteps().doubleValue();
    long cost = question.matrix().cost();
    return question.matrix().time() == TimeDomain.CONTINUOUS
        && steps > STEPS_LIKE_INTEGRATION
        && steps * cost > MUCH_WORK
        && STEPS_LIKE_INTEGRATION * cost <= WORK;
  }

  /**
   * A few steps come first, in case the chain settles early. Integration may then cost a part of
   * what all the steps would, as elimination can make it much more than it looks.
   */
  private Optional<Approximation> asStiff(TransientQuestion question, Pass pass) {
    double steps = question.meanSteps().doubleValue();
    boolean suitsDoubles =
        steps * DoublePowers.errorPerStep(pass.matrix) <= question.tolerance().relative();
    double work = steps * pass.matrix.cost() * (suitsDoubles ? 1 : WorkBudget.WIDE_COST);
    long limit = work > WORK ? WORK : (long) work / 2;
    return bySteps(question, pass, STEPS_LIKE_INTEGRATION / 10 * pass.matrix.cost())
        .or(() -> LaguerreIntegration.solve(question, resources.budget(limit)));
  }

  /** Doubles are fast. Wide numbers take over where those underflow or round too much. */
  private Optional<Approximation> bySteps(TransientQuestion question, Pass pass, long limit) {
    double work = Math.max(1, question.meanSteps().doubleValue()) * pass.matrix.cost();
    if (work * WorkBudget.WIDE_COST <= LITTLE_WORK) {
      double error = Math.min(question.tolerance().relative(), EVERY_DIGIT);
      return UniformisationSum.sum(
          question.withRelativeError(error), new WidePowers(pass.matrix), resources.budget(WORK));
    }
    WorkBudget budget = resources.budget(limit);
    return pass.inDoubles()
        .flatMap(powers -> UniformisationSum.sum(question, powers, budget))
        .or(
            () ->
                budget.left() > 0
                    ? UniformisationSum.sum(question, new WidePowers(pass.matrix), budget)
                    : Optional.empty());
  }

  private static LimitException tooFar(TransientQuestion question) {
    return new LimitException(
        String.format(
            Locale.ROOT,
            "the error cannot be met within the limit on work: the horizon is %s%s steps away, on"
                + " %,d states that do not settle early",
            question.matrix().time() == TimeDomain.DISCRETE ? "" : "at the fastest rate ",
            ProvenValue.around(question.meanSteps().max(WideFloat.ONE), 0).rounded(3),
            question.matrix().size()),
        new Remedy("shorten it, or try {}", Setting.LUMPING));
  }
}
