package hornet.monitoring;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.load.gspn.LabelledNet;
import hornet.model.ObjectTransition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A net's token game on numbered places and transitions, with where its cases start and end. */
final class WorkflowNet {
  /** An arc's place and weight. */
  record Arc(int place, int weight) {}

  private final LabelledNet net;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<List<Arc>> presets = new ArrayList<>();
  private final List<List<Arc>> postsets = new ArrayList<>();
  private final Multiset<String> start;
  private final List<WorkflowMarking> finalMarkings;

  WorkflowNet(LabelledNet net) {
    this.net = net;
    net.places().forEach(place -> places.put(place.name(), places.size()));
    for (LabelledNet.Transition transition : net.transitions()) {
      presets.add(arcs(transition.value().pre()));
      postsets.add(arcs(transition.value().post()));
    }
    start = startOf(net);
    List<Multiset<String>> ends =
        net.finalMarkings().isEmpty()
            ? net.sink().stream().map(Multiset::of).toList()
            : net.finalMarkings();
    finalMarkings = ends.stream().map(this::marking).toList();
  }

  private static Multiset<String> startOf(LabelledNet net) {
    return Optional.of(net.initialMarking())
        .filter(marking -> !marking.isEmpty())
        .or(() -> net.source().map(Multiset::of))
        .orElseThrow(
            () ->
                new BadInputException(
                    net.position(),
                    "the net has neither an initial marking nor a source, so no case can start"));
  }

  private List<Arc> arcs(Multiset<String> side) {
    return side.support().stream().map(place -> new Arc(index(place), side.count(place))).toList();
  }

  private int index(String place) {
    return Objects.requireNonNull(places.get(place));
  }

  private WorkflowMarking marking(Multiset<String> marks) {
    int[] counts = new int[places.size()];
    marks.forEach((place, count) -> counts[index(place)] = count);
    return new WorkflowMarking(counts);
  }

  int placeCount() {
    return places.size();
  }

  int transitionCount() {
    return presets.size();
  }

  ObjectTransition transition(int t) {
    return net.transitions().get(t).value();
  }

  List<Arc> preset(int t) {
    return presets.get(t);
  }

  List<Arc> postset(int t) {
    return postsets.get(t);
  }

  Multiset<String> start() {
    return start;
  }

  WorkflowMarking initialMarking() {
    return marking(start);
  }

  List<WorkflowMarking> finalMarkings() {
    return finalMarkings;
  }

  /** Without stated final markings, a case may also end where nothing is enabled. */
  boolean endsWhenDead() {
    return net.finalMarkings().isEmpty();
  }

  boolean isFinal(WorkflowMarking marking) {
    return finalMarkings.contains(marking)
        || (endsWhenDead()
            && firstEnabled(marking) < 0
            && net.sink().map(sink -> marking.on(index(sink)) > 0).orElse(true));
  }

  /** The first transition that is enabled, or -1. */
  int firstEnabled(WorkflowMarking marking) {
    for (int t = 0; t < transitionCount(); t++) {
      if (enables(marking, t)) {
        return t;
      }
    }
    return -1;
  }

  /** The first place that lacks marks for the transition, or -1. */
  int lackingPlace(WorkflowMarking marking, int t) {
    for (Arc arc : presets.get(t)) {
      if (marking.on(arc.place) < arc.weight) {
        return arc.place;
      }
    }
    return -1;
  }

  boolean enables(WorkflowMarking marking, int t) {
    return lackingPlace(marking, t) < 0;
  }

  WorkflowMarking fire(WorkflowMarking marking, int t) {
    int[] marks = marking.toArray();
    for (Arc arc : presets.get(t)) {
      marks[arc.place] -= arc.weight;
    }
    for (Arc arc : postsets.get(t)) {
      marks[arc.place] += arc.weight;
      if (marks[arc.place] < 0) {
        throw new LimitException("a count of marks passes the limit of " + Integer.MAX_VALUE);
      }
    }
    return new WorkflowMarking(marks);
  }
}
