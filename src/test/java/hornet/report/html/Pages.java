package hornet.report.html;

import hornet.backend.catalogue.Backends;
import hornet.backend.process.ToolLocator;
import hornet.base.SettingNames;
import hornet.load.ModelFile;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.task.EngineSettings;
import hornet.task.ModelInput;
import hornet.task.ReportTask;
import hornet.task.ToolSettings;
import hornet.template.Templates;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Reports with a run of at most five steps. */
final class Pages {
  private Pages() {}

  /** As on a machine without Maude. */
  static String of(ModelFile model) {
    return of(model, new ToolLocator(Map.of()));
  }

  static String of(ModelFile model, ToolLocator locator) {
    ToolSettings tools = new ToolSettings(locator, Templates.builtIn(), Duration.ofMinutes(1));
    ReportTask task =
        new ReportTask(EngineSettings.QUIET, 1, Backends.BUILT_IN.only(List.of("maude")), tools);
    ReportProvenance origin =
        new ReportProvenance(
            "hornet 1", List.of("</pre>.hornet"), "// </pre><hr>", SettingNames.PLAIN);
    return new HtmlReport(
            task.run(new ModelInput(model, ModelOverrides.NONE), List.of()), 5, origin)
        .html();
  }

  static ModelFile parse(String text) {
    return ModelFiles.parse(Path.of("test.hornet"), text, warning -> {});
  }
}
