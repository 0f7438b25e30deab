package hornet.task.verify;

import hornet.backend.Backend;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.FormCheck;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.chain.TimeDomain;
import hornet.engine.StateSpace;
import hornet.template.Templates;
import java.util.List;
import java.util.stream.Stream;

/** A column of the matrix: one check, in one reading of time. */
record Column(FormCheck check, TimeDomain time) {
  static List<Column> of(Backend backend) {
    return backend.checks().stream()
        .flatMap(
            check ->
                (check.dependsOnTime()
                        ? Stream.of(TimeDomain.values())
                        : Stream.of(TimeDomain.CONTINUOUS))
                    .map(time -> new Column(check, time)))
        .toList();
  }

  Verdict verdict(StateSpace space, ToolRunner runner) {
    return check.verdict(new CheckContext(space, time, Templates.builtIn(), runner));
  }

  /** Every form must take every model, but for those that may refuse. */
  boolean accepts(Verdict verdict) {
    return verdict.status() == VerdictStatus.AGREES
        || (verdict.status() == VerdictStatus.UNSUPPORTED && check.mayRefuse());
  }

  List<String> heading() {
    String chain = time == TimeDomain.DISCRETE ? "DTMC" : "CTMC";
    return List.of(check.tool().id(), check.form(), check.dependsOnTime() ? chain : "");
  }

  @Override
  public String toString() {
    return String.join(" ", heading()).strip();
  }
}
