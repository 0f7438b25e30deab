package hornet.report.html;

import hornet.backend.ToolInstallation;
import hornet.backend.catalogue.Backends;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolLocator;
import hornet.backend.verification.ModelVerdicts;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import java.util.ArrayList;
import java.util.List;

/** The verdict of each tool on each form of export, with the tool's version. */
record VerdictTable(List<Row> rows) {
  record Row(
      HtmlFragment tool,
      HtmlFragment version,
      HtmlFragment form,
      HtmlFragment status,
      HtmlFragment summary,
      List<HtmlFragment> details) {}

  static VerdictTable of(ModelVerdicts findings, ToolLocator installations) {
    List<Row> rows = new ArrayList<>();
    for (ExternalTool tool : findings.tools()) {
      boolean isMissing = findings.status(tool) == VerdictStatus.MISSING;
      String version =
          isMissing
              ? ""
              : ToolInstallation.of(Backends.BUILT_IN.named(tool.id()), installations)
                  .version()
                  .orElse("?");
      for (ModelVerdicts.Finding finding :
          isMissing ? findings.on(tool).subList(0, 1) : findings.on(tool)) {
        Verdict verdict = finding.verdict();
        rows.add(
            new Row(
                HtmlFragment.text(tool),
                HtmlFragment.text(version),
                HtmlFragment.text(isMissing ? "" : finding.form()),
                HtmlFragment.text(verdict.status()),
                HtmlFragment.text(verdict.summary()),
                verdict.details().stream().map(HtmlFragment::text).toList()));
      }
    }
    return new VerdictTable(rows);
  }
}
