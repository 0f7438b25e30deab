package hornet.report.shards;

import hornet.base.BadInputException;
import hornet.base.FileErrors;
import hornet.base.SourceText;
import hornet.report.CsvWriter;
import hornet.sweep.Shard;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;

/** The content of one part's CSV file. */
record ShardTable(Path file, List<String> header, List<List<String>> rows) {
  private static final int MOST_NAMED = 10;

  static ShardTable read(Path file) {
    ShardTable empty = new ShardTable(file, List.of(), List.of());
    try (BufferedReader in = Files.newBufferedReader(file)) {
      in.mark(1);
      if (in.read() != '\uFEFF') {
        in.reset();
      }
      List<List<String>> table =
          CsvWriter.FORMAT.parse(in).stream().map(CSVRecord::toList).toList();
      if (table.isEmpty() || table.stream().anyMatch(row -> row.size() != table.get(0).size())) {
        throw empty.error("this is no whole CSV file of a shard");
      }
      return new ShardTable(file, table.get(0), table.subList(1, table.size()));
    } catch (IOException e) {
      throw empty.error("cannot read it: " + FileErrors.describe(e));
    } catch (UncheckedIOException e) {
      throw empty.error("this is no CSV file in UTF-8");
    }
  }

  /**
   * Sorts parts that have rows by their stamps. Each shard that had work to do must be among them,
   * and none twice.
   */
  static List<ShardTable> inOrder(List<ShardTable> parts, Predicate<Shard> hadWork) {
    int count = parts.get(0).shard().count();
    SortedMap<Integer, ShardTable> byIndex = new TreeMap<>();
    String rule = "; give each of the " + count + " parts exactly once";
    for (ShardTable part : parts) {
      if (part.shard().count() != count) {
        throw part.error("this is part " + part.shard() + rule);
      }
      if (byIndex.put(part.shard().index(), part) != null) {
        throw part.error("part " + part.shard() + " is given twice" + rule);
      }
    }
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .filter(index -> !byIndex.containsKey(index))
            .mapToObj(index -> new Shard(index, count))
            .filter(hadWork)
            .limit(MOST_NAMED)
            .map(Shard::toString)
            .toList();
    if (!missing.isEmpty()) {
      String subject = missing.size() == 1 ? "part %s is missing" : "parts %s are missing";
      throw new BadInputException(subject.formatted(String.join(", ", missing)) + rule);
    }
    return List.copyOf(byIndex.values());
  }

  boolean endsWithColumns(List<String> columns) {
    int others = header.size() - columns.size();
    return others >= 0 && header.subList(others, header.size()).equals(columns);
  }

  ShardTable withoutLastColumns(int count) {
    int kept = header.size() - count;
    return new ShardTable(
        file, header.subList(0, kept), rows.stream().map(row -> row.subList(0, kept)).toList());
  }

  /** The cell that all its rows have in a column. */
  String stamp(String column) {
    int index = header.lastIndexOf(column);
    if (rows.stream().anyMatch(row -> !row.get(index).equals(rows.get(0).get(index)))) {
      throw error("its rows are not of one part: they differ in the column '" + column + "'");
    }
    return rows.get(0).get(index);
  }

  Shard shard() {
    return Shard.parse(stamp("shard") + "/" + stamp("shards"));
  }

  BadInputException error(String message) {
    return new BadInputException(new SourceText(file.toString(), "").whole(), message);
  }
}
