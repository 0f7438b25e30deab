package hornet.analysis;

import hornet.analysis.ExploredChains.Explored;
import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.chain.MarkovChain;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.SolverResources;
import hornet.chain.solver.ChainSolver;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.model.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One run of an {@link PropertyAnalysis}: it explores until each property is answered or refused.
 */
final class AnalysisRun {
  /** A chain is lumped whole up to this size, even if the queries would do with less of it. */
  private static final int LUMPED_WHOLE = 1 << 21;

  /** From so many firings at the fastest rate on, a pass costs far more than exploring. */
  private static final int LONG_PASS = 5_000;

  private static final int NOT_MUCH_LARGER = 16;

  private final PropertyAnalysis analysis;
  private final Model model;
  private final ExploredChains chains;
  private final List<Property> open;
  private final Map<String, QueryAnswer> answers = new HashMap<>();
  private final Map<String, LimitException> refusals = new HashMap<>();

  /** Why deepening failed for some properties. The whole chain, if there is one, may yet do. */
  private final Map<String, String> stuck = new HashMap<>();

  private OptionalInt states = OptionalInt.empty();
  private OptionalInt blocks = OptionalInt.empty();
  private boolean isTruncated;
  private Optional<WitnessPath> deadlock = Optional.empty();

  AnalysisRun(PropertyAnalysis analysis, Model model, ExploredChains chains) {
    this.chains = chains;
    chains.beginRun();
    this.analysis = analysis;
    this.model = model;
    this.open = new ArrayList<>(model.properties());
  }

  PropertyResults on(StateSpace whole) {
    answerOn(withSolver(whole));
    return results();
  }

  PropertyResults explore() {
    ExplorationOptions exploration = analysis.exploration();
    // Bounds are there to make a chain finite, and only the whole of it shows a cut to be 0.
    boolean isLikelyFinite = analysis.time() == TimeDomain.CONTINUOUS && !model.bounds().isEmpty();
    boolean seeksOnlyDeadlock = open.isEmpty() && analysis.findsWitnesses();
    if (open.isEmpty() && !seeksOnlyDeadlock) {
      warn(
          SourcePosition.NONE,
          "the model has no property",
          new Remedy("ask one, as in {}", Setting.QUERY, "'P=? [F deadlock]'"));
    }
    if (seeksOnlyDeadlock || depthNeeded() == ExplorationDepth.WHOLE || isLikelyFinite) {
      tryWhole(exploration);
    } else if (analysis.reduces()) {
      tryWhole(exploration.withMaxStates(Math.min(exploration.maxStates(), LUMPED_WHOLE)));
    }
    deepen();
    return results();
  }

  private void tryWhole(ExplorationOptions exploration) {
    attempt(exploration, ExplorationDepth.WHOLE).ifPresent(this::answerOn);
  }

  private void deepen() {
    ExplorationDepth depth = ExplorationDepth.START;
    while (!open.isEmpty()) {
      int steps = Math.max(depth.next(), depthNeeded());
      Optional<Explored> space = attempt(analysis.exploration(), steps).map(this::wholeIfCheaper);
      space.ifPresent(this::answerOn);
      depth =
          space.isPresent()
              ? depth.reached(steps, space.get().space().size())
              : ExplorationDepth.START;
    }
  }

  private int depthNeeded() {
    return open.stream().mapToInt(this::depthNeeded).max().orElse(0);
  }

  private int depthNeeded(Property property) {
    return stuck.containsKey(property.name())
        ? ExplorationDepth.WHOLE
        : ExplorationDepth.needed(property.query(), analysis.time());
  }

  /** Past a limit, the properties that need this depth are refused. The others may do with less. */
  private Optional<Explored> attempt(ExplorationOptions exploration, int depth) {
    try {
      return Optional.of(explored(exploration.withDepth(depth)));
    } catch (LimitException limit) {
      boolean wasDeepened = depth < ExplorationDepth.WHOLE && depth > depthNeeded();
      for (Property property : List.copyOf(open)) {
        if (wasDeepened || depthNeeded(property) >= depth) {
          refuse(property, limit);
        }
      }
      if (open.isEmpty() && answers.isEmpty() && stuck.isEmpty()) {
        throw limit;
      }
      return Optional.empty();
    }
  }

