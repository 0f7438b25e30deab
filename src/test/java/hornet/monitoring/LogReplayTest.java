package hornet.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Multiset;
import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.gspn.LabelledNet;
import hornet.model.Kind;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import hornet.monitoring.log.EventClass;
import hornet.monitoring.log.EventLog;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the replay, with its stubborn sets, against a search that tries everything. */
class LogReplayTest {
  private static final List<String> ACTIVITIES = List.of("a", "b");
  private static final List<String> NAMES = List.of("a", "b", "tau", "tau");

  private record Stage(int done, WorkflowMarking marking) {}

  private final Random random = new Random(6);

  @Test
  void findsAShortestRunExactlyIfThereIsOne() {
    int fitting = 0;
    for (int round = 0; round < 3_000; round++) {
      LabelledNet net = randomNet();
      IntList trace = IntArrayList.toList(random.ints(random.nextInt(4), 0, ACTIVITIES.size()));
      WorkflowNet workflow = new WorkflowNet(net);
      ActivityLabelling labelling = new ActivityLabelling(net, ACTIVITIES, List.of());
      EventLog log =
          new EventLog(
              SourcePosition.NONE.source(),
              ACTIVITIES.stream().map(EventClass::new).toList(),
              List.of(new EventLog.Variant(trace, 1, "1")),
              List.of());
      SilentPathSearch moves =
          new SilentPathSearch(workflow, labelling, ConflictCluster.allOf(workflow));
      LogReplay replay =
          new LogReplay(workflow, labelling, moves, log, false).run(ProgressListener.SILENT);
      long length = IntStream.range(0, workflow.transitionCount()).mapToLong(replay::firings).sum();
      assertThat(replay.fitting() == 0 ? -1 : length)
          .as("%s on %s", trace, net)
          .isEqualTo(shortest(workflow, trace));
      fitting += (int) replay.fitting();
    }
    assertThat(fitting).isBetween(300, 2_700);
  }

  /** It keeps its number of marks, so it is bounded. Half of the nets state a final marking. */
  private LabelledNet randomNet() {
    List<ObjectTransition> transitions = new ArrayList<>();
    for (int t = 4 + random.nextInt(6); t > 0; t--) {
      int size = 1 + random.nextInt(2);
      String name = NAMES.get(random.nextInt(NAMES.size()));
      transitions.add(
          new ObjectTransition(name, marks(size), marks(size), Optional.empty(), Rational.ONE));
    }
    List<String> places = IntStream.range(0, 5).mapToObj(p -> "p" + p).toList();
    Optional<String> none = Optional.empty();
    LabelledNet net =
        LabelledNet.of(
            "N", Net.of(Kind.BLACK, places, transitions, none, none), SourcePosition.NONE);
    List<Multiset<String>> ends = random.nextBoolean() ? List.of(marks(3), marks(3)) : List.of();
    return new LabelledNet(
        "N", net.places(), net.transitions(), marks(3), ends, none, none, SourcePosition.NONE);
  }

  private Multiset<String> marks(int size) {
    return Multiset.copyOf(Stream.generate(() -> "p" + random.nextInt(5)).limit(size).toList());
  }

  private static int shortest(WorkflowNet workflow, IntList trace) {
    Set<Stage> seen = new HashSet<>();
    List<Stage> layer = List.of(new Stage(0, workflow.initialMarking()));
    for (int length = 0; !layer.isEmpty(); length++) {
      if (layer.stream().anyMatch(s -> s.done == trace.size() && workflow.isFinal(s.marking))) {
        return length;
      }
      layer =
          layer.stream().flatMap(s -> successors(workflow, trace, s)).filter(seen::add).toList();
    }
    return -1;
  }

  private static Stream<Stage> successors(WorkflowNet workflow, IntList trace, Stage stage) {
    String next = stage.done < trace.size() ? ACTIVITIES.get(trace.getInt(stage.done)) : "";
    return IntStream.range(0, workflow.transitionCount())
        .filter(t -> workflow.enables(stage.marking, t))
        .filter(t -> List.of("tau", next).contains(workflow.transition(t).name()))
        .mapToObj(
            t ->
                new Stage(
                    stage.done + (workflow.transition(t).name().equals(next) ? 1 : 0),
                    workflow.fire(stage.marking, t)));
  }
}
