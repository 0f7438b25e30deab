package hornet.backend.prism.check;

import hornet.backend.prism.explicit.ExplicitExport;
import hornet.backend.prism.language.PrismModel;
import hornet.backend.process.ExternalTool;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.FormCheck;
import hornet.backend.verification.Verdict;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.flat.Flattening;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Has PRISM load an export, and compares its chain, labels, rewards and answers with ours. */
public enum PrismCheck implements FormCheck {
  /** The listed chain, as PRISM understood it. */
  EXPLICIT {

    @Override
    public Verdict compare(CheckContext trial) {
      ExplicitExport export = ExplicitExport.of(trial.space(), trial.time());
      PrismSubmission submission = PrismSubmission.explicit(export, trial.templates());
      return new ExportComparison(trial, submission, state -> Map.of("s", state)).verdict();
    }
  },
  /** The chain that PRISM builds by itself from the flat net. */
  LANGUAGE {
    @Override
    public Verdict compare(CheckContext trial) {
      int limit = Math.max(trial.space().size(), Flattening.DEFAULT_MAX_STATES);
      ExplorationOptions exploration = ExplorationOptions.defaults().withMaxStates(limit);
      PrismModel model =
          PrismModel.of(
              trial.model(),
              trial.time(),
              trial.templates(),
              new FastEngine(),
              exploration,
              List.of());
      ExportComparison comparison =
          new ExportComparison(
              trial,
              PrismSubmission.language(model),
              state -> model.valuation(trial.space().state(state)));
      return comparison.verdict().and(() -> comparison.verdictOnDefaultEngine(model.warnings()));
    }
  };

  @Override
  public ExternalTool tool() {
    return PrismTool.PRISM;
  }

  @Override
  public boolean dependsOnTime() {
    return true;
  }

  @Override
  public String form() {
    return name().toLowerCase(Locale.ROOT);
  }
}
