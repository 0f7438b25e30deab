package hornet.report.shards;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.report.CsvWriter;
import hornet.report.SimulationReport;
import hornet.simulation.MeasuredQuantity;
import hornet.simulation.SampleTally;
import hornet.simulation.SimulationSweep;
import hornet.simulation.SimulationSweep.Row;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The CSV that one shard of a simulation writes: exact tallies, which can still be added up. */
public final class SimulationShardFile {
  private static final List<String> COLUMNS =
      List.of(
          "name",
          "indicator",
          "runs",
          "sum",
          "squares",
          "cuts",
          "shard",
          "shards",
          "seed",
          "confidence");

  private SimulationShardFile() {}

  public static void write(SimulationSweep survey, List<Row> rows, Rational confidence, Writer out)
      throws IOException {
    List<String> header = new ArrayList<>(survey.axes());
    header.addAll(COLUMNS);
    CsvWriter csv = new CsvWriter(out, header);
    for (Row row : rows) {
      for (Rational coordinate : row.coordinates()) {
        csv.number(coordinate);
      }
      SampleTally tally = row.tally();
      csv.text(tally.quantity().name()).number(tally.quantity().isIndicator() ? 1 : 0);
      csv.number(Rational.of(tally.runs())).number(tally.sum()).number(tally.squares());
      csv.number(Rational.of(tally.cuts()));
      csv.number(survey.shard().index()).number(survey.shard().count());
      csv.number(Rational.of(survey.simulation().seed())).number(confidence).endRow();
    }
  }

  static boolean isOne(ShardTable part) {
    return part.endsWithColumns(COLUMNS);
  }

  /** Adds up the records of all the parts, in whatever order they come. */
  static SimulationReport merge(List<ShardTable> parts) {
    List<String> header = parts.get(0).header();
    int axes = header.size() - COLUMNS.size();
    List<ShardTable> filled = parts.stream().filter(part -> !part.rows().isEmpty()).toList();
    if (filled.isEmpty()) {
      throw new BadInputException("none of the parts has a row");
    }
    // With fewer runs than shards, some parts have no rows, and so no stamp.
    boolean hasAll = filled.get(0).shard().count() == parts.size();
    List<ShardTable> ordered = ShardTable.inOrder(filled, shard -> !hasAll);
    Set<List<String>> settings =
        filled.stream()
            .map(part -> List.of(part.stamp("seed"), part.stamp("confidence")))
            .collect(Collectors.toSet());
    if (settings.size() != 1) {
      throw new BadInputException("the parts are not of one simulation: seed or confidence differ");
    }
    Map<List<Object>, Row> rows = new LinkedHashMap<>();
    ordered.stream()
        .flatMap(part -> part.rows().stream())
        .map(record -> row(record, axes))
        .forEach(
            row ->
                rows.merge(
                    List.of(row.coordinates(), row.tally().quantity()),
                    row,
                    (a, b) -> new Row(a.coordinates(), a.tally().plus(b.tally()))));
    if (rows.values().stream().mapToLong(row -> row.tally().runs()).distinct().count() > 1) {
      throw new BadInputException("the parts are not of one simulation: their runs do not add up");
    }
    return new SimulationReport(
        header.subList(0, axes),
        List.copyOf(rows.values()),
        Rational.parse(settings.iterator().next().get(1)));
  }

  private static Row row(List<String> record, int axes) {
    List<String> cells = record.subList(axes, record.size());
    return new Row(
        record.subList(0, axes).stream().map(Rational::parse).toList(),
        new SampleTally(
            new MeasuredQuantity(cells.get(0), cells.get(1).equals("1")),
            Long.parseLong(cells.get(2)),
            new BigDecimal(cells.get(3)),
            new BigDecimal(cells.get(4)),
            Long.parseLong(cells.get(5))));
  }
}
