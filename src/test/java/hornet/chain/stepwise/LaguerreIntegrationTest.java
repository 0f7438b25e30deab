package hornet.chain.stepwise;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.Chains;
import hornet.chain.MarkovChain;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.graph.StronglyConnectedComponents;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the intervals of integration against squaring, which is another method altogether. */
class LaguerreIntegrationTest {
  private static final int CHAINS = 150;
  private static final long WORK = 10_000_000_000L;

  /** About state 0. */
  private record Question(
      MarkovChain chain,
      int excluded,
      IntFunction<Rational> values,
      boolean isCumulative,
      Rational horizon) {
    Optional<ProvenValue> integrated(double precision, long work) {
      return LaguerreIntegration.solve(
              asked(precision), new WorkBudget(work, ProgressListener.SILENT))
          .map(approximation -> approximation.interval(0));
    }

    void assertHeldBy(ProvenValue estimate) {
      ProvenValue truth =
          new RepeatedSquaring(asked(0))
              .solve(new WorkBudget(WORK, ProgressListener.SILENT))
              .interval(0);
      assertThat(truth.radius()).isLessThan(1e-12);
      assertThat(estimate.lower()).isLessThanOrEqualTo(truth.upper());
      assertThat(estimate.upper()).isGreaterThanOrEqualTo(truth.lower());
    }

    private TransientQuestion asked(double precision) {
      RelevantSubchain live =
          new RelevantSubchain(
              new StronglyConnectedComponents(
                  chain, Chains.where(chain, state -> state != excluded), StateSets.only(0)),
              state -> values.apply(state).signum() > 0);
      StepMatrix matrix =
          new StepMatrix(live, TimeDomain.CONTINUOUS, state -> WideFloat.of(values.apply(state)));
      return new TransientQuestion(
          matrix, isCumulative, horizon, IntList.of(0), ErrorTarget.of(precision));
    }
  }

  /** At a coarse precision, what the series leave out is large enough to be seen. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e3})
  void provesWhatSquaringFindsOnRandomStiffChains(double precision) {
    Random random = new Random(7);
    int answered = 0;
    for (int i = 0; i < CHAINS; i++) {
      MarkovChain chain =
          Chains.random(random, 2 + random.nextInt(9), "1e-5", "0.3", "2", "70", "1e5");
      int excluded = 1 + random.nextInt(2 * chain.size());
      int shift = random.nextInt(3);
      IntFunction<Rational> values = state -> Rational.of(state == 0 ? 1 : (state + shift) % 3);
      Rational horizon = Rational.parse(List.of("1/3", "20", "1e5").get(random.nextInt(3)));
      Question question = new Question(chain, excluded, values, random.nextBoolean(), horizon);
      if (question.asked(precision).matrix().pace().isZero()) {
        continue;
      }
      Optional<ProvenValue> estimate = question.integrated(precision, WORK);
      estimate.ifPresent(question::assertHeldBy);
      answered += estimate.isPresent() ? 1 : 0;
    }
    // It may decline, as where a value decays far below the envelope.
    assertThat(answered).isGreaterThan(CHAINS * 3 / 4);
  }

  @Test
  void followsAWaveThatGoesRoundARing() {
    MarkovChain ring =
        Chains.of(40, (state, row) -> row.to((state + 1) % 40, state == 5 ? "1e9" : "10"));
    Question question =
        new Question(ring, -1, s -> Rational.of(s < 20 ? 1 : 0), false, Rational.of(17));
    question.assertHeldBy(question.integrated(1e-9, WORK).orElseThrow());
  }

  @Test
  void keepsTheRelativeErrorOfARareEvent() {
    MarkovChain line =
        Chains.of(61, (state, row) -> row.to(Math.min(state + 1, 60), state == 9 ? "1e8" : "1"));
    Question question =
        new Question(line, -1, s -> Rational.of(s == 60 ? 1 : 0), true, Rational.ONE);
    ProvenValue estimate = question.integrated(1e-9, WORK).orElseThrow();
    question.assertHeldBy(estimate);
    assertThat(estimate.upper()).isLessThan(WideFloat.of(1e-80));
  }

  @Test
  void givesUpWhenTheBudgetEnds() {
    MarkovChain flipFlop = Chains.of(2, (state, row) -> row.to(1 - state, "1e6"));
    Question question = new Question(flipFlop, -1, Rational::of, true, Rational.ONE);
    assertThat(question.integrated(1e-9, WORK)).isPresent();
    assertThat(question.integrated(1e-9, 10_000)).isEmpty();
  }
}
