package hornet.report.html;

import hornet.analysis.PropertyAnalysis;
import hornet.backend.catalogue.Backends;
import hornet.backend.process.ProcessRunner;
import hornet.backend.process.ToolLocator;
import hornet.backend.process.ToolRunner;
import hornet.chain.TimeDomain;
import hornet.engine.reference.ReferenceEngine;
import hornet.model.Model;
import hornet.task.verify.Verification;
import hornet.template.Templates;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reports with a run of at most five steps. */
final class Pages {
  private Pages() {}

  /** As on a machine without Maude. */
  static String of(Model model) {
    return of(model, new ToolLocator(Map.of()));
  }

  static String of(Model model, ToolLocator installations) {
    ToolRunner runner = new ProcessRunner(installations, Duration.ofMinutes(1));
    Verification maude =
        new Verification(
            Backends.BUILT_IN.only(List.of("maude")),
            TimeDomain.DISCRETE,
            Templates.builtIn(),
            runner);
    return new HtmlReport(
            PropertyAnalysis.using(new ReferenceEngine()), 1, 5, Optional.of(maude), installations)
        .page(model, new ReportProvenance("hornet 1", List.of("</pre>.hornet"), "// </pre><hr>"))
        .html();
  }
}
