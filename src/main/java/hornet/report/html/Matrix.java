package hornet.report.html;

import hornet.verify.Installations;
import hornet.verify.Status;
import hornet.verify.Tool;
import hornet.verify.Verdict;
import hornet.verify.suite.Findings;
import hornet.verify.suite.Installation;
import java.util.ArrayList;
import java.util.List;

/** The verdict of each tool on each form of export, with the tool's version. */
record Matrix(List<Row> rows) {
  record Row(Html tool, Html version, Html form, Html status, Html summary, List<Html> details) {}

  static Matrix of(Findings findings, Installations installations) {
    List<Row> rows = new ArrayList<>();
    for (Tool tool : findings.tools()) {
      boolean isMissing = findings.status(tool) == Status.MISSING;
      String version = isMissing ? "" : Installation.of(tool, installations).version().orElse("?");
      for (Findings.Finding finding :
          isMissing ? findings.on(tool).subList(0, 1) : findings.on(tool)) {
        Verdict verdict = finding.verdict();
        rows.add(
            new Row(
                Html.text(tool),
                Html.text(version),
                Html.text(isMissing ? "" : finding.form()),
                Html.text(verdict.status()),
                Html.text(verdict.summary()),
                verdict.details().stream().map(Html::text).toList()));
      }
    }
    return new Matrix(rows);
  }
}
