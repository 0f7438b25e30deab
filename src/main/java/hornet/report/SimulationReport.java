package hornet.report;

import com.fasterxml.jackson.core.JsonGenerator;
import hornet.base.DecimalNotation;
import hornet.base.Rational;
import hornet.report.plot.LinePlot;
import hornet.simulation.SampleTally;
import hornet.simulation.SimulationSweep.Row;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates over many runs.
 *
 * @param axes a name for each coordinate of the rows
 */
public record SimulationReport(List<String> axes, List<Row> rows, Rational confidence) {
  private static final int DIGITS = 6;

  /** For rows without coordinates. */
  public TextTable table() {
    return TextTable.of(
        List.of("property", "estimate", level(), "cut", "runs"),
        rows.stream().map(row -> cells(row.tally())).toList());
  }

  public void writeCsv(Writer out) throws IOException {
    List<String> header = new ArrayList<>(axes);
    header.addAll(List.of("name", "value", "low", "high", "cut", "runs"));
    CsvWriter csv = new CsvWriter(out, header);
    for (Row row : rows) {
      for (Rational coordinate : row.coordinates()) {
        csv.number(coordinate);
      }
      SampleTally tally = row.tally();
      SampleTally.Interval interval = interval(tally);
      csv.text(tally.quantity().name()).number(tally.mean());
      csv.number(interval.low()).number(interval.high()).number(tally.cut());
      csv.number(Rational.of(tally.runs())).endRow();
    }
  }

  /** For rows without coordinates. */
  public String json() {
    return JsonWriter.object(
        json -> {
          json.writeNumberField("confidence", confidence.doubleValue());
          json.writeObjectFieldStart("results");
          for (Row row : rows) {
            writeJson(row.tally(), json);
          }
          json.writeEndObject();
        });
  }

  /** Along the axis with the given index. */
  public LinePlot plot(String title, int along) {
    SweepPlot plot = new SweepPlot(axes, along);
    for (Row row : rows) {
      SampleTally tally = row.tally();
      SampleTally.Interval interval = interval(tally);
      plot.add(
          row.coordinates(),
          tally.quantity().name(),
          tally.mean(),
          interval.low(),
          interval.high());
    }
    return plot.plot(title, level());
  }

  private void writeJson(SampleTally tally, JsonGenerator json) throws IOException {
    SampleTally.Interval interval = interval(tally);
    json.writeObjectFieldStart(tally.quantity().name());
    json.writeNumberField("value", tally.mean());
    json.writeNumberField("low", interval.low());
    json.writeNumberField("high", interval.high());
    json.writeNumberField("cut", tally.cut());
    json.writeNumberField("runs", tally.runs());
    json.writeEndObject();
  }

  private List<String> cells(SampleTally tally) {
    SampleTally.Interval interval = interval(tally);
    return List.of(
        tally.quantity().name(),
        DecimalNotation.rounded(tally.mean(), DIGITS),
        DecimalNotation.rounded(interval.low(), DIGITS)
            + " to "
            + DecimalNotation.rounded(interval.high(), DIGITS),
        DecimalNotation.rounded(tally.cut(), DIGITS),
        Long.toString(tally.runs()));
  }

  private SampleTally.Interval interval(SampleTally tally) {
    return tally.interval(confidence.doubleValue());
  }

  private String level() {
    return confidence.multiply(100).toReadableString() + "% confidence interval";
  }
}
