package hornet.report.shards;

import hornet.base.BadInputException;
import hornet.report.SweepAnswersReport;
import hornet.sweep.Shard;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The CSV that one shard of a sweep of answers writes: the rows of the whole, each with a stamp
 * from which a merge can tell that a part is missing, cut short or of another sweep.
 */
public final class SweepShardFile {
  private static final List<String> STAMP = List.of("shard", "shards", "points", "sweep");

  private SweepShardFile() {}

  /** The fingerprint is of all that the parts of one sweep have in common. */
  public static void write(
      SweepAnswersReport report, Shard shard, int points, String fingerprint, Writer out)
      throws IOException {
    report.writeCsv(
        out, STAMP, List.of("" + shard.index(), "" + shard.count(), "" + points, fingerprint));
  }

  static boolean isStamped(ShardTable part) {
    return part.endsWithColumns(STAMP);
  }

  /** The part as the whole has it. */
  static ShardTable withoutStamp(ShardTable part) {
    return isStamped(part) ? part.withoutLastColumns(STAMP.size()) : part;
  }

  /** The stamped parts in their order, once they are known to be the whole. */
  static List<ShardTable> inOrder(List<ShardTable> parts) {
    List<ShardTable> filled = parts.stream().filter(part -> !part.rows().isEmpty()).toList();
    if (filled.isEmpty()) {
      throw new BadInputException("none of the parts has a row");
    }
    ShardTable first = filled.get(0);
    for (ShardTable part : filled) {
      if (Stream.of("shards", "points", "sweep")
          .anyMatch(column -> !part.stamp(column).equals(first.stamp(column)))) {
        throw part.error("this is not of the same sweep as " + first.file());
      }
    }
    int points = Integer.parseInt(first.stamp("points"));
    List<ShardTable> ordered =
        ShardTable.inOrder(filled, shard -> shard.start(points) < shard.end(points));
    ordered.forEach(part -> requireAllPoints(part, points));
    return ordered;
  }

  private static void requireAllPoints(ShardTable part, int points) {
    int axes = part.header().lastIndexOf("name");
    Map<List<String>, Long> rowsByPoint =
        part.rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.subList(0, Math.max(0, axes)), Collectors.counting()));
    Shard shard = part.shard();
    if (rowsByPoint.size() != shard.end(points) - shard.start(points)
        || Set.copyOf(rowsByPoint.values()).size() > 1) {
      throw part.error("part " + shard + " lacks some of its rows");
    }
  }
}
