package hornet.cli;

import hornet.load.NetFiles;
import hornet.monitoring.RateEstimate;
import hornet.monitoring.RateEstimator;
import hornet.monitoring.log.DateOrder;
import hornet.monitoring.log.LogColumn;
import hornet.monitoring.log.LogOptions;
import hornet.report.RatesReport;
import hornet.task.EstimateRatesTask;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rates",
    description = "Replays an event log on a workflow net and writes the net with its rates.",
    footer = {
      "  hornet rates examples/monitoring/claims.pnml examples/monitoring/claims.csv",
      "  hornet rates net.pnml log.xes.gz -o rated.pnml",
      "  hornet rates net.pnml log.csv --case-column Ticket --date-order dmy"
    })
final class RatesCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "NET", description = "A .pnml or .PNPRO file, or a model.")
  private Path netFile;

  @Parameters(index = "1", paramLabel = "LOG", description = "XES or CSV, plain or gzipped.")
  private Path logFile;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .pnml, .hornet or .xml file to write. Default: text, on standard output.")
  private @Nullable Path output;

  @Option(names = "--net", paramLabel = "TERM", description = "Which net of a model to take.")
  private @Nullable String term;

  @Option(
      names = "--silent",
      paramLabel = "LABEL",
      description = "A transition that leaves no event in the log. May be repeated.")
  private List<String> silent = new ArrayList<>();

  @Option(
      names = "--skip-unknown",
      description = "Drops the events of unknown activities, instead of their whole traces.")
  private boolean skipUnknown;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "How to read a date such as 03/04/05.")
  private @Nullable DateOrder dateOrder;

  private final Map<LogColumn, String> columns = new EnumMap<>(LogColumn.class);

  @Option(names = "--case-column", paramLabel = "NAME", description = "Holds the case's id.")
  void caseColumn(String name) {
    columns.put(LogColumn.CASE, name);
  }

  @Option(names = "--activity-column", paramLabel = "NAME", description = "Holds the activity.")
  void activityColumn(String name) {
    columns.put(LogColumn.ACTIVITY, name);
  }

  @Option(names = "--time-column", paramLabel = "NAME", description = "Holds the time.")
  void timeColumn(String name) {
    columns.put(LogColumn.TIME, name);
  }

  @Option(
      names = "--lifecycle-column",
      paramLabel = "NAME",
      description = "Holds start or complete. In XES, each of these four names a key.")
  void lifecycleColumn(String name) {
    columns.put(LogColumn.LIFECYCLE, name);
  }

  @Mixin private final JsonOption json = new JsonOption();

  @Override
  int run(Terminal terminal) {
    RateEstimate estimate =
        new EstimateRatesTask(
                Optional.ofNullable(term),
                new LogOptions(columns, Optional.ofNullable(dateOrder)),
                new RateEstimator(silent, skipUnknown),
                terminal)
            .run(netFile, logFile, Optional.ofNullable(output));
    if (json.isOn()) {
      terminal.print(RatesReport.json(estimate));
    } else if (output != null) {
      terminal.print(RatesReport.table(estimate));
      terminal.line(RatesReport.summary(estimate));
    } else {
      terminal.print(NetFiles.text(estimate.net()));
      terminal.remark(RatesReport.summary(estimate));
    }
    return ExitCode.DONE;
  }
}
