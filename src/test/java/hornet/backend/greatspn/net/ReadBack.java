package hornet.backend.greatspn.net;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.backend.verification.ChainComparison;
import hornet.backend.verification.EdgeWeights;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.ToolChain;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.Multiset;
import hornet.base.OutputFile;
import hornet.base.OutputFolder;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import hornet.sweep.Sweep;
import hornet.template.Templates;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Opens a plain export's project as a model, and holds its chain against the exported model's. */
final class ReadBack {
  private ReadBack() {}

  static GreatSpnExport plain(Model model, Templates templates, String... openConstants) {
    return GreatSpnExport.plain(
        model, List.of(openConstants), new FastEngine(), ExplorationOptions.defaults(), templates);
  }

  /** The constants are given to the project, as {@code cards=1}. */
  static void assertSameChain(
      GreatSpnExport export, Model model, Path folder, String... constants) {
    OutputFile project = export.files("model").get(0);
    OutputFolder.write(folder, List.of(project));
    ModelOverrides overrides =
        ModelOverrides.NONE.withConstants(Sweep.parse(List.of(constants)).points().get(0));
    StateSpace theirs =
        explore(ModelFiles.load(folder.resolve(project.name()), overrides, w -> {}));
    IntFunction<Multiset<String>> marking =
        state -> theirs.state(state).tokens().map(token -> token.place().name());
    MarkovChain read = theirs.chain();
    Map<Multiset<String>, Rational> start = new HashMap<>();
    read.start().probabilities().forEach((state, p) -> start.put(marking.apply(state), p));
    ToolChain<Multiset<String>> chain = ToolChain.startingIn(EdgeWeights.RATES, start);
    for (int state = 0; state < theirs.size(); state++) {
      chain.addState(marking.apply(state));
      for (int edge = read.rowStart(state); edge < read.rowEnd(state); edge++) {
        chain.addEdge(marking.apply(state), marking.apply(read.target(edge)), read.rate(edge));
      }
    }
    StateSpace ours = explore(model);
    GreatSpnExport atConstants = constants.length == 0 ? export : plain(model, Templates.builtIn());
    Verdict verdict =
        ChainComparison.compare(
            ours,
            state -> atConstants.marking(ours.state(state)),
            chain,
            Tolerance.relative(1e-13));
    assertThat(verdict.status()).as("%s", verdict).isEqualTo(VerdictStatus.AGREES);
  }

  private static StateSpace explore(Model model) {
    return new FastEngine().explore(model, ExplorationOptions.defaults());
  }
}
