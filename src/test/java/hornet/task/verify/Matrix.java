package hornet.task.verify;

import hornet.backend.Backend;
import hornet.backend.ToolInstallation;
import hornet.backend.catalogue.Backends;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ProcessRunner;
import hornet.backend.process.ToolLocator;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.engine.StateSpace;
import hornet.report.TextTable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What {@code verification/run} starts. */
@Command(
    name = "verification/run",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Runs every example and some random models on every backend that is installed.")
final class Matrix implements Callable<Integer> {
  /** Maude needs no records: CI installs it. */
  static final List<Backend> RECORDED = Backends.BUILT_IN.only(List.of("prism", "greatspn")).all();

  @Option(
      names = "--random",
      paramLabel = "N",
      description = "How many of each family: random, extended and rerating (default: 8).")
  private int seeds = 8;

  @Option(names = "--only", paramLabel = "REGEX", description = "Only the models so named.")
  private Pattern only;

  @Option(names = "--backends", split = ",", paramLabel = "NAME", description = "Only these.")
  private List<String> backends = List.of();

  @Option(names = "--forms", split = ",", paramLabel = "NAME", description = "Only these.")
  private List<String> forms = List.of();

  @Option(names = "--own-time", description = "Puts each model in its own time mode only.")
  private boolean keepsToOwnTime;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each run of a tool.")
  private int seconds = ProcessRunner.DEFAULT_LIMIT_SECONDS;

  @Option(
      names = "--renew",
      description = "Brings the records up to date, running only what is stale.")
  private boolean renews;

  private final Map<Column, ToolRunner> columns = new LinkedHashMap<>();
  private final Map<ExternalTool, Records> records = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> gaps = new ArrayList<>();
  private int liveRuns;

  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Matrix()).setCaseInsensitiveEnumValuesAllowed(true);
    System.exit(line.execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Backends.BUILT_IN.only(backends).all().stream()
        .filter(tool -> !renews || RECORDED.contains(tool))
        .forEach(this::prepare);
    List<Subject> subjects =
        (renews ? Subject.recorded() : Subject.atFullSize(seeds))
            .stream()
                .filter(subject -> only == null || only.matcher(subject.name()).find())
                .toList();
    if (columns.isEmpty() || subjects.isEmpty()) {
      System.out.println("There is nothing to run.");
      return 1;
    }
    List<List<String>> rows = new ArrayList<>(headings());
    subjects.forEach(subject -> rows.add(row(keepsToOwnTime ? subject.inOwnTime() : subject)));
    System.out.print("\n" + new TextTable(rows));
    gaps.forEach(System.out::println);
    faults.forEach(fault -> System.out.println("\n" + fault));
    System.out.println("\n" + liveRuns + " live runs" + (renews ? "; the rest is recorded" : ""));
    if (renews && only == null && faults.isEmpty()) {
      deleteOutdatedRecords();
    }
    return faults.isEmpty() ? 0 : 1;
  }

  private void prepare(Backend backend) {
    ExternalTool tool = backend.tool();
    ToolLocator installations = ToolLocator.ofThisProcess();
    ToolInstallation found = ToolInstallation.of(backend, installations);
    System.out.println(tool + ": " + found.version().or(found::problem).orElseThrow());
    if (found.version().isEmpty()) {
      return;
    }
    ToolRunner processes = new ProcessRunner(installations, Duration.ofSeconds(seconds));
    ToolRunner live =
        job -> {
          liveRuns++;
          return processes.run(job);
        };
    Records kept = new Records(Records.HOME, tool, found.version().get());
    records.put(tool, kept);
    Column.of(backend).stream()
        .filter(column -> forms.isEmpty() || forms.contains(column.check().form()))
        .forEach(column -> columns.put(column, renews ? kept.renewing(live) : live));
  }

  private List<List<String>> headings() {
    List<List<String>> lines = new ArrayList<>();
    for (List<String> start :
        List.of(List.of("", ""), List.of("", ""), List.of("model", "states"))) {
      List<String> line = new ArrayList<>(start);
      columns.keySet().forEach(column -> line.add(column.heading().get(lines.size())));
      lines.add(line);
    }
    return lines;
  }

  private List<String> row(Subject subject) {
    StateSpace space = subject.explore();
    List<String> row = new ArrayList<>(List.of(subject.name(), Integer.toString(space.size())));
    columns.forEach(
        (column, runner) -> {
          if (subject.skips(column, space)) {
            row.add("");
            return;
          }
          Verdict verdict = column.verdict(space, runner);
          String cell = subject.name() + ", " + column + ": ";
          System.err.println(cell + verdict.status() + ": " + verdict.summary());
          boolean hasGaps =
              verdict.status() == VerdictStatus.AGREES && !verdict.details().isEmpty();
          row.add(verdict.status() + (hasGaps ? "*" : ""));
          if (hasGaps) {
            verdict.details().forEach(gap -> gaps.add("* " + cell + gap));
          }
          boolean isFault =
              !column.accepts(verdict) && (renews || verdict.status() != VerdictStatus.MISSING);
          if (isFault) {
            faults.add(cell + verdict);
          }
          records.get(column.check().tool()).settle(!isFault);
        });
    return row;
  }

  private void deleteOutdatedRecords() throws IOException {
    for (Map.Entry<ExternalTool, Records> current : records.entrySet()) {
      current.getValue().deleteUnused();
      for (Records other : Records.of(Records.HOME, current.getKey())) {
        if (!other.toString().equals(current.getValue().toString())) {
          other.deleteUnused();
        }
      }
    }
  }
}
