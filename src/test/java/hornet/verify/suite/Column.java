package hornet.verify.suite;

import hornet.chain.Time;
import hornet.emit.Templates;
import hornet.engine.StateSpace;
import hornet.verify.Check;
import hornet.verify.Runner;
import hornet.verify.Status;
import hornet.verify.Tool;
import hornet.verify.Trial;
import hornet.verify.Verdict;
import hornet.verify.greatspn.GreatSpnCheck;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A column of the matrix: one check, in one reading of time. */
record Column(Check check, Time time) {
  private static final Set<Check> COLOURED = Set.of(GreatSpnCheck.COLOURED, GreatSpnCheck.UNFOLDED);

  /** Only PRISM gets another export for each reading; the others are given the rates. */
  static List<Column> of(Tool tool) {
    return Verification.CHECKS.stream()
        .filter(check -> check.tool() == tool)
        .flatMap(
            check ->
                (tool == Tool.PRISM ? Stream.of(Time.values()) : Stream.of(Time.CONTINUOUS))
                    .map(time -> new Column(check, time)))
        .toList();
  }

  Verdict verdict(StateSpace space, Runner runner) {
    return check.verdict(new Trial(space, time, Templates.builtIn(), runner));
  }

  /** Every form must take every model, but for the coloured ones, which may refuse. */
  boolean accepts(Verdict verdict) {
    return verdict.status() == Status.AGREES
        || (verdict.status() == Status.UNSUPPORTED && COLOURED.contains(check));
  }

  List<String> heading() {
    String chain = time == Time.DISCRETE ? "DTMC" : "CTMC";
    return List.of(check.tool().id(), check.form(), check.tool() == Tool.PRISM ? chain : "");
  }

  @Override
  public String toString() {
    return String.join(" ", heading()).strip();
  }
}
