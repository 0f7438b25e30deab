package hornet.report.html;

import hornet.backend.ToolInstallation;
import hornet.backend.process.ExternalTool;
import hornet.backend.verification.ModelVerdicts;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.SettingNames;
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

  static VerdictTable of(
      ModelVerdicts findings, List<ToolInstallation> installations, SettingNames names) {
    List<Row> rows = new ArrayList<>();
    for (ExternalTool tool : findings.tools()) {
      boolean isMissing = findings.status(tool) == VerdictStatus.MISSING;
      String version =
          installations.stream()
              .filter(found -> found.tool().equals(tool))
              .flatMap(found -> found.version().stream())
              .findFirst()
              .orElse(isMissing ? "" : "?");
      for (ModelVerdicts.Finding finding :
          isMissing ? findings.on(tool).subList(0, 1) : findings.on(tool)) {
        Verdict verdict = finding.verdict();
        rows.add(
            new Row(
                HtmlFragment.text(tool),
                HtmlFragment.text(version),
                HtmlFragment.text(isMissing ? "" : finding.form()),
                HtmlFragment.text(verdict.status()),
                HtmlFragment.text(verdict.summary(names)),
                verdict.details().stream().map(HtmlFragment::text).toList()));
      }
    }
    return new VerdictTable(rows);
  }
}
