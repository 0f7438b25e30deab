package hornet.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hornet.base.Diagnostic;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Makes logs from random nets with known rates, most with choices that are not free. */
class RateFitTest {
  private static final int PLACES = 8;
  private static final double CASES = 1e12;

  private final Random random = new Random(6);

  @Test
  void reproducesEveryLogThatSomeRatesProduce() {
    int calibrated = 0;
    for (int round = 0; round < 80; round++) {
      LabelledNet net = randomNet();
      Map<IntList, Double> truth = runs(net);
      List<Diagnostic> warnings = new ArrayList<>();
      LabelledNet rated =
          RateEstimator.DEFAULT
              .estimate(net, log(net, truth), warnings::add, ProgressListener.SILENT)
              .net();
      Map<IntList, Double> fitted = runs(rated);
      for (int t = 0; t < net.transitions().size(); t++) {
        assertThat(mean(fitted, t))
            .as("%s %s", net, warnings)
            .isCloseTo(mean(truth, t), within(1e-5));
      }
      assertThat(warnings).noneMatch(warning -> warning.message().startsWith("found no rates"));
      calibrated += rated.transitions().stream().anyMatch(RateFitTest::isInexact) ? 1 : 0;
    }
    assertThat(calibrated).isGreaterThan(20);
  }

  private static boolean isInexact(LabelledNet.Transition transition) {
    return transition.value().rate().bitLength() > 20;
  }

  /** Marks only move to later places, so every case ends. */
  private LabelledNet randomNet() {
    List<ObjectTransition> transitions = new ArrayList<>();
    for (int t = 0; t < 7; t++) {
      int first = random.nextInt(PLACES - 2);
      int last = first + random.nextInt(2);
      Multiset<String> pre =
          Multiset.copyOf(IntStream.of(first, last).distinct().mapToObj(p -> "p" + p).toList());
      Multiset<String> post = Multiset.of("p" + Math.min(PLACES - 1, last + 1 + random.nextInt(3)));
      Rational rate = Rational.of(1 + random.nextInt(9));
      transitions.add(new ObjectTransition("t" + t, pre, post, Optional.empty(), rate));
    }
    List<String> start = List.of("p0", "p1", "p2");
    Net net = Net.of(Kind.BLACK, start, transitions, Optional.empty(), Optional.empty());
    LabelledNet unmarked = LabelledNet.of("N", net, SourcePosition.NONE);
    return unmarked.with(unmarked.transitions(), Multiset.copyOf(start));
  }

  /** Every run with its probability. */
  private static Map<IntList, Double> runs(LabelledNet net) {
    Map<IntList, Double> runs = new LinkedHashMap<>();
    List<ObjectTransition> all =
        net.transitions().stream().map(LabelledNet.Transition::value).toList();
    extend(all, net.initialMarking(), IntList.of(), 1, runs);
    return runs;
  }

  private static void extend(
      List<ObjectTransition> all,
      Multiset<String> marking,
      IntList run,
      double chance,
      Map<IntList, Double> runs) {
    List<ObjectTransition> enabled =
        all.stream().filter(t -> t.rate().signum() > 0 && marking.covers(t.pre())).toList();
    if (enabled.isEmpty()) {
      runs.put(run, chance);
    }
    double total = enabled.stream().mapToDouble(t -> t.rate().doubleValue()).sum();
    for (ObjectTransition t : enabled) {
      IntList longer = new IntArrayList(run);
      longer.add(all.indexOf(t));
      Multiset<String> next = marking.minus(t.pre()).plus(t.post());
      extend(all, next, longer, chance * t.rate().doubleValue() / total, runs);
    }
  }

  private static EventLog log(LabelledNet net, Map<IntList, Double> runs) {
    return new EventLog(
        SourcePosition.NONE.source(),
        net.transitions().stream().map(t -> new EventClass(t.label())).toList(),
        runs.entrySet().stream()
            .map(run -> new EventLog.Variant(run.getKey(), Math.round(run.getValue() * CASES), "1"))
            .toList(),
        List.of());
  }

  private static double mean(Map<IntList, Double> runs, int t) {
    return runs.entrySet().stream()
        .mapToDouble(run -> run.getValue() * run.getKey().intStream().filter(u -> u == t).count())
        .sum();
  }
}
