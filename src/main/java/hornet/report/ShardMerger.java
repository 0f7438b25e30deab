package hornet.report;

import hornet.base.BadInputException;
import hornet.base.FileErrors;
import hornet.base.OutputFile;
import hornet.base.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Merges the CSV files of shards into the one that the whole work would have given. */
public final class ShardMerger {
  private ShardMerger() {}

  /** The parts of a sweep of {@code analyse} must come in their order. */
  public static OutputFile.Content merge(List<Path> files) {
    List<List<List<String>>> tables = files.stream().map(ShardMerger::read).toList();
    List<String> header = tables.get(0).get(0);
    List<List<List<String>>> parts = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      List<List<String>> table = tables.get(i);
      if (!table.get(0).equals(header)) {
        throw error(files.get(i), "its columns are not those of " + files.get(0));
      }
      parts.add(table.subList(1, table.size()));
    }
    try {
      return SimulationShardFile.hasHeader(header)
          ? SimulationShardFile.merge(header, parts)::writeCsv
          : concatenation(header, parts);
    } catch (NumberFormatException e) {
      throw new BadInputException("a part has been altered: one of its numbers cannot be read");
    }
  }

  private static OutputFile.Content concatenation(
      List<String> header, List<List<List<String>>> parts) {
    List<List<String>> records = parts.stream().flatMap(List::stream).toList();
    if (new HashSet<>(records).size() < records.size()) {
      throw new BadInputException("the parts overlap: a row stands in them twice");
    }
    return out -> {
      CsvWriter.FORMAT.printRecord(out, header.toArray());
      for (List<String> record : records) {
        CsvWriter.FORMAT.printRecord(out, record.toArray());
      }
    };
  }

  private static List<List<String>> read(Path file) {
    try (CSVParser parser = CsvWriter.FORMAT.parse(Files.newBufferedReader(file))) {
      List<List<String>> table = parser.stream().map(CSVRecord::toList).toList();
      if (table.isEmpty() || table.stream().anyMatch(row -> row.size() != table.get(0).size())) {
        throw error(file, "this is no whole CSV file of a shard");
      }
      return table;
    } catch (IOException e) {
      throw error(file, "cannot read it: " + FileErrors.describe(e));
    } catch (UncheckedIOException e) {
      throw error(file, "this is no CSV file in UTF-8");
    }
  }

  private static BadInputException error(Path file, String message) {
    return new BadInputException(new SourceText(file.toString(), "").whole(), message);
  }
}
