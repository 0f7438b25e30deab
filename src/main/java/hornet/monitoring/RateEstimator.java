package hornet.monitoring;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.NearestName;
import hornet.base.Orders;
import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.load.gspn.LabelledNet;
import hornet.load.io.QuotedExcerpts;
import hornet.monitoring.log.EventLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Estimates a workflow net's rates from an event log.
 *
 * @param silent further transitions, by label or name, that leave no event in the log
 * @param skipUnknown whether to drop the events of unknown activities rather than their traces
 */
public record RateEstimator(List<String> silent, boolean skipUnknown) {
  public static final RateEstimator DEFAULT = new RateEstimator(List.of(), false);

  private static final int MOST_UNKNOWN_SHOWN = 20;

  public RateEstimator {
    silent = List.copyOf(silent);
  }

  /** Throws {@link BadInputException} if no trace fits. */
  public RateEstimate estimate(
      LabelledNet net, EventLog events, Consumer<Diagnostic> warnings, ProgressListener progress) {
    EventLog log = events.occurrences(ActivityLabelling.labelsOf(net));
    if (log.looksDoubled()) {
      warnings.accept(
          Diagnostic.warning(
              log.source().whole(),
              "every case has each of its activities an even number of times, and all are counted",
              new Remedy(
                  "if the log has both start and end, {} names where it says which",
                  Setting.LIFECYCLE_COLUMN)));
    }
    WorkflowNet workflow = new WorkflowNet(net);
    ActivityLabelling labelling = new ActivityLabelling(net, log.activities(), silent);
    List<ConflictCluster> clusters = ConflictCluster.allOf(workflow);
    SilentPathSearch moves = new SilentPathSearch(workflow, labelling, clusters);
    LogReplay replay = new LogReplay(workflow, labelling, moves, log, skipUnknown).run(progress);

    Map<String, Long> unknown = unknownActivities(log, labelling);
    if (!unknown.isEmpty()) {
      warnings.accept(aboutUnknown(log, unknown, ActivityLabelling.labelsOf(net)));
    }
    tellFit(log, replay, labelling, warnings);
    Consumer<String> aboutLog =
        message -> warnings.accept(Diagnostic.warning(log.source().whole(), message));
    List<Rational> rates = RateFit.of(workflow, clusters, replay, aboutLog);
    tellUnfired(workflow, replay, rates, aboutLog);

    List<LabelledNet.Transition> rated =
        IntStream.range(0, rates.size())
            .mapToObj(t -> net.transitions().get(t).with(rates.get(t), labelling.isSilent(t)))
            .toList();
    return new RateEstimate(
        net.with(rated, workflow.start()),
        IntStream.range(0, rates.size()).mapToObj(replay::firings).toList(),
        log.cases(),
        replay.fitting(),
        log.events(),
        unknown);
  }

  private static Map<String, Long> unknownActivities(EventLog log, ActivityLabelling labelling) {
    long[] events = new long[log.classes().size()];
    log.variants().forEach(v -> v.trace().forEach(activity -> events[activity] += v.cases()));
    Map<String, Long> unknown = new TreeMap<>(Orders.CODE_POINTS);
    for (int activity = 0; activity < events.length; activity++) {
      if (events[activity] > 0 && labelling.transitionsOf(activity).isEmpty()) {
        unknown.put(log.classes().get(activity).activity(), events[activity]);
      }
    }
    return unknown;
  }

  private Diagnostic aboutUnknown(EventLog log, Map<String, Long> unknown, List<String> labels) {
    List<String> details = new ArrayList<>();
    unknown.entrySet().stream()
        .limit(MOST_UNKNOWN_SHOWN)
        .map(
            activity ->
                QuotedExcerpts.quote(activity.getKey())
                    + " ("
                    + QuotedExcerpts.count(activity.getValue(), "event")
                    + ")"
                    + NearestName.suggestion(activity.getKey(), labels))
        .forEach(details::add);
    if (unknown.size() > MOST_UNKNOWN_SHOWN) {
      details.add("and " + (unknown.size() - MOST_UNKNOWN_SHOWN) + " more");
    }
    SourcePosition where = log.source().whole();
    return (skipUnknown
            ? Diagnostic.warning(where, "unknown activities; their events are skipped")
            : Diagnostic.warning(
                where,
                "unknown activities; their traces are left out",
                new Remedy("{} drops only their events", Setting.SKIP_UNKNOWN)))
        .withDetails(details);
  }

  private static void tellFit(
      EventLog log, LogReplay replay, ActivityLabelling labelling, Consumer<Diagnostic> warnings) {
    List<String> details = new ArrayList<>();
    replay.misfits().forEach((why, misfits) -> details.add(describe(why, misfits)));
    List<Remedy> remedies = new ArrayList<>();
    if (!labelling.unlogged().isEmpty()) {
      details.add("the log never names " + QuotedExcerpts.quoteSome(labelling.unlogged()));
      remedies.add(
          new Remedy("give {} for a transition that leaves no event", Setting.SILENT_TRANSITION));
    }
    if (!log.classifiers().isEmpty()) {
      details.add(
          "the log also has the classifiers " + QuotedExcerpts.quoteSome(log.classifiers()));
      remedies.add(new Remedy("choose a classifier with {}", Setting.ACTIVITY_COLUMN));
    }
    Remedy[] hints = remedies.toArray(Remedy[]::new);
    SourcePosition where = log.source().whole();
    if (replay.fitting() == 0) {
      String message = "no trace fits the net (0 of " + log.cases() + ")";
      throw new BadInputException(
          List.of(Diagnostic.error(where, message, hints).withDetails(details)));
    }
    if (replay.fitting() < log.cases()) {
      String message = "the rates come only from the traces that fit";
      warnings.accept(Diagnostic.warning(where, message, hints).withDetails(details));
    }
    if (replay.tied() > 0) {
      String message =
          "the net has several equally short runs for "
              + QuotedExcerpts.count(replay.tied(), "trace")
              + "; the log cannot tell them apart, and one of them is counted";
      warnings.accept(Diagnostic.warning(where, message));
    }
  }

  private static String describe(LogReplay.Misfit why, LogReplay.Misfits misfits) {
    String reason =
        switch (why) {
          case UNKNOWN_ACTIVITY -> "with an unknown activity";
          case DEVIATION -> "with an activity that the net does not allow at that point";
          case UNFINISHED -> "ending before the net does";
        };
    return QuotedExcerpts.count(misfits.cases(), "trace")
        + " "
        + reason
        + ", such as "
        + misfits.example();
  }

  private static void tellUnfired(
      WorkflowNet workflow, LogReplay replay, List<Rational> rates, Consumer<String> warnings) {
    List<String> disabled = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    for (int t = 0; t < rates.size(); t++) {
      if (replay.firings(t) == 0) {
        (rates.get(t).signum() == 0 ? disabled : kept).add(workflow.transition(t).name());
      }
    }
    if (!disabled.isEmpty()) {
      warnings.accept("never chosen, and so given rate 0: " + QuotedExcerpts.quoteSome(disabled));
    }
    if (!kept.isEmpty()) {
      warnings.accept(
          "never reached, and so left at the net's rates: " + QuotedExcerpts.quoteSome(kept));
    }
  }
}
