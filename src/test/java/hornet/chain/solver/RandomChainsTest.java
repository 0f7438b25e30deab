package hornet.chain.solver;

import static hornet.chain.solver.Proofs.EXACT;
import static hornet.chain.solver.Proofs.assertProves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hornet.base.Rational;
import hornet.chain.Chains;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.RewardStructure;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.TimeInterval;
import hornet.chain.numeric.ProvenValue;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of question on seeded random chains, against the {@link Textbook}. */
class RandomChainsTest {
  private static final String[] MILD = {"1", "2", "1/3", "0.7"};
  private static final String[] STIFF = {"1", "3/7", "1e-10", "5e9"};

  private record Case(
      int seed,
      TimeDomain time,
      ChainSolver solver,
      Textbook book,
      BitSet stay,
      BitSet goal,
      RewardStructure rewards) {
    static Case of(int seed, TimeDomain time, String... rates) {
      SplittableRandom random = new SplittableRandom(seed);
      MarkovChain chain = Chains.random(random, 3 + seed % 6, rates);
      int least = seed % 3 == 0 ? -3 : 0;
      RewardStructure rewards =
          new RewardStructure(
              RationalVector.tabulate(chain.size(), i -> Rational.of(random.nextInt(least, 4), 3)),
              RationalVector.tabulate(
                  chain.size(), i -> chain.exitRate(i).multiply(random.nextInt(2))));
      return new Case(
          seed,
          time,
          Proofs.solver(chain, time),
          new Textbook(chain, time, rewards),
          Chains.where(chain, i -> random.nextInt(8) > 0),
          Chains.where(chain, i -> random.nextInt(i == 0 ? 20 : 3) == 0),
          rewards);
    }

    void assertAnswers(Function<ChainSolver, ProvenValue> question, Rational truth) {
      assertProves(question.apply(solver), truth);
      assertThat(question.apply(solver.with(EXACT)).exact()).contains(truth);
    }

    BitSet unsafe() {
      return StateSets.without(solver.everywhere(), stay);
    }

    @Override
    public String toString() {
      return "seed " + seed + ", " + time;
    }
  }

  static Stream<Case> discrete() {
    return IntStream.range(0, 50)
        .mapToObj(seed -> Case.of(seed, TimeDomain.DISCRETE, seed % 2 == 0 ? MILD : STIFF));
  }

  static Stream<Case> continuous() {
    return IntStream.range(50, 80).mapToObj(seed -> Case.of(seed, TimeDomain.CONTINUOUS, MILD));
  }

  static Stream<Case> stiff() {
    return IntStream.range(80, 100).mapToObj(seed -> Case.of(seed, TimeDomain.CONTINUOUS, STIFF));
  }

  @ParameterizedTest
  @MethodSource({"discrete", "continuous", "stiff"})
  void answersWithoutHorizon(Case c) {
    BitSet all = c.solver.everywhere();
    c.assertAnswers(
        s -> s.until(c.stay, c.goal, TimeInterval.ALL).atStart(), c.book.until(c.stay, c.goal));
    c.assertAnswers(
        s -> s.release(new BitSet(), c.stay, TimeInterval.ALL).atStart(),
        Rational.ONE.subtract(c.book.until(all, c.unsafe())));
    if (c.book.until(all, c.goal).equals(Rational.ONE)) {
      c.assertAnswers(s -> s.reachReward(c.rewards, c.goal).atStart(), c.book.reachReward(c.goal));
    } else {
      assertThat(c.solver.reachReward(c.rewards, c.goal).atStart().isInfinite()).isTrue();
    }
    Rational average =
        c.solver.with(EXACT).longRunReward(c.rewards).atStart().exact().orElseThrow();
    assertProves(c.solver.longRunReward(c.rewards).atStart(), average);
    assertClose(ProvenValue.of(average), c.book.longRunReward());
  }

  @ParameterizedTest
  @MethodSource("discrete")
  void answersBySteps(Case c) {
    int k = c.seed % 11;
    Optional<Rational> steps = Optional.of(Rational.of(k));
    Rational failing = c.book.untilBySteps(c.solver.everywhere(), c.unsafe(), k)[k];
    c.assertAnswers(
        s -> s.until(c.stay, c.goal, TimeInterval.upTo(steps)).atStart(),
        c.book.untilBySteps(c.stay, c.goal, k)[k]);
    c.assertAnswers(
        s -> s.release(new BitSet(), c.stay, TimeInterval.upTo(steps)).atStart(),
        Rational.ONE.subtract(failing));
    c.assertAnswers(
        s -> s.instantReward(c.rewards, steps.get()).atStart(), c.book.instantBySteps(k)[k]);
    c.assertAnswers(
        s -> s.cumulativeReward(c.rewards, steps.get()).atStart(), c.book.cumulativeBySteps(k)[k]);
  }

  @ParameterizedTest
  @MethodSource("continuous")
  void answersByTime(Case c) {
    int terms = 40;
    Rational t = Rational.of(c.seed % 4, 3);
    assertClose(
        c.solver.until(c.stay, c.goal, TimeInterval.upTo(Optional.of(t))).atStart(),
        c.book.atTime(c.book.untilBySteps(c.stay, c.goal, terms), t));
    assertClose(
        c.solver.instantReward(c.rewards, t).atStart(),
        c.book.atTime(c.book.instantBySteps(terms), t));
    assertClose(
        c.solver.cumulativeReward(c.rewards, t).atStart(),
        c.book.atTime(c.book.cumulativeBySteps(terms), t));
  }

  private static void assertClose(ProvenValue estimate, double truth) {
    assertThat(estimate.doubleValue()).isCloseTo(truth, within(1e-12 * Math.abs(truth) + 1e-40));
  }
}
