package hornet.backend.maude.check;

import hornet.backend.maude.theory.MaudeNames;
import hornet.backend.maude.theory.MaudeTheory;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolOutput;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.FormCheck;
import hornet.backend.verification.Verdict;
import hornet.base.OutputFile;
import hornet.chain.MarkovChain;
import hornet.model.LanguageFeature;
import hornet.template.SafeComments;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Has Maude explore the theory twice: with its equations, for rates, probabilities, labels and
 * rewards, and with its rules, as {@code search} and the model checker do. All must be exact.
 */
public final class MaudeCheck implements FormCheck {
  private static final String THEORY = "theory.maude";
  private static final String DRIVER = "check.maude";
  private static final String TEMPLATE = "maude/check.vm";
  private static final List<String> COMMAND =
      List.of("maude", "-no-banner", "-no-advise", "-no-wrap", "-no-ansi-color", "-batch", DRIVER);
  private static final Pattern COMPLAINT = Pattern.compile("^(Warning|Error|Fatal error):");
  private static final int QUOTED_WIDTH = 200;

  private record Driver(
      String file, String module, int depth, String start, List<StateFact> facts) {}

  @Override
  public ExternalTool tool() {
    return MaudeTool.MAUDE;
  }

  @Override
  public String form() {
    return "theory";
  }

  @Override
  public Verdict compare(CheckContext trial) {
    MaudeTheory theory = MaudeTheory.of(trial.model(), trial.templates());
    MaudeNames names = theory.names();
    List<StateFact> facts = StateFact.all(trial.space(), names);
    boolean hasPriorities = trial.model().features().contains(LanguageFeature.PRIORITIES);
    if (hasPriorities) {
      trial.templates().requireReference(TEMPLATE, "start", LanguageFeature.PRIORITIES.phrase());
    }
    // A vanishing start takes search one step further than the chain.
    int depth = depth(trial.space().chain()) + (hasPriorities ? 2 : 1);
    String start = hasPriorities ? "initial-distribution" : "init |-> 1";
    Driver driver = new Driver(THEORY, names.module(), depth, start, facts);
    List<OutputFile> inputs =
        List.of(
            theory.file(THEORY), trial.templates().file(DRIVER, TEMPLATE, Map.of("check", driver)));
    List<List<String>> commands = List.of(MaudeTool.VERSION_COMMAND, COMMAND);
    ToolOutput output =
        trial.runner().run(new ToolJob(MaudeTool.MAUDE, inputs, commands, List.of()));
    MaudeTool.requireRecentVersion(output);
    output.requireClean(COMPLAINT);
    try {
      StateDecoder decoder = new StateDecoder(trial.model(), names);
      EquationalChain walk = new EquationalChain(output.printed(), decoder);
      SearchGraph graph = new SearchGraph(output.printed(), decoder);
      if (walk.isEmpty() || graph.isEmpty() || !output.printed().contains("\nresult Bool: true")) {
        throw output.lacks("the whole chain");
      }
      return walk.compare(trial.space(), facts).and(() -> graph.compare(trial.space(), names));
    } catch (IllegalArgumentException e) {
      String what = StringUtils.abbreviate(String.valueOf(e.getMessage()), QUOTED_WIDTH);
      throw output.failure("printed what cannot be read back: " + SafeComments.line(what));
    }
  }

  /** The steps to the farthest state. States are numbered breadth first, level after level. */
  private static int depth(MarkovChain chain) {
    int depth = 0;
    int endOfLevel = chain.start().states().length();
    int seen = endOfLevel;
    for (int state = 0; state < chain.size(); state++) {
      if (state == endOfLevel) {
        depth++;
        endOfLevel = seen;
      }
      if (!chain.hasEmptyRow(state)) {
        seen = Math.max(seen, chain.target(chain.rowEnd(state) - 1) + 1);
      }
    }
    return depth;
  }
}
