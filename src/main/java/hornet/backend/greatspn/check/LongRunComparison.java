package hornet.backend.greatspn.check;

import hornet.analysis.PropertyAnalysis;
import hornet.analysis.QueryAnswer;
import hornet.backend.greatspn.net.GspnMeasure;
import hornet.backend.process.ToolJob;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.Verdict;
import hornet.base.BackendException;
import hornet.base.SourcePosition;
import hornet.chain.TimeDomain;
import hornet.engine.fast.FastEngine;
import hornet.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Holds the measures' steady-state values against Hornet's answers in continuous time. */
final class LongRunComparison {
  /** DSPN-Tool prints ten decimals, and stops iterating when values change little. */
  private static final Tolerance VALUES = new Tolerance(1e-7, 1e-9);

  /** Each fails on some chains: the first may cycle or stall, and the others break down. */
  private static final List<String> METHODS =
      List.of("-forward-sor", "-gmres", "-bicgstab -ilu0-prec");

  private LongRunComparison() {}

  /** The job is the one that solves the net by a method, given as DSPN-Tool's switches. */
  static Verdict verdict(
      CheckContext trial, List<GspnMeasure> measures, Function<String, ToolJob> job) {
    if (measures.isEmpty()) {
      return Verdict.agrees("");
    }
    List<Property> questions =
        measures.stream()
            .map(m -> new Property(m.name(), m.longRun(), SourcePosition.NONE))
            .toList();
    Map<String, QueryAnswer> ours =
        PropertyAnalysis.using(new FastEngine())
            .withTime(TimeDomain.CONTINUOUS)
            .answer(trial.model().withProperties(questions))
            .orThrow()
            .answers();
    List<String> differences = new ArrayList<>();
    for (String method : METHODS) {
      Map<String, Double> theirs = DspnTool.values(trial.runner().run(job.apply(method)));
      List<String> found = differences(ours, theirs, method);
      if (found.isEmpty()) {
        return Verdict.agrees(measures.size(), "long-run value", VALUES.toString());
      }
      differences.addAll(theirs.isEmpty() ? List.of() : found);
    }
    return differences.isEmpty()
        ? Verdict.of(
            new BackendException(
                BackendException.Reason.FAILED,
                "GreatSPN has the same chain, but none of its methods converged on it"))
        : Verdict.differs("the chains are the same, but long-run values differ", differences);
  }

  private static List<String> differences(
      Map<String, QueryAnswer> ours, Map<String, Double> theirs, String method) {
    List<String> differences = new ArrayList<>();
    ours.forEach(
        (name, answer) -> {
          double value = theirs.getOrDefault(name, Double.NaN);
          if (!VALUES.accepts(answer.value().doubleValue(), value)) {
            differences.add(
                name + ": Hornet has " + answer.value() + ", DSPN-Tool " + method + " " + value);
          }
        });
    return differences;
  }
}
