package hornet.monitoring;

import hornet.base.ProgressListener;
import hornet.load.io.QuotedExcerpts;
import hornet.monitoring.log.EventLog;
import hornet.monitoring.log.EventLog.Variant;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Replays a log. A case fits if some run from the initial to a final marking shows exactly its
 * activities; the shortest such run is counted. All possible markings are followed at once, so a
 * later event can decide an earlier silent choice.
 */
final class LogReplay {
  /** Why a case does not fit. */
  enum Misfit {
    UNKNOWN_ACTIVITY,
    DEVIATION,
    UNFINISHED
  }

  /** The cases that do not fit for one reason, and what happened in the first. */
  record Misfits(long cases, String example) {}

  private final WorkflowNet workflow;
  private final ActivityLabelling labelling;
  private final SilentPathSearch moves;
  private final EventLog log;
  private final boolean skipUnknown;
  private final Map<FiringSequence.Step, Long> steps = new LinkedHashMap<>();
  private final Map<Misfit, Misfits> misfits = new EnumMap<>(Misfit.class);
  private final BitSet enabledAtEnds = new BitSet();
  private final long[] firings;
  private long fitting;
  private long tied;

  LogReplay(
      WorkflowNet workflow,
      ActivityLabelling labelling,
      SilentPathSearch moves,
      EventLog log,
      boolean skipUnknown) {
    this.workflow = workflow;
    this.labelling = labelling;
    this.moves = moves;
    this.log = log;
    this.skipUnknown = skipUnknown;
    firings = new long[workflow.transitionCount()];
  }

  LogReplay run(ProgressListener progress) {
    long done = 0;
    for (Variant variant : log.variants()) {
      explain(variant).ifPresent(run -> count(run, variant.cases()));
      done += variant.cases();
      progress.report("replaying", done, "traces");
    }
    return this;
  }

  private Optional<FiringSequence> explain(Variant variant) {
    IntList trace = variant.trace();
    if (!skipUnknown && trace.intStream().anyMatch(this::isUnknown)) {
      return misfit(Misfit.UNKNOWN_ACTIVITY, variant, "");
    }
    Collection<FiringSequence> runs = List.of(FiringSequence.at(workflow.initialMarking()));
    for (int i = 0; i < trace.size(); i++) {
      int activity = trace.getInt(i);
      runs = isUnknown(activity) ? runs : advance(runs, activity);
      if (runs.isEmpty()) {
        String name = QuotedExcerpts.quote(log.classes().get(activity).activity());
        return misfit(Misfit.DEVIATION, variant, ", where activity " + (i + 1) + " is " + name);
      }
    }
    return advance(runs, SilentPathSearch.END).stream()
        .reduce(FiringSequence::better)
        .or(() -> misfit(Misfit.UNFINISHED, variant, ""));
  }

  private boolean isUnknown(int activity) {
    return labelling.transitionsOf(activity).isEmpty();
  }

  private Collection<FiringSequence> advance(Collection<FiringSequence> runs, int activity) {
    Map<WorkflowMarking, FiringSequence> next = new LinkedHashMap<>(2);
    for (FiringSequence run : runs) {
      for (FiringSequence move : moves.from(run.end(), activity)) {
        next.merge(move.end(), run.then(move), FiringSequence::better);
      }
    }
    SilentPathSearch.requireFew(next.keySet());
    return next.values();
  }

  private Optional<FiringSequence> misfit(Misfit why, Variant variant, String detail) {
    misfits.merge(
        why,
        new Misfits(variant.cases(), "case " + QuotedExcerpts.quote(variant.example()) + detail),
        (known, more) -> new Misfits(known.cases + more.cases, known.example));
    return Optional.empty();
  }

  private void count(FiringSequence run, long cases) {
    fitting += cases;
    tied += run.isTied() ? cases : 0;
    run.forEachStep(
        step -> {
          firings[step.transition()] += cases;
          steps.merge(step, cases, Long::sum);
        });
    for (int t = 0; t < firings.length; t++) {
      if (workflow.enables(run.end(), t)) {
        enabledAtEnds.set(t);
      }
    }
  }

  long fitting() {
    return fitting;
  }

  /** The fitting cases that have several shortest runs, which differ in more than their order. */
  long tied() {
    return tied;
  }

  Map<Misfit, Misfits> misfits() {
    return misfits;
  }

  long firings(int t) {
    return firings[t];
  }

  /** How often each transition fired in each situation. */
  Map<FiringSequence.Step, Long> steps() {
    return steps;
  }

  /** Whether some case ended although the transition could still fire. */
  boolean isEnabledAtAnEnd(int t) {
    return enabledAtEnds.get(t);
  }
}
