package hornet.report;

import com.fasterxml.jackson.core.JsonGenerator;
import hornet.analysis.WitnessPath;
import hornet.model.NetLegend;
import java.io.IOException;

/** A most probable path, as its states and the events between them. */
final class WitnessReport {
  private WitnessReport() {}

  static String text(WitnessPath witness) {
    NetLegend legend = new NetLegend(witness.model());
    StringBuilder text = new StringBuilder();
    text.append("  ").append(legend.state(witness.start())).append('\n');
    for (WitnessPath.Step step : witness.steps()) {
      text.append("    -> ").append(step.events().describe(legend)).append('\n');
      text.append("  ").append(legend.state(step.state())).append('\n');
    }
    legend.takeLines().forEach(line -> text.append("  where ").append(line).append('\n'));
    return text.toString();
  }

  static void write(String field, WitnessPath witness, JsonGenerator json) throws IOException {
    NetLegend legend = new NetLegend(witness.model());
    json.writeObjectFieldStart(field);
    AnswerReport.write("probability", witness.probability(), json);
    json.writeStringField("start", legend.state(witness.start()));
    json.writeArrayFieldStart("steps");
    for (WitnessPath.Step step : witness.steps()) {
      json.writeStartObject();
      json.writeStringField("event", step.events().describe(legend));
      json.writeStringField("state", legend.state(step.state()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("nets");
    for (String line : legend.takeLines()) {
      json.writeString(line);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
