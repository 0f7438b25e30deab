package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.OutputFile;
import hornet.base.OutputFolder;
import hornet.report.plot.LinePlot;
import hornet.sweep.Shard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which part of a sweep or batch to work on, and where its results go. */
final class SweepOptions {
  @Mixin private final CsvOption csv = new CsvOption();

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draws the results.")
  private @Nullable Path plot;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Does the I-th of N parts, from 1, as CSV that 'hornet merge' joins.")
  private @Nullable Shard shard;

  boolean wantsCsv() {
    return csv.isGiven() || isSharded();
  }

  boolean wantsPlot() {
    return plot != null;
  }

  boolean isSharded() {
    return shard != null;
  }

  Shard shard() {
    if (isSharded() && wantsPlot()) {
      throw new BadInputException("--plot draws whole results, so it does not go with --shard");
    }
    return Objects.requireNonNullElse(shard, Shard.WHOLE);
  }

  /** So that a mistyped path shows before hours of work, not after. */
  void requireWritable(List<Path> inputs) {
    csv.requireWritable(inputs);
    if (plot != null) {
      OutputDestination.requireFitForResults(plot, inputs);
      if (csv.file()
          .filter(file -> OutputFolder.areOneFile(file, Objects.requireNonNull(plot)))
          .isPresent()) {
        throw new BadInputException("--csv and --plot need a file each");
      }
    }
  }

  /** To the file of {@code --csv}, or else to standard output. */
  void writeCsv(Terminal terminal, OutputFile.Content content) throws IOException {
    csv.write(terminal, content);
  }

  /** If {@code --plot} is given. */
  void writePlot(Supplier<LinePlot> drawing) {
    if (plot != null) {
      OutputFolder.write(plot, out -> out.write(drawing.get().svg()));
    }
  }
}
