package hornet.cli;

import hornet.report.shards.ShardMerger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Joins the CSV files of shards into the unsharded result.",
    footer = "  hornet merge part1.csv part2.csv part3.csv --csv all.csv")
final class MergeCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "PART.csv", description = "All the parts.")
  private List<Path> parts;

  @Mixin private final CsvOption csv = new CsvOption();

  @Override
  int run(Terminal terminal) throws IOException {
    csv.requireWritable(parts);
    csv.write(terminal, ShardMerger.merge(parts, terminal::warn));
    return ExitCode.DONE;
  }
}
