package hornet.report;

import hornet.analysis.QueryAnswer;
import hornet.analysis.SweepAnswers;
import hornet.base.DecimalNotation;
import hornet.base.Rational;
import hornet.chain.solver.RequiredAccuracy;
import hornet.model.Property;
import hornet.report.plot.LinePlot;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The answers over a sweep. */
public record SweepAnswersReport(SweepAnswers study, RequiredAccuracy accuracy) {
  /** A row for each point and property. One that got no answer has empty cells. */
  public void writeCsv(Writer out) throws IOException {
    writeCsv(out, List.of(), List.of());
  }

  /** The same with further columns, whose cells are the same in every row. */
  public void writeCsv(Writer out, List<String> columns, List<String> cells) throws IOException {
    List<String> header = new ArrayList<>(study.axes());
    header.addAll(List.of("name", "value", "cut"));
    if (accuracy.isExact()) {
      header.add("exact");
    }
    header.addAll(columns);
    CsvWriter csv = new CsvWriter(out, header);
    for (SweepAnswers.Point point : study.points()) {
      for (Property property : point.properties()) {
        writeRow(point, property.name(), csv);
        for (String cell : cells) {
          csv.text(cell);
        }
        csv.endRow();
      }
    }
  }

  private void writeRow(SweepAnswers.Point point, String name, CsvWriter csv) throws IOException {
    for (Rational coordinate : point.coordinates()) {
      csv.number(coordinate);
    }
    Optional<QueryAnswer> answer = answer(point, name);
    csv.text(name);
    csv.numeral(answer.map(found -> found.rounded(DecimalNotation.ALL_DIGITS)).orElse(""));
    csv.numeral(answer.map(found -> found.cut().toString()).orElse(""));
    if (accuracy.isExact()) {
      csv.numeral(answer.map(AnswerReport::fraction).orElse(""));
    }
  }

  /** For each point its constants, and what it would give alone. */
  public String json() {
    return JsonWriter.object(
        json -> {
          json.writeArrayFieldStart("points");
          for (SweepAnswers.Point point : study.points()) {
            json.writeStartObject();
            json.writeObjectFieldStart("const");
            for (int axis = 0; axis < study.axes().size(); axis++) {
              json.writeNumberField(
                  study.axes().get(axis), point.coordinates().get(axis).doubleValue());
            }
            json.writeEndObject();
            new AnswerReport(point.results(), accuracy).writeFields(json);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  /** Along the first axis. Only a probability has a band: no other cut bounds what is missing. */
  public LinePlot plot(String title) {
    SweepPlot plot = new SweepPlot(study.axes(), 0);
    for (SweepAnswers.Point point : study.points()) {
      for (Property property : point.properties()) {
        Optional<QueryAnswer> answer = answer(point, property.name());
        double value =
            answer
                .filter(found -> !found.isUndecided())
                .map(found -> found.value().doubleValue())
                .orElse(Double.NaN);
        double cut = answer.map(found -> found.cut().doubleValue()).orElse(0.0);
        double high = property.query().isProbability() ? value + cut : value;
        plot.add(point.coordinates(), property.name(), value, value, high);
      }
    }
    return plot.plot(title, "value to value + cut");
  }

  private static Optional<QueryAnswer> answer(SweepAnswers.Point point, String name) {
    return Optional.ofNullable(point.results().answers().get(name));
  }
}
