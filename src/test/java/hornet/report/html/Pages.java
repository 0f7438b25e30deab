package hornet.report.html;

import hornet.analysis.Analysis;
import hornet.chain.Time;
import hornet.emit.Templates;
import hornet.engine.reference.ReferenceEngine;
import hornet.model.Model;
import hornet.verify.Installations;
import hornet.verify.ProcessRunner;
import hornet.verify.Runner;
import hornet.verify.Tool;
import hornet.verify.suite.Verification;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reports with a run of at most five steps. */
final class Pages {
  private Pages() {}

  /** As on a machine without Maude. */
  static String of(Model model) {
    return of(model, new Installations(Map.of()));
  }

  static String of(Model model, Installations installations) {
    Runner runner = new ProcessRunner(installations, Duration.ofMinutes(1));
    Verification maude =
        new Verification(Set.of(Tool.MAUDE), Time.DISCRETE, Templates.builtIn(), runner);
    return new HtmlReport(
            Analysis.using(new ReferenceEngine()), 1, 5, Optional.of(maude), installations)
        .page(model, new Origin("hornet 1", List.of("</pre>.hornet"), "// </pre><hr>"))
        .html();
  }
}
