package hornet.task.verify;

import hornet.backend.greatspn.check.GreatSpnCheck;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.FormCheck;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.chain.TimeDomain;
import hornet.engine.StateSpace;
import hornet.template.Templates;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A column of the matrix: one check, in one reading of time. */
record Column(FormCheck check, TimeDomain time) {
  private static final Set<FormCheck> COLOURED =
      Set.of(GreatSpnCheck.COLOURED, GreatSpnCheck.UNFOLDED);

  /** Only PRISM gets another export for each reading; the others are given the rates. */
  static List<Column> of(ExternalTool tool) {
    return Verification.CHECKS.stream()
        .filter(check -> check.tool() == tool)
        .flatMap(
            check ->
                (tool == ExternalTool.PRISM
                        ? Stream.of(TimeDomain.values())
                        : Stream.of(TimeDomain.CONTINUOUS))
                    .map(time -> new Column(check, time)))
        .toList();
  }

  Verdict verdict(StateSpace space, ToolRunner runner) {
    return check.verdict(new CheckContext(space, time, Templates.builtIn(), runner));
  }

  /** Every form must take every model, but for the coloured ones, which may refuse. */
  boolean accepts(Verdict verdict) {
    return verdict.status() == VerdictStatus.AGREES
        || (verdict.status() == VerdictStatus.UNSUPPORTED && COLOURED.contains(check));
  }

  List<String> heading() {
    String chain = time == TimeDomain.DISCRETE ? "DTMC" : "CTMC";
    return List.of(
        check.tool().id(), check.form(), check.tool() == ExternalTool.PRISM ? chain : "");
  }

  @Override
  public String toString() {
    return String.join(" ", heading()).strip();
  }
}
