package hornet.backend.prism.check;

import hornet.backend.prism.explicit.ExplicitExport;
import hornet.backend.prism.explicit.PrismProperties;
import hornet.backend.prism.language.PrismModel;
import hornet.backend.process.ExternalTool;
import hornet.backend.verification.ChainComparison;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.EdgeWeights;
import hornet.backend.verification.FormCheck;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.Verdict;
import hornet.chain.TimeDomain;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.flat.Flattening;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/** Has PRISM load an export, and compares its chain, labels, rewards and answers with ours. */
public enum PrismCheck implements FormCheck {
  /** The listed chain, as PRISM understood it. */
  EXPLICIT {
    @Override
    public boolean dependsOnTime() {
      return true;
    }

    @Override
    public Verdict compare(CheckContext trial) {
      PrismProperties properties = new PrismProperties(trial.model(), trial.time());
      ExplicitExport export = ExplicitExport.of(trial.space(), properties);
      PrismSubmission submission =
          PrismSubmission.explicit(export, trial.time(), trial.templates());
      return judge(trial, properties, submission, state -> Map.of("s", state));
    }
  },
  /** The chain that PRISM builds by itself from the flat net. */
  LANGUAGE {
    @Override
    public Verdict compare(CheckContext trial) {
      PrismProperties properties = new PrismProperties(trial.model(), trial.time());
      int limit = Math.max(trial.space().size(), Flattening.DEFAULT_MAX_STATES);
      ExplorationOptions exploration = ExplorationOptions.defaults().withMaxStates(limit);
      Flattening flattening = Flattening.of(trial.model(), new FastEngine(), exploration);
      PrismModel model = new PrismModel(flattening, trial.time(), properties);
      PrismSubmission submission =
          PrismSubmission.language(model.file(trial.templates()), properties, trial.templates());
      return judge(
          trial, properties, submission, state -> model.valuation(trial.space().state(state)));
    }
  };

  /** PRISM computes with doubles, and exports 16 digits of them. */
  private static final Tolerance WEIGHTS = Tolerance.relative(1e-12);

  @Override
  public ExternalTool tool() {
    return PrismTool.PRISM;
  }

  @Override
  public String form() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Verdict judge(
      CheckContext trial,
      PrismProperties properties,
      PrismSubmission submission,
      IntFunction<Map<String, Integer>> variablesOf) {
    StateSpace space = trial.space();
    AnswerComparison answers = new AnswerComparison(space, properties);
    PrismSolver prism =
        new PrismSolver(submission, properties, answers.questions(), trial.runner());
    ExportedChain exported = new ExportedChain(prism.export());
    EdgeWeights weights =
        trial.time() == TimeDomain.DISCRETE
            ? EdgeWeights.PROBABILITIES
            : EdgeWeights.RATES_WITH_IDLE_LOOPS;
    IntFunction<String> valuationOf = state -> ExportedChain.valuation(variablesOf.apply(state));
    return ChainComparison.compare(space, valuationOf, exported.chain(weights), WEIGHTS)
        .and(() -> new AnnotationComparison(space, valuationOf, exported).verdict(properties))
        .and(() -> answers.verdict(prism));
  }
}
