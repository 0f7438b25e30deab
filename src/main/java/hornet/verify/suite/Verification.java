package hornet.verify.suite;

import hornet.base.BackendException;
import hornet.base.Progress;
import hornet.chain.Time;
import hornet.emit.Templates;
import hornet.engine.StateSpace;
import hornet.verify.Check;
import hornet.verify.Runner;
import hornet.verify.Tool;
import hornet.verify.Trial;
import hornet.verify.Verdict;
import hornet.verify.greatspn.GreatSpnCheck;
import hornet.verify.maude.MaudeCheck;
import hornet.verify.prism.PrismCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Holds some tools against the engine, each in every form that Hornet exports for it. */
public record Verification(Set<Tool> tools, Time time, Templates templates, Runner runner) {
  /** Every check there is. A new backend adds its own here. */
  public static final List<Check> CHECKS =
      List.of(
          new MaudeCheck(),
          PrismCheck.EXPLICIT,
          PrismCheck.LANGUAGE,
          GreatSpnCheck.PLAIN,
          GreatSpnCheck.EDITOR,
          GreatSpnCheck.COLOURED,
          GreatSpnCheck.UNFOLDED);

  public Verification {
    tools = Set.copyOf(tools);
  }

  /** Asks for the engine's chain once, and only if one of the tools is there to compare it with. */
  public Findings run(Supplier<StateSpace> explorer, Progress progress) {
    List<Findings.Finding> findings = new ArrayList<>();
    Trial trial = null;
    for (Check check : CHECKS.stream().filter(c -> tools.contains(c.tool())).toList()) {
      Verdict verdict;
      try {
        runner.require(check.tool());
        if (trial == null) {
          trial = new Trial(explorer.get(), time, templates, runner.reportingTo(progress));
        }
        verdict = check.verdict(trial);
      } catch (BackendException missing) {
        verdict = Verdict.of(missing);
      }
      findings.add(new Findings.Finding(check.tool(), check.form(), verdict));
    }
    return new Findings(findings);
  }
}
