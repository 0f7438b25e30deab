package hornet.monitoring;

import hornet.base.LimitException;
import hornet.monitoring.WorkflowNet.Arc;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The shortest ways, through silent transitions, to do an activity or to end a case.
 *
 * <p>Only a stubborn set of transitions is tried in each marking: those that the goal needs, and
 * their rivals. Every other silent firing can wait, so concurrent ones are not tried in every
 * order.
 */
final class SilentPathSearch {
  /** In place of an activity: the end of the case. */
  static final int END = -1;

  private static final int MOST_MARKINGS = 20_000;
  private static final int CACHED_MARKS = 2_000_000;

  private record Key(WorkflowMarking from, int activity) {}

  private final WorkflowNet workflow;
  private final ActivityLabelling labelling;
  private final ConflictCluster[] clusterOf;
  private final List<IntList> silentTakers = new ArrayList<>();
  private final List<IntList> silentGivers = new ArrayList<>();
  private final Map<Key, List<FiringSequence>> cache = new HashMap<>();

  SilentPathSearch(
      WorkflowNet workflow, ActivityLabelling labelling, List<ConflictCluster> clusters) {
    this.workflow = workflow;
    this.labelling = labelling;
    clusterOf = new ConflictCluster[workflow.transitionCount()];
    clusters.forEach(cluster -> cluster.transitions().forEach(t -> clusterOf[t] = cluster));
    for (int place = 0; place < workflow.placeCount(); place++) {
      silentTakers.add(new IntArrayList());
      silentGivers.add(new IntArrayList());
    }
    IntStream.range(0, workflow.transitionCount())
        .filter(labelling::isSilent)
        .forEach(
            t -> {
              workflow.preset(t).forEach(arc -> silentTakers.get(arc.place()).add(t));
              workflow.postset(t).forEach(arc -> silentGivers.get(arc.place()).add(t));
            });
  }

  /** One move for each marking in which the activity can leave the net. */
  List<FiringSequence> from(WorkflowMarking marking, int activity) {
    if ((long) cache.size() * (workflow.placeCount() + 100) > CACHED_MARKS) {
      cache.clear();
    }
    return cache.computeIfAbsent(new Key(marking, activity), key -> search(marking, activity));
  }

  private List<FiringSequence> search(WorkflowMarking start, int activity) {
    Map<WorkflowMarking, FiringSequence> found = new LinkedHashMap<>();
    Set<WorkflowMarking> visited = new HashSet<>();
    Map<WorkflowMarking, FiringSequence> layer = Map.of(start, FiringSequence.at(start));
    while (!layer.isEmpty()) {
      if (activity == END && layer.keySet().stream().anyMatch(workflow::isFinal)) {
        return layer.values().stream().filter(run -> workflow.isFinal(run.end())).toList();
      }
      visited.addAll(layer.keySet());
      requireFew(visited);
      Map<WorkflowMarking, FiringSequence> next = new LinkedHashMap<>();
      for (FiringSequence run : layer.values()) {
        BitSet worthFiring = stubborn(run.end(), activity);
        for (int t = worthFiring.nextSetBit(0); t >= 0; t = worthFiring.nextSetBit(t + 1)) {
          FiringSequence longer = extend(run, t);
          (labelling.isSilent(t) ? next : found)
              .merge(longer.end(), longer, FiringSequence::better);
        }
      }
      next.keySet().removeIf(visited::contains);
      layer = next;
    }
    return List.copyOf(found.values());
  }

  static void requireFew(Collection<WorkflowMarking> markings) {
    if (markings.size() > MOST_MARKINGS) {
      throw new LimitException(
          "one event of the log leaves more than "
              + MOST_MARKINGS
              + " markings possible; do silent transitions make marks without end?");
    }
  }

  private FiringSequence extend(FiringSequence run, int t) {
    FiringSequence.Step step =
        new FiringSequence.Step(t, clusterOf[t].situation(workflow, run.end()));
    return run.then(step, workflow.fire(run.end(), t));
  }

  /** The enabled transitions of a stubborn set that holds a transition of every way to the goal. */
  private BitSet stubborn(WorkflowMarking marking, int activity) {
    IntArrayList open =
        activity == END
            ? neededToEnd(marking)
            : new IntArrayList(labelling.transitionsOf(activity));
    BitSet seen = new BitSet();
    BitSet enabled = new BitSet();
    while (!open.isEmpty()) {
      int t = open.popInt();
      if (!seen.get(t)) {
        seen.set(t);
        int lacking = workflow.lackingPlace(marking, t);
        if (lacking >= 0) {
          open.addAll(silentGivers.get(lacking));
        } else {
          enabled.set(t);
          addRivals(t, open);
        }
      }
    }
    return enabled;
  }

  private IntArrayList neededToEnd(WorkflowMarking marking) {
    IntArrayList needed = new IntArrayList();
    for (WorkflowMarking end : workflow.finalMarkings()) {
      int place = marking.firstDifference(end);
      needed.addAll((marking.on(place) > end.on(place) ? silentTakers : silentGivers).get(place));
    }
    int toDisable = workflow.endsWhenDead() ? workflow.firstEnabled(marking) : -1;
    if (toDisable >= 0) {
      addRivals(toDisable, needed);
    }
    return needed;
  }

  private void addRivals(int t, IntList open) {
    for (Arc arc : workflow.preset(t)) {
      open.addAll(silentTakers.get(arc.place()));
    }
  }
}
