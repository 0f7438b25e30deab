package hornet.monitoring.log;

import hornet.base.Diagnostic;
import hornet.base.ProgressListener;
import hornet.base.SourceText;
import hornet.load.io.InputLimits;
import hornet.load.io.TextInput;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * A log as the sequences of activities that its cases went through.
 *
 * @param activities the names of all activities, in the order of their first events
 */
public record EventLog(SourceText source, List<String> activities, List<Variant> variants) {
  /**
   * A trace, and the cases that share it.
   *
   * @param trace indices into the log's activities
   * @param example the id of the first of the cases
   */
  public record Variant(IntList trace, long cases, String example) {}

  public EventLog {
    activities = List.copyOf(activities);
    variants = List.copyOf(variants);
  }

  /** Reads XES or CSV, plain or gzipped. The content tells which, not the file's name. */
  public static EventLog read(
      Path file, LogOptions options, Consumer<Diagnostic> warnings, ProgressListener progress) {
    return TextInput.read(
        file,
        InputLimits.LOG_SIZE,
        warnings,
        text -> {
          TraceCollector cases = new TraceCollector(text.source(), options, progress);
          if (text.isXml()) {
            XesReader.read(text, options, cases);
          } else {
            CsvReader.read(text, options, cases);
          }
          return cases.log(warnings);
        });
  }

  public long cases() {
    return variants.stream().mapToLong(Variant::cases).sum();
  }

  public long events() {
    return variants.stream().mapToLong(variant -> variant.cases * variant.trace.size()).sum();
  }
}
