package hornet.verify.prism;

import hornet.chain.Time;
import hornet.emit.explicit.ExplicitExport;
import hornet.emit.explicit.PrismProperties;
import hornet.emit.prism.PrismModel;
import hornet.engine.Exploration;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.flat.Flattening;
import hornet.verify.ChainComparison;
import hornet.verify.Check;
import hornet.verify.Tolerance;
import hornet.verify.Tool;
import hornet.verify.Trial;
import hornet.verify.Verdict;
import hornet.verify.Weights;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/** Has PRISM load an export, and compares its chain, labels, rewards and answers with ours. */
public enum PrismCheck implements Check {
  /** The listed chain, as PRISM understood it. */
  EXPLICIT {
    @Override
    public Verdict compare(Trial trial) {
      PrismProperties properties = new PrismProperties(trial.model(), trial.time());
      ExplicitExport export = ExplicitExport.of(trial.space(), properties);
      Submission submission = Submission.explicit(export, trial.time(), trial.templates());
      return judge(trial, properties, submission, state -> Map.of("s", state));
    }
  },
  /** The chain that PRISM builds by itself from the flat net. */
  LANGUAGE {
    @Override
    public Verdict compare(Trial trial) {
      PrismProperties properties = new PrismProperties(trial.model(), trial.time());
      int limit = Math.max(trial.space().size(), Flattening.DEFAULT_MAX_STATES);
      Exploration exploration = Exploration.defaults().withMaxStates(limit);
      Flattening flattening = Flattening.of(trial.model(), new FastEngine(), exploration);
      PrismModel model = new PrismModel(flattening, trial.time(), properties);
      Submission submission =
          Submission.language(model.file(trial.templates()), properties, trial.templates());
      return judge(
          trial, properties, submission, state -> model.valuation(trial.space().state(state)));
    }
  };

  /** PRISM computes with doubles, and exports 16 digits of them. */
  private static final Tolerance WEIGHTS = Tolerance.relative(1e-12);

  @Override
  public Tool tool() {
    return Tool.PRISM;
  }

  @Override
  public String form() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Verdict judge(
      Trial trial,
      PrismProperties properties,
      Submission submission,
      IntFunction<Map<String, Integer>> variablesOf) {
    StateSpace space = trial.space();
    AnswerComparison answers = new AnswerComparison(space, properties);
    PrismSolver prism =
        new PrismSolver(submission, properties, answers.questions(), trial.runner());
    ExportedChain exported = new ExportedChain(prism.export());
    Weights weights =
        trial.time() == Time.DISCRETE ? Weights.PROBABILITIES : Weights.RATES_WITH_IDLE_LOOPS;
    IntFunction<String> valuationOf = state -> ExportedChain.valuation(variablesOf.apply(state));
    return ChainComparison.compare(space, valuationOf, exported.chain(weights), WEIGHTS)
        .and(() -> new AnnotationComparison(space, valuationOf, exported).verdict(properties))
        .and(() -> answers.verdict(prism));
  }
}
