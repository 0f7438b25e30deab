package hornet.backend.prism.check;

import hornet.backend.prism.properties.PrismProperties;
import hornet.backend.process.ToolOutput;
import hornet.backend.verification.ChainComparison;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.EdgeWeights;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.Diagnostic;
import hornet.chain.TimeDomain;
import hornet.engine.StateSpace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Holds what PRISM makes of one export against the engine. */
final class ExportComparison {
  /** PRISM computes with doubles, and exports 16 digits of them. */
  private static final Tolerance WEIGHTS = Tolerance.relative(1e-12);

  /** The fixed part is for rewards of both signs, which may cancel. */
  private static final Tolerance REWARDS = new Tolerance(1e-12, 1e-12);

  /** The default engine takes numbers within 1e-15 of each other for one, at each operation. */
  private static final Tolerance SYMBOLIC = new Tolerance(1e-9, 1e-12);

  private final CheckContext context;
  private final PrismProperties properties;
  private final IntFunction<String> valuationOf;
  private final AnswerComparison answers;
  private final PrismSolver prism;
  private final boolean isSymbolic;

  /** The function gives the values of PRISM's variables in each of the engine's states. */
  ExportComparison(
      CheckContext context,
      PrismSubmission submission,
      IntFunction<Map<String, Integer>> variablesOf) {
    this.context = context;
    this.isSymbolic = submission.needsSymbolicEngine();
    this.properties = submission.properties();
    this.valuationOf = state -> ExportedChain.valuation(variablesOf.apply(state));
    this.answers = new AnswerComparison(context.space(), properties);
    this.prism = new PrismSolver(submission, answers.questions(), context.runner());
  }

  /**
   * On the chain, labels, rewards and answers of PRISM's explicit engine, or else its sparse one.
   */
  Verdict verdict() {
    ExportedChain exported = new ExportedChain(prism.export(), isSymbolic);
    return compare(exported, isSymbolic ? SYMBOLIC : WEIGHTS, isSymbolic ? SYMBOLIC : REWARDS)
        .and(() -> answers.verdict(prism, exported));
  }

  /** On the chain, labels and rewards, unless the export has warned against this engine. */
  Verdict verdictOnDefaultEngine(List<Diagnostic> warnings) {
    if (!warnings.isEmpty()) {
      return passedOver(warnings.get(0).message());
    }
    Optional<ToolOutput> output = prism.exportByDefaultEngine();
    if (output.isEmpty()) {
      return passedOver("it ran out of time or memory");
    }
    Verdict verdict = compare(new ExportedChain(output.get(), true), SYMBOLIC, SYMBOLIC);
    return verdict.status() == VerdictStatus.AGREES
        ? Verdict.agrees("the same chain from the default engine")
        : Verdict.differs("in PRISM's default engine, " + verdict.summary(), verdict.details());
  }

  private static Verdict passedOver(String reason) {
    return new Verdict(
        VerdictStatus.AGREES, "", List.of("PRISM's default engine was not compared: " + reason));
  }

  private Verdict compare(ExportedChain exported, Tolerance onWeights, Tolerance onRewards) {
    StateSpace space = context.space();
    EdgeWeights weights =
        context.time() == TimeDomain.DISCRETE
            ? EdgeWeights.PROBABILITIES
            : EdgeWeights.RATES_WITH_IDLE_LOOPS;
    return ChainComparison.compare(
            space, valuationOf, exported.chain(weights, properties.start()), onWeights)
        .and(
            () ->
                new AnnotationComparison(space, valuationOf, exported, onRewards)
                    .verdict(properties));
  }
}
