package hornet.api;

import hornet.base.BadInputException;
import hornet.base.Setting;
import hornet.monitoring.RateEstimator;
import hornet.monitoring.log.DateOrder;
import hornet.monitoring.log.LogColumn;
import hornet.monitoring.log.LogOptions;
import hornet.task.EstimateRatesTask;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.EnumUtils;

/** Replays an event log on a workflow net, and estimates the net's rates from it. */
public final class LogRateEstimator {
  /** What a column of a CSV log, or a key of an XES log, holds. */
  public enum Column {
    CASE,
    ACTIVITY,
    TIME,
    LIFECYCLE
  }

  private final EstimateRatesTask task;

  private LogRateEstimator(EstimateRatesTask task) {
    this.task = task;
  }

  /** Finds the columns by itself, and leaves out the traces that have an unknown activity. */
  public static LogRateEstimator standard() {
    return new LogRateEstimator(
        new EstimateRatesTask(
            Optional.empty(), LogOptions.DEFAULT, RateEstimator.DEFAULT, diagnostic -> {}));
  }

  /** Which net to take from a model that has several. */
  public LogRateEstimator withNet(String term) {
    return new LogRateEstimator(
        new EstimateRatesTask(Optional.of(term), task.log(), task.estimator(), task.listener()));
  }

  /** A further transition, by label or name, that leaves no event in the log. */
  public LogRateEstimator withSilentTransition(String label) {
    List<String> silent = new ArrayList<>(task.estimator().silent());
    silent.add(label);
    return with(task.log(), new RateEstimator(silent, task.estimator().skipUnknown()));
  }

  /** Whether to drop the events of unknown activities, instead of their whole traces. */
  public LogRateEstimator withUnknownActivitiesSkipped(boolean skips) {
    return with(task.log(), new RateEstimator(task.estimator().silent(), skips));
  }

  public LogRateEstimator withColumn(Column column, String name) {
    Map<LogColumn, String> columns = new HashMap<>(task.log().columns());
    columns.put(LogColumn.valueOf(column.name()), name);
    return with(new LogOptions(columns, task.log().dateOrder()), task.estimator());
  }

  /** How to read a date such as 03/04/05: {@code dmy}, {@code mdy} or {@code ymd}. */
  public LogRateEstimator withDateOrder(String order) {
    DateOrder known = EnumUtils.getEnumIgnoreCase(DateOrder.class, order);
    return HornetException.around(
        () -> {
          if (known == null) {
            throw new BadInputException(
                Setting.DATE_ORDER, "'" + order + "' is none of dmy, mdy, ymd");
          }
          return with(new LogOptions(task.log().columns(), Optional.of(known)), task.estimator());
        });
  }

  /** The listener hears, for example, which traces do not fit. */
  public LogRateEstimator withWarnings(Consumer<String> listener) {
    return new LogRateEstimator(
        new EstimateRatesTask(task.term(), task.log(), task.estimator(), Warnings.to(listener)));
  }

  /** From a net file or a model, and a log in XES or CSV, plain or gzipped. */
  public RatedWorkflow estimate(Path net, Path log) {
    return new RatedWorkflow(
        HornetException.around(() -> task.run(net, log, Optional.empty())), List.of(net, log));
  }

  private LogRateEstimator with(LogOptions log, RateEstimator estimator) {
    return new LogRateEstimator(
        new EstimateRatesTask(task.term(), log, estimator, task.listener()));
  }
}
