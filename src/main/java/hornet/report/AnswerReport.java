package hornet.report;

import com.fasterxml.jackson.core.JsonGenerator;
import hornet.analysis.PropertyResults;
import hornet.analysis.QueryAnswer;
import hornet.analysis.TruthValue;
import hornet.analysis.WitnessPath;
import hornet.base.DecimalNotation;
import hornet.base.Rational;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.solver.RequiredAccuracy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The answers to a model's properties. */
public record AnswerReport(PropertyResults results, RequiredAccuracy accuracy) {
  /** The table, how it came about, and the witnesses. */
  public String text() {
    StringBuilder text = new StringBuilder();
    if (!results.answers().isEmpty()) {
      text.append(table()).append(footnote());
    }
    results
        .answers()
        .forEach(
            (name, answer) ->
                answer.witness().ifPresent(path -> text.append(witness("for " + name, path))));
    results.deadlock().ifPresent(path -> text.append(witness("to a deadlock", path)));
    return text.toString();
  }

  public TextTable table() {
    List<String> header = new ArrayList<>(List.of("property", "value", "cut"));
    if (accuracy.isExact()) {
      header.add("exact");
    }
    List<List<String>> rows = new ArrayList<>();
    results
        .answers()
        .forEach((name, answer) -> rows.add(cells(name, answer).subList(0, header.size())));
    return TextTable.of(header, rows);
  }

  private List<String> cells(String name, QueryAnswer answer) {
    return List.of(name, answer.rounded(digits()), rounded(answer.cut()), fraction(answer));
  }

  /** The value's fraction, or nothing. */
  static String fraction(QueryAnswer answer) {
    return answer.value().exact().map(Rational::toString).orElse("");
  }

  /** One digit more than the precision vouches for, so that rounding adds little to the error. */
  private int digits() {
    return 1 + (int) Math.round(-Math.log10(accuracy.precision()));
  }

  private String rounded(ProvenValue number) {
    return number.rounded(digits());
  }

  /** Another tool's answers have none, as we proved nothing about them. */
  private String footnote() {
    if (results.states().isEmpty()) {
      return "";
    }
    String blocks =
        results.blocks().isEmpty() ? "" : " in " + count(results.blocks().getAsInt(), "block");
    return "\n"
        + count(results.states().getAsInt(), "state")
        + blocks
        + "; relative error at most "
        + DecimalNotation.full(accuracy.precision())
        + (results.answers().values().stream().anyMatch(QueryAnswer::isOpen)
            ? ", apart from the cut"
            : "")
        + "\n";
  }

  private static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  private String witness(String goal, WitnessPath path) {
    return "\nmost probable path "
        + goal
        + ": "
        + count(path.steps().size(), "step")
        + ", probability "
        + rounded(path.probability())
        + "\n"
        + WitnessReport.text(path);
  }

  public String json() {
    return JsonWriter.object(this::writeFields);
  }

  void writeFields(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("results");
    for (Map.Entry<String, QueryAnswer> entry : results.answers().entrySet()) {
      json.writeObjectFieldStart(entry.getKey());
      writeAnswer(entry.getValue(), json);
      json.writeEndObject();
    }
    json.writeEndObject();
    if (results.states().isPresent()) {
      json.writeFieldName("precision");
      json.writeNumber(DecimalNotation.full(accuracy.precision()));
      json.writeNumberField("states", results.states().getAsInt());
    }
    if (results.blocks().isPresent()) {
      json.writeNumberField("blocks", results.blocks().getAsInt());
    }
    if (results.deadlock().isPresent()) {
      WitnessReport.write("deadlock", results.deadlock().get(), json);
    }
  }

  private static void writeAnswer(QueryAnswer answer, JsonGenerator json) throws IOException {
    if (answer.verdict().isEmpty()) {
      write("value", answer.value(), json);
    } else if (answer.isUndecided()) {
      json.writeStringField("value", TruthValue.UNDECIDED.word());
    } else {
      json.writeBooleanField("value", answer.verdict().get() == TruthValue.TRUE);
    }
    write("cut", answer.cut(), json);
    if (answer.isOpen()) {
      json.writeBooleanField("open", true);
    }
    if (answer.value().exact().isPresent()) {
      json.writeStringField("exact", fraction(answer));
    }
    if (answer.witness().isPresent()) {
      WitnessReport.write("witness", answer.witness().get(), json);
    }
  }

  /** JSON's numbers have no range, so one that no double holds is written as it is. */
  static void write(String field, ProvenValue number, JsonGenerator json) throws IOException {
    json.writeFieldName(field);
    if (number.isInfinite()) {
      json.writeString(number.toString());
    } else {
      json.writeNumber(number.toString());
    }
  }
}
