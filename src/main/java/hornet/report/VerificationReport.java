package hornet.report;

import com.fasterxml.jackson.core.JsonGenerator;
import hornet.verify.Status;
import hornet.verify.Tool;
import hornet.verify.Verdict;
import hornet.verify.suite.Findings;
import hornet.verify.suite.Findings.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the backends made of a model. */
public final class VerificationReport {
  private VerificationReport() {}

  /** A line for each form, then the details of those that have any. */
  public static String text(Findings findings) {
    List<List<String>> rows = new ArrayList<>();
    StringBuilder details = new StringBuilder();
    for (Tool tool : findings.tools()) {
      boolean isMissing = findings.status(tool) == Status.MISSING;
      for (Finding finding : isMissing ? findings.on(tool).subList(0, 1) : findings.on(tool)) {
        boolean isOnlyRow = isMissing || findings.on(tool).size() == 1;
        String name = tool.id() + (isOnlyRow ? "" : " (" + finding.form() + ")");
        Verdict verdict = finding.verdict();
        rows.add(List.of(name, verdict.status().toString(), verdict.summary()));
        if (!isMissing && !verdict.details().isEmpty()) {
          String subject = verdict.status() == Status.AGREES ? "" : " " + verdict.summary();
          details.append('\n').append(name).append(':').append(subject).append('\n');
          verdict.details().forEach(line -> details.append("  ").append(line).append('\n'));
        }
      }
    }
    if (findings.someToolHas(Status.MISSING)) {
      details.append("\n'hornet doctor' says where to get what is missing.\n");
    }
    return new Table(rows).toString() + details;
  }

  public static String json(Findings findings) {
    return Json.object(
        json -> {
          json.writeObjectFieldStart("backends");
          for (Tool tool : findings.tools()) {
            json.writeObjectFieldStart(tool.id());
            json.writeStringField("status", findings.status(tool).toString());
            json.writeObjectFieldStart("forms");
            for (Finding finding : findings.on(tool)) {
              write(finding, json);
            }
            json.writeEndObject();
            json.writeEndObject();
          }
          json.writeEndObject();
        });
  }

  private static void write(Finding finding, JsonGenerator json) throws IOException {
    Verdict verdict = finding.verdict();
    json.writeObjectFieldStart(finding.form());
    json.writeStringField("status", verdict.status().toString());
    json.writeStringField("summary", verdict.summary());
    json.writeArrayFieldStart("details");
    for (String line : verdict.details()) {
      json.writeString(line);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
