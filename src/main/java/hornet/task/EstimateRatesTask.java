package hornet.task;

import hornet.load.NetFiles;
import hornet.load.gspn.LabelledNet;
import hornet.monitoring.RateEstimate;
import hornet.monitoring.RateEstimator;
import hornet.monitoring.log.EventLog;
import hornet.monitoring.log.LogOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Replays an event log on a workflow net, and gives the net the rates that the log shows.
 *
 * @param term which net of a model to take, if it has several
 */
public record EstimateRatesTask(
    Optional<String> term, LogOptions log, RateEstimator estimator, TaskListener listener) {
  /** Writes the rated net to the output, if there is one, in the format that its name says. */
  public RateEstimate run(Path netFile, Path logFile, Optional<Path> output) {
    output.ifPresent(file -> NetFiles.requireWritable(file, List.of(netFile, logFile)));
    LabelledNet net = NetFiles.read(netFile, term, listener::warn);
    EventLog events = EventLog.read(logFile, log, listener::show, listener);
    RateEstimate estimate = estimator.estimate(net, events, listener::show, listener);
    output.ifPresent(file -> NetFiles.write(estimate.net(), file));
    return estimate;
  }
}
