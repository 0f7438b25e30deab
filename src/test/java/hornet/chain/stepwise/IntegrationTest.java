package hornet.chain.stepwise;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Progress;
import hornet.base.Rational;
import hornet.chain.Chain;
import hornet.chain.Chains;
import hornet.chain.Time;
import hornet.chain.graph.Components;
import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Estimate;
import hornet.chain.numeric.Wide;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the intervals of integration against squaring, which is another method altogether. */
class IntegrationTest {
  private static final int CHAINS = 150;
  private static final long WORK = 10_000_000_000L;

  private record Question(Subchain live, boolean isCumulative, Rational horizon) {
    Optional<Estimate> integrated(double precision, long work) {
      return Integration.solve(
          Flow.of(live, isCumulative, horizon),
          matrix().meanSteps(),
          precision,
          new Budget(work, Progress.SILENT));
    }

    void assertHeldBy(Estimate estimate) {
      Estimate truth = new Squaring(matrix()).solve(new Budget(WORK, Progress.SILENT));
      assertThat(truth.radius()).isLessThan(1e-12);
      assertThat(estimate.lower()).isLessThanOrEqualTo(truth.upper());
      assertThat(estimate.upper()).isGreaterThanOrEqualTo(truth.lower());
    }

    private StepMatrix matrix() {
      return new StepMatrix(live, Time.CONTINUOUS, isCumulative, horizon);
    }
  }

  private static Subchain whole(Chain chain, IntFunction<Rational> values) {
    return new Subchain(new Components(chain, Chains.where(chain, state -> true)), values);
  }

  /** At a coarse precision, what the series leave out is large enough to be seen. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e3})
  void provesWhatSquaringFindsOnRandomStiffChains(double precision) {
    Random random = new Random(7);
    int answered = 0;
    for (int i = 0; i < CHAINS; i++) {
      Chain chain = Chains.random(random, 2 + random.nextInt(9), "1e-5", "0.3", "2", "70", "1e5");
      int excluded = 1 + random.nextInt(2 * chain.size());
      int shift = random.nextInt(3);
      Subchain live =
          new Subchain(
              new Components(chain, Chains.where(chain, state -> state != excluded)),
              state -> Rational.of(state == 0 ? 1 : (state + shift) % 3));
      Rational horizon = Rational.parse(List.of("1/3", "20", "1e5").get(random.nextInt(3)));
      Question question = new Question(live, random.nextBoolean(), horizon);
      Optional<Estimate> estimate = question.integrated(precision, WORK);
      estimate.ifPresent(question::assertHeldBy);
      answered += estimate.isPresent() ? 1 : 0;
    }
    // It may decline, as where a value decays far below the envelope.
    assertThat(answered).isGreaterThan(CHAINS * 4 / 5);
  }

  @Test
  void followsAWaveThatGoesRoundARing() {
    Chain ring = Chains.of(40, (state, row) -> row.to((state + 1) % 40, state == 5 ? "1e9" : "10"));
    Question question =
        new Question(whole(ring, s -> Rational.of(s < 20 ? 1 : 0)), false, Rational.of(17));
    question.assertHeldBy(question.integrated(1e-9, WORK).orElseThrow());
  }

  @Test
  void keepsTheRelativeErrorOfARareEvent() {
    Chain line =
        Chains.of(61, (state, row) -> row.to(Math.min(state + 1, 60), state == 9 ? "1e8" : "1"));
    Question question =
        new Question(whole(line, s -> Rational.of(s == 60 ? 1 : 0)), true, Rational.ONE);
    Estimate estimate = question.integrated(1e-9, WORK).orElseThrow();
    question.assertHeldBy(estimate);
    assertThat(estimate.upper()).isLessThan(Wide.of(1e-80));
  }

  @Test
  void givesUpWhenTheBudgetEnds() {
    Chain flipFlop = Chains.of(2, (state, row) -> row.to(1 - state, "1e6"));
    Question question = new Question(whole(flipFlop, Rational::of), true, Rational.ONE);
    assertThat(question.integrated(1e-9, WORK)).isPresent();
    assertThat(question.integrated(1e-9, 10_000)).isEmpty();
  }
}
