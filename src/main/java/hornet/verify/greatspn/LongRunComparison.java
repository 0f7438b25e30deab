package hornet.verify.greatspn;

import hornet.analysis.Analysis;
import hornet.analysis.Answer;
import hornet.base.BackendException;
import hornet.base.OutputFile;
import hornet.base.Position;
import hornet.chain.Time;
import hornet.emit.greatspn.Measure;
import hornet.engine.fast.FastEngine;
import hornet.model.Property;
import hornet.verify.Job;
import hornet.verify.Tolerance;
import hornet.verify.Tool;
import hornet.verify.Trial;
import hornet.verify.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Holds the measures' steady-state values against Hornet's answers in continuous time. */
final class LongRunComparison {
  /** DSPN-Tool prints ten decimals, and stops iterating when values change little. */
  private static final Tolerance VALUES = new Tolerance(1e-7, 1e-9);

  /** Each fails on some chains: the first may cycle or stall, and the others break down. */
  private static final List<String> METHODS =
      List.of("-forward-sor", "-gmres", "-bicgstab -ilu0-prec");

  private LongRunComparison() {}

  static Verdict verdict(Trial trial, List<Measure> measures, List<OutputFile> files, String net) {
    if (measures.isEmpty()) {
      return Verdict.agrees("");
    }
    List<Property> questions =
        measures.stream().map(m -> new Property(m.name(), m.longRun(), Position.NONE)).toList();
    Map<String, Answer> ours =
        Analysis.using(new FastEngine())
            .withTime(Time.CONTINUOUS)
            .answer(trial.model().withProperties(questions))
            .orThrow()
            .answers();
    List<String> differences = new ArrayList<>();
    for (String method : METHODS) {
      Job job = new Job(Tool.GREATSPN, files, List.of(DspnTool.solve(net, method)), List.of());
      Map<String, Double> theirs = DspnTool.values(trial.runner().run(job));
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
      Map<String, Answer> ours, Map<String, Double> theirs, String method) {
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
