package hornet.chain.solver;

import static hornet.chain.solver.Proofs.EXACT;
import static hornet.chain.solver.Proofs.solver;
import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Rational;
import hornet.chain.Chains;
import hornet.chain.InitialDistribution;
import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.TimeInterval;
import hornet.chain.numeric.ProvenValue;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is found for many states at once, against what each gives as the only initial one. */
class StateQuantityTest {
  private static final Rational THIRD = Rational.of(1, 3);

  private record Case(
      String name,
      MarkovChain chain,
      TimeDomain time,
      Function<ChainSolver, StateQuantity> question) {
    StateQuantity from(InitialDistribution start, RequiredAccuracy accuracy) {
      return question.apply(solver(Chains.startingIn(start, chain), time).with(accuracy));
    }

    ProvenValue alone(int state) {
      return from(InitialDistribution.at(state), EXACT).atStart();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() {
    return IntStream.range(0, 72).mapToObj(StateQuantityTest::random);
  }

  private static Case random(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MarkovChain chain = Chains.random(random, 3 + seed % 5, "1", "2", "1/3");
    BitSet stay = Chains.where(chain, state -> random.nextInt(5) > 0);
    BitSet goal = Chains.where(chain, state -> random.nextInt(3) == 0);
    Rational from = Rational.of(random.nextInt(3));
    Rational to = from.add(Rational.of(random.nextInt(4)));
    TimeInterval when =
        new TimeInterval(from, Optional.of(to).filter(end -> random.nextInt(3) > 0));
    RewardStructure rewards =
        Chains.inStates(chain, state -> Rational.of(state % 3 - seed % 5 / 4));
    List<Function<ChainSolver, StateQuantity>> questions =
        List.of(
            solver -> solver.until(stay, goal, when),
            solver -> solver.release(goal, stay, when),
            solver -> solver.next(goal),
            solver -> solver.longRun(goal),
            solver -> solver.instantReward(rewards, to),
            solver -> solver.cumulativeReward(rewards, to),
            solver -> solver.reachReward(rewards, goal),
            solver -> solver.longRunReward(rewards),
            solver -> solver.totalReward(Chains.inStates(chain, state -> Rational.of(state % 2))));
    return new Case("seed " + seed, chain, TimeDomain.values()[seed % 2], questions.get(seed % 9));
  }

  private static void assertAgrees(
      Function<RequiredAccuracy, ProvenValue> found, ProvenValue truth) {
    for (RequiredAccuracy accuracy : List.of(RequiredAccuracy.DEFAULT, EXACT)) {
      ProvenValue value = found.apply(accuracy);
      assertThat(value.isInfinite()).isEqualTo(truth.isInfinite());
      if (!truth.isInfinite()) {
        assertThat(value.compare(truth).orElse(0)).isZero();
        assertThat(value.error()).isLessThanOrEqualTo(1e-9);
      }
    }
    truth.exact().ifPresent(fraction -> assertThat(found.apply(EXACT).exact()).contains(fraction));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void weighsTheStatesOfAStartThatIsADistribution(Case c) {
    Rational rest = Rational.ONE.subtract(THIRD);
    InitialDistribution start = InitialDistribution.of(Map.of(1, THIRD, 2, rest));
    ProvenValue truth =
        c.alone(1).isInfinite() || c.alone(2).isInfinite()
            ? ProvenValue.INFINITE
            : c.alone(1)
                .multiply(ProvenValue.of(THIRD))
                .add(c.alone(2).multiply(ProvenValue.of(rest)));
    assertAgrees(accuracy -> c.from(start, accuracy).atStart(), truth);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsExtremesAndComparesEachState(Case c) {
    BitSet all = StateSets.all(c.chain);
    List<ProvenValue> values = all.stream().mapToObj(c::alone).toList();
    List<ProvenValue> finite = values.stream().filter(value -> !value.isInfinite()).toList();
    assertAgrees(
        accuracy -> c.from(c.chain.start(), accuracy).min(all),
        finite.stream().reduce(ProvenValue::min).orElse(ProvenValue.INFINITE));
    assertAgrees(
        accuracy -> c.from(c.chain.start(), accuracy).max(all),
        finite.equals(values)
            ? finite.stream().reduce(ProvenValue::max).orElseThrow()
            : ProvenValue.INFINITE);
    for (Rational number : List.of(Rational.ZERO, THIRD, Rational.ONE)) {
      StateComparison signs =
          c.from(c.chain.start(), RequiredAccuracy.DEFAULT).compare(all, number);
      for (int state = 0; state < values.size(); state++) {
        OptionalInt sign = values.get(state).compare(ProvenValue.of(number));
        if (sign.isPresent()) {
          assertThat(signs.withSign(sign.getAsInt()).get(state))
              .as("%d to %s", state, number)
              .isTrue();
          assertThat(
                  c.from(InitialDistribution.at(state), RequiredAccuracy.DEFAULT)
                      .compareAtStart(number))
              .isEqualTo(sign);
        }
      }
    }
  }
}