  /**
   * Each depth that is tried takes its own passes to the horizon. Where those are long, and the
   * whole chain is not much larger, one pass over that is less work.
   */
  private Explored wholeIfCheaper(Explored part) {
    MarkovChain chain = part.space().chain();
    double horizon =
        open.stream()
            .flatMap(
                property ->
                    ExplorationDepth.searchedPath(property.query(), analysis.time()).stream())
            .mapToDouble(path -> path.horizon().orElseThrow().doubleValue())
            .max()
            .orElse(0);
    double fastest =
        chain.rates().distinct().stream().mapToDouble(Rational::doubleValue).max().orElse(0);
    if (horizon * fastest < LONG_PASS || BoundaryStates.frontier(part.space()).isEmpty()) {
      return part;
    }
    ExplorationOptions exploration = analysis.exploration();
    int most = (int) Math.min(exploration.maxStates(), (long) NOT_MUCH_LARGER * chain.size());
    try {
      return explored(exploration.withMaxStates(most).withDepth(ExplorationDepth.WHOLE));
    } catch (LimitException | BadInputException beyondWhatIsNeeded) {
      return part;
    }
  }

  private Explored explored(ExplorationOptions options) {
    return chains.explore(options, () -> withSolver(analysis.engine().explore(model, options)));
  }

  private Explored withSolver(StateSpace space) {
    ExplorationOptions options = analysis.exploration();
    SolverResources resources = new SolverResources(options.threads(), options.progress());
    return new Explored(
        space, new ChainSolver(space.chain(), analysis.time(), analysis.accuracy(), resources));
  }

  private void answerOn(Explored explored) {
    StateSpace space = explored.space();
    ProgressListener progress = analysis.exploration().progress();
    QueryEvaluator direct = new QueryEvaluator(space, analysis.time(), explored.solver());
    QueryEvaluator lumped = direct;
    states = OptionalInt.of(space.size());
    isTruncated = space.truncated().isPresent();
    if (analysis.reduces()) {
      LumpedStateSpace reduced =
          LumpedStateSpace.forProperties(space, analysis.time(), open, progress);
      blocks = OptionalInt.of(reduced.size());
      lumped = new QueryEvaluator(reduced, analysis.time(), withSolver(reduced).solver());
    }
    for (Property property : List.copyOf(open)) {
      QueryEvaluator checker =
          LumpedStateSpace.keeps(property.query(), analysis.time()) ? lumped : direct;
      try {
        checker.answer(property.query()).ifPresent(answer -> accept(property, answer, direct));
      } catch (LimitException limit) {
        if (analysis.time() == TimeDomain.CONTINUOUS && !BoundaryStates.frontier(space).isEmpty()) {
          stuck.put(property.name(), limit.problem() + ".\nThe whole chain is no help: ");
        } else {
          refuse(property, limit);
        }
      }
    }
    if (analysis.findsWitnesses() && open.isEmpty()) {
      deadlock = WitnessPath.toDeadlock(space);
    }
  }

  private void accept(Property property, QueryAnswer answer, QueryEvaluator direct) {
    Optional<WitnessPath> witness =
        analysis.findsWitnesses() && (answer.verdict().isPresent() || !answer.value().isZero())
            ? direct.witness(property.query())
            : Optional.empty();
    if (analysis.accuracy().isExact()
        && answer.value().exact().isEmpty()
        && answer.verdict().isEmpty()
        && !answer.value().isInfinite()) {
      warn(
          property.position(),
          "no fraction for '"
              + property.name()
              + "': an answer that changes with continuous time holds powers of e");
    }
    boolean isOpen =
        OpenAnswers.isLeftOpen(
            property.query(), answer, analysis.accuracy().precision(), isTruncated);
    answers.put(property.name(), answer.open(isOpen).with(witness));
    open.remove(property);
  }

  private void warn(SourcePosition position, String message, Remedy... remedies) {
    analysis.exploration().warnings().accept(Diagnostic.warning(position, message, remedies));
  }

  private void refuse(Property property, LimitException limit) {
    refusals.put(property.name(), limit.within(stuck.getOrDefault(property.name(), "")));
    open.remove(property);
  }

  private PropertyResults results() {
    PropertyResults results =
        new PropertyResults(inOrder(answers), inOrder(refusals), states, blocks, deadlock);
    OpenAnswers.warnings(model, results, isTruncated).forEach(analysis.exploration().warnings());
    return results;
  }

  private <T> Map<String, T> inOrder(Map<String, T> byName) {
    Map<String, T> ordered = new LinkedHashMap<>();
    for (Property property : model.properties()) {
      Optional.ofNullable(byName.get(property.name()))
          .ifPresent(entry -> ordered.put(property.name(), entry));
    }
    return ordered;
  }
}
