package hornet.report;

import com.fasterxml.jackson.core.JsonGenerator;
import hornet.backend.process.ExternalTool;
import hornet.backend.verification.ModelVerdicts;
import hornet.backend.verification.ModelVerdicts.Finding;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.SettingNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the backends made of a model. */
public final class VerificationReport {
  private VerificationReport() {}

  /** A line for each form, then the details of those that have any. */
  public static String text(ModelVerdicts findings, SettingNames names) {
    List<List<String>> rows = new ArrayList<>();
    StringBuilder details = new StringBuilder();
    for (ExternalTool tool : findings.tools()) {
      boolean isMissing = findings.status(tool) == VerdictStatus.MISSING;
      for (Finding finding : isMissing ? findings.on(tool).subList(0, 1) : findings.on(tool)) {
        boolean isOnlyRow = isMissing || findings.on(tool).size() == 1;
        String name = tool.id() + (isOnlyRow ? "" : " (" + finding.form() + ")");
        Verdict verdict = finding.verdict();
        rows.add(List.of(name, verdict.status().toString(), verdict.summary(names)));
        if (!isMissing && !verdict.details().isEmpty()) {
          String subject = verdict.status() == VerdictStatus.AGREES ? "" : " " + verdict.summary();
          details.append('\n').append(name).append(':').append(subject).append('\n');
          verdict.details().forEach(line -> details.append("  ").append(line).append('\n'));
        }
      }
    }
    if (findings.someToolHas(VerdictStatus.MISSING)) {
      details.append("\n'hornet doctor' says where to get what is missing.\n");
    }
    return new TextTable(rows).toString() + details;
  }

  public static String json(ModelVerdicts findings, SettingNames names) {
    return JsonWriter.object(
        json -> {
          json.writeObjectFieldStart("backends");
          for (ExternalTool tool : findings.tools()) {
            json.writeObjectFieldStart(tool.id());
            json.writeStringField("status", findings.status(tool).toString());
            json.writeObjectFieldStart("forms");
            for (Finding finding : findings.on(tool)) {
              write(finding, names, json);
            }
            json.writeEndObject();
            json.writeEndObject();
          }
          json.writeEndObject();
        });
  }

  private static void write(Finding finding, SettingNames names, JsonGenerator json)
      throws IOException {
    Verdict verdict = finding.verdict();
    json.writeObjectFieldStart(finding.form());
    json.writeStringField("status", verdict.status().toString());
    json.writeStringField("summary", verdict.summary(names));
    json.writeArrayFieldStart("details");
    for (String line : verdict.details()) {
      json.writeString(line);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
