package hornet.report.shards;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.OutputFile;
import hornet.base.SourceText;
import hornet.report.CsvWriter;
import hornet.sweep.Shard;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Merges the CSV files of shards into the one that the whole work would have given. */
public final class ShardMerger {
  private ShardMerger() {}

  /** The parts may come in any order, unless they are of a sweep and have no stamp. */
  public static OutputFile.Content merge(List<Path> files, Consumer<Diagnostic> warnings) {
    List<ShardTable> parts = files.stream().map(ShardTable::read).toList();
    List<String> header = SweepShardFile.withoutStamp(parts.get(0)).header();
    for (ShardTable part : parts) {
      if (!SweepShardFile.withoutStamp(part).header().equals(header)) {
        throw part.error("its columns are not those of " + files.get(0));
      }
    }
    try {
      if (SimulationShardFile.isOne(parts.get(0))) {
        return SimulationShardFile.merge(parts)::writeCsv;
      }
      return concatenation(header, inOrder(parts, warnings));
    } catch (NumberFormatException e) {
      throw new BadInputException("a part has been altered: one of its numbers cannot be read");
    }
  }

  private static List<ShardTable> inOrder(List<ShardTable> parts, Consumer<Diagnostic> warnings) {
    Optional<ShardTable> unstamped =
        parts.stream().filter(part -> !SweepShardFile.isStamped(part)).findFirst();
    if (unstamped.isEmpty()) {
      return SweepShardFile.inOrder(parts);
    }
    for (int i = 0; i < parts.size(); i++) {
      ShardTable part = parts.get(i);
      if (SweepShardFile.isStamped(part)
          && !part.rows().isEmpty()
          && !part.shard().equals(new Shard(i + 1, parts.size()))) {
        throw part.error(
            "this is part "
                + part.shard()
                + "; beside parts that do not say which they are, give all in their order");
      }
    }
    warnings.accept(
        Diagnostic.warning(
            new SourceText(unstamped.get().file().toString(), "").whole(),
            "this file does not say which part it is, so the parts are joined as given, and a missing one would go unseen"));
    return parts;
  }

  private static OutputFile.Content concatenation(List<String> header, List<ShardTable> parts) {
    List<List<String>> rows =
        parts.stream().flatMap(part -> SweepShardFile.withoutStamp(part).rows().stream()).toList();
    if (new HashSet<>(rows).size() < rows.size()) {
      throw new BadInputException("the parts overlap: a row stands in them twice");
    }
    return out -> {
      CsvWriter.FORMAT.printRecord(out, header.toArray());
      for (List<String> row : rows) {
        CsvWriter.FORMAT.printRecord(out, row.toArray());
      }
    };
  }
}
