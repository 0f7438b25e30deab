package hornet.monitoring.log;

import hornet.base.Diagnostic;
import hornet.base.ProgressListener;
import hornet.base.SourceText;
import hornet.load.io.InputLimits;
import hornet.load.io.TextInput;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/**
 * A log as the sequences of events that its cases went through.
 *
 * @param classifiers the names of the log's own ways to name activities, besides the one in use
 */
public record EventLog(
    SourceText source, List<EventClass> classes, List<Variant> variants, List<String> classifiers) {
  /**
   * A trace, and the cases that share it.
   *
   * @param trace indices into the log's classes
   * @param example the id of the first of the cases
   */
  public record Variant(IntList trace, long cases, String example) {
    Variant plus(Variant same) {
      return new Variant(trace, cases + same.cases, example);
    }
  }

  public EventLog {
    classes = List.copyOf(classes);
    classifiers = List.copyOf(classifiers);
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
          TraceCollector cases = new TraceCollector(text, options, progress);
          if (text.isXml()) {
            return cases.log(XesReader.read(text, options, cases, warnings), warnings);
          }
          CsvReader.read(text, options, cases);
          return cases.log(List.of(), warnings);
        });
  }

  /**
   * The log with one event for each occurrence of an activity, and one class for each activity.
   *
   * @param labels those of a net's transitions, of which some may stand for a single step
   */
  public EventLog occurrences(Collection<String> labels) {
    return new OccurrenceCounting(this, labels).occurrences();
  }

  /** The activity of each class. */
  public List<String> activities() {
    return classes.stream().map(EventClass::activity).toList();
  }

  /** Whether every case has each of its classes an even number of times, as if logged twice. */
  public boolean looksDoubled() {
    return events() > 2
        && variants.stream()
            .allMatch(
                variant -> {
                  BitSet odd = new BitSet();
                  variant.trace.forEach(odd::flip);
                  return odd.isEmpty();
                });
  }

  public long cases() {
    return variants.stream().mapToLong(Variant::cases).sum();
  }

  public long events() {
    return variants.stream().mapToLong(variant -> variant.cases * variant.trace.size()).sum();
  }
}
