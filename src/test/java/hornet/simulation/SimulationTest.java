package hornet.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hornet.analysis.PropertyAnalysis;
import hornet.analysis.QueryAnswer;
import hornet.base.ProgressListener;
import hornet.chain.TimeDomain;
import hornet.engine.Engine;
import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.testing.Models;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
  private static final Engine ENGINE = new FastEngine();

  /**
   * Every bounded form of query, with a bound, a deadlock and both sorts of reward within reach.
   */
  private static final Model QUEUE =
      Models.parse(
          """
          place queue, open  init open  bound count(queue) <= 3
          transition arrive { in open  out open  out queue  rate 2  reward work = 3 }
          transition serve { in queue  rate 1.5 }
          transition close { in open  rate 0.2 }
          reward work = count(queue) + 1
          property eventually = P=? [ F<=4 count(queue) == 3 ]
          property until = P=? [ count(open) == 1 U<=5 count(queue) == 2 ]
          property always = P=? [ G<=6 not deadlock ]
          property cut = P=? [ F<=6 truncated ]
          property instant = R{work}=? [ I=4 ]
          property cumulative = R{work}=? [ C<=6 ]
          """);

  @ParameterizedTest
  @EnumSource(TimeDomain.class)
  void intervalsCoverTheExactValuesAtTheirNominalRate(TimeDomain time) {
    int batches = 400;
    int runs = 250;
    Map<String, QueryAnswer> exact =
        PropertyAnalysis.using(ENGINE).withTime(time).answer(QUEUE).answers();
    Simulation simulation = new Simulation(ENGINE, time, 7, 1, ProgressListener.SILENT);
    List<List<SampleTally>> tallies =
        IntStream.range(0, batches)
            .mapToObj(batch -> simulation.estimate(QUEUE, batch * runs, (batch + 1) * runs))
            .toList();

    for (int i = 0; i < QUEUE.properties().size(); i++) {
      int property = i;
      String name = QUEUE.properties().get(i).name();
      double value = exact.get(name).value().doubleValue();
      List<SampleTally> estimates = tallies.stream().map(batch -> batch.get(property)).toList();
      long covered =
          estimates.stream()
              .map(tally -> tally.interval(0.9))
              .filter(interval -> interval.low() <= value && value <= interval.high())
              .count();
      // 90% of 400 is 360, give or take 6; Clopper-Pearson errs a little on the safe side.
      assertThat(covered).as(name).isBetween(342L, 385L);
      assertThat(estimates.stream().reduce(SampleTally::plus).orElseThrow().cut())
          .as(name + " cut")
          .isCloseTo(exact.get(name).cut().doubleValue(), within(0.004));
    }
  }

  @Test
  void theSeedDecidesTheResultAndTheThreadsDoNot() {
    Model model = Models.example("split-and-merge");
    Model bounded = Simulation.withBoundedProperties(model, note -> {});
    List<SampleTally> alone = estimate(bounded, 3, 1);

    assertThat(estimate(bounded, 3, 4)).isEqualTo(alone);
    assertThat(estimate(bounded, 4, 1)).isNotEqualTo(alone);
  }

  @Test
  void noHitsInManyRunsStillLeaveRoomAboveZero() {
    SampleTally none =
        new SampleTally(new MeasuredQuantity("p", true), 100, BigDecimal.ZERO, BigDecimal.ZERO, 0);
    assertThat(none.interval(0.95).low()).isZero();
    assertThat(none.interval(0.95).high()).isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-9));
  }

  @Test
  void sumsAreExact() {
    Random random = new Random(5);
    ExactSum sum = new ExactSum();
    BigDecimal expected = BigDecimal.ZERO;
    for (int i = 0; i < 2000; i++) {
      double addend = Math.scalb(random.nextDouble() - 0.5, random.nextInt(200) - 100);
      sum.add(addend);
      expected = expected.add(new BigDecimal(addend));
    }
    assertThat(sum.value()).isEqualByComparingTo(expected);
  }

  private static List<SampleTally> estimate(Model model, long seed, int threads) {
    return new Simulation(ENGINE, TimeDomain.CONTINUOUS, seed, threads, ProgressListener.SILENT)
        .estimate(model, 0, 500);
  }
}
