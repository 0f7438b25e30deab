package hornet.chain.solver;

import static hornet.chain.Chains.inStates;
import static hornet.chain.Chains.where;
import static hornet.chain.solver.Proofs.EXACT;
import static hornet.chain.solver.Proofs.assertProves;
import static hornet.chain.solver.Proofs.solver;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.chain.Chains;
import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.chain.TimeDomain;
import hornet.chain.TimeInterval;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.WideFloat;
import java.util.BitSet;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Chains that defeat plain iteration or plain doubles, against their closed forms. */
class HardChainsTest {
  private static ProvenValue reach(ChainSolver solver, int state, Optional<Rational> horizon) {
    return solver.until(solver.everywhere(), only(state), TimeInterval.upTo(horizon)).atStart();
  }

  private static BitSet only(int state) {
    BitSet states = new BitSet();
    states.set(state);
    return states;
  }

  private static Optional<Rational> by(String horizon) {
    return Optional.of(Rational.parse(horizon));
  }

  /** State 0 is next to ruin, which is the last state; the one before that is the top. */
  private static MarkovChain gambler(int top, int up, int down) {
    return Chains.of(
        top + 2,
        (state, row) -> {
          if (state < top) {
            row.to(state + 1, up).to(state == 0 ? top + 1 : state - 1, down);
          }
        });
  }

  private static MarkovChain flipFlop(String on, String off) {
    return Chains.of(2, (state, row) -> row.to(1 - state, state == 0 ? on : off));
  }

  @Test
  void averagesOverAPeriod() {
    MarkovChain ring = Chains.of(3, (state, row) -> row.to((state + 1) % 3, state + 1));
    assertProves(solver(ring, TimeDomain.DISCRETE).longRun(only(0)).atStart(), Rational.of(1, 3));
    assertProves(
        solver(ring, TimeDomain.CONTINUOUS).longRun(only(0)).atStart(), Rational.of(6, 11));
  }

  @Test
  void followsAPeriodToAFarStep() {
    MarkovChain ring = Chains.of(3, (state, row) -> row.to((state + 1) % 3, 1));
    ProvenValue at =
        solver(ring, TimeDomain.DISCRETE)
            .instantReward(inStates(ring, Rational::of), Rational.parse("1e12"))
            .atStart();
    assertProves(at, Rational.ONE);
    ChainSolver exact = solver(ring, TimeDomain.DISCRETE).with(EXACT);
    assertThat(
            exact
                .cumulativeReward(inStates(ring, Rational::of), Rational.parse("1e12"))
                .atStart()
                .exact())
        .contains(Rational.of(999_999_999_999L));
  }

  /** Haddad and Monmege's chain: each wing is crossed once in 2^200 tries. */
  @Test
  void doesNotStallWhereValueIterationDoes() {
    int wing = 200;
    MarkovChain chain =
        Chains.of(
            2 * wing + 1,
            (state, row) -> {
              if (state == 0) {
                row.to(1, 7).to(2, 3);
              } else if (state < 2 * wing - 1) {
                row.to(0, 1).to(state + 2, 1);
              }
            });
    ChainSolver solver = solver(chain, TimeDomain.DISCRETE);
    assertProves(reach(solver, 2 * wing - 1, Optional.empty()), Rational.of(7, 10));
    assertThat(reach(solver.with(EXACT), 2 * wing - 1, Optional.empty()).exact())
        .contains(Rational.of(7, 10));
  }

  @Test
  void walksAPathOfAMillionStates() {
    int length = 1_000_000;
    MarkovChain path =
        Chains.of(
            length + 1,
            (state, row) -> {
              if (state < length) {
                row.to(state + 1, 1);
              }
            });
    RewardStructure steps = inStates(path, state -> Rational.ONE);
    assertProves(
        solver(path, TimeDomain.DISCRETE).reachReward(steps, only(length)).atStart(),
        Rational.of(length));
  }

  @Test
  void solvesALongFairWalk() {
    int top = 50_000;
    ChainSolver solver = solver(gambler(top, 1, 1), TimeDomain.DISCRETE);
    assertProves(reach(solver, top, Optional.empty()), Rational.of(1, top + 1));
    assertThat(reach(solver.with(EXACT), top, Optional.empty()).exact())
        .contains(Rational.of(1, top + 1));
  }

  @Test
  void givesProbabilitiesBelowAllDoubles() {
    int top = 1999;
    Rational truth = Rational.ONE.divide(Rational.of(2).pow(top + 1).subtract(Rational.ONE));
    ChainSolver solver = solver(gambler(top, 1, 2), TimeDomain.DISCRETE);
    assertProves(reach(solver, top, Optional.empty()), truth);
    assertThat(reach(solver, top, Optional.empty()).rounded(6)).isEqualTo("8.70981e-603");
    assertProves(
        reach(solver(gambler(700, 1, 2), TimeDomain.DISCRETE), 700, by("700")),
        Rational.of(1, 3).pow(700));
  }

  @Test
  void showsThatAGoalIsOneStepTooFar() {
    assertThat(reach(solver(gambler(3000, 9, 1), TimeDomain.DISCRETE), 3000, by("2999")).isZero())
        .isTrue();
  }

  @Test
  void takesRatesOutsideTheRangeOfDoubles() {
    ChainSolver solver = solver(flipFlop("1e400", "3e400"), TimeDomain.CONTINUOUS);
    assertProves(solver.longRun(only(1)).atStart(), Rational.of(1, 4));
    assertProves(
        solver.release(new BitSet(), only(0), TimeInterval.upTo(by("2e-400"))).atStart(),
        WideFloat.ONE.divide(WideFloat.of(2).exp()));
    assertProves(
        solver.instantReward(inStates(flipFlop("1", "1"), Rational::of), Rational.ONE).atStart(),
        Rational.of(1, 4));
  }

  @Test
  void reachesAFarTimeAtStiffRates() {
    // A fast flip-flop that fails at the same slow rate from both its states.
    MarkovChain chain =
        Chains.of(
            3,
            (state, row) -> {
              if (state < 2) {
                row.to(1 - state, "1e6").to(2, "1e-6");
              }
            });
    ChainSolver solver = solver(chain, TimeDomain.CONTINUOUS);
    WideFloat surviving = WideFloat.ONE.divide(WideFloat.of(3).exp());
    assertProves(reach(solver, 2, by("3e6")), WideFloat.ONE.subtract(surviving));
    assertProves(
        solver
            .release(new BitSet(), where(chain, state -> state < 2), TimeInterval.upTo(by("3e6")))
            .atStart(),
        surviving);
  }

  @Test
  void reachesAFarTimeOnAStiffChainThatIsTooLargeToSquare() {
    // A fast walk that fails at the same slow rate wherever it is.
    int length = 1200;
    MarkovChain chain =
        Chains.of(
            length + 1,
            (state, row) -> {
              if (state < length) {
                row.to(Math.min(state + 1, length - 1), "2e5")
                    .to(Math.max(state - 1, 0), "1e5")
                    .to(length, "1e-5");
              }
            });
    WideFloat surviving = WideFloat.ONE.divide(WideFloat.of(3).exp());
    assertProves(
        reach(solver(chain, TimeDomain.CONTINUOUS), length, by("3e5")),
        WideFloat.ONE.subtract(surviving));
  }

  @Test
  void keepsTheRelativeErrorOfARareEventInTime() {
    MarkovChain chain = gambler(40, 1, 1);
    ProvenValue estimate = reach(solver(chain, TimeDomain.CONTINUOUS), 40, by("1e-20"));
    // Forty steps up in a row: t^40 / 40!, but for a share of about t.
    assertThat(estimate.rounded(10)).isEqualTo("1.225617439e-848");
  }

  @Test
  void findsThatRewardsCancel() {
    MarkovChain chain = flipFlop("1", "1");
    ChainSolver solver = solver(chain, TimeDomain.DISCRETE);
    assertThat(
            solver
                .longRunReward(inStates(chain, state -> Rational.of(2L * state - 1)))
                .atStart()
                .isZero())
        .isTrue();
    Rational tiny = Rational.parse("1e-40");
    RewardStructure almost =
        inStates(chain, state -> state == 0 ? Rational.of(-1) : Rational.ONE.add(tiny));
    assertProves(solver.longRunReward(almost).atStart(), tiny.divide(Rational.of(2)));
  }

  @Test
  void givesAFractionForATimeOnlyIfNothingChanges() {
    MarkovChain fair = gambler(5, 1, 1);
    RewardStructure wealth = inStates(fair, state -> Rational.of((state + 1) % 7));
    ChainSolver solver = solver(fair, TimeDomain.CONTINUOUS).with(EXACT);
    assertThat(solver.cumulativeReward(wealth, Rational.of(5, 2)).atStart().exact())
        .contains(Rational.of(5, 2));
    assertThat(reach(solver, 5, by("1")).exact()).isEmpty();
  }

  @Test
  void givesAFractionForAFarStepOnceTheChainRests() {
    MarkovChain fork =
        Chains.of(
            3,
            (state, row) -> {
              if (state == 0) {
                row.to(1, 1).to(2, 2);
              }
            });
    ChainSolver solver = solver(fork, TimeDomain.DISCRETE).with(EXACT);
    assertThat(
            solver
                .cumulativeReward(inStates(fork, Rational::of), Rational.parse("1e30"))
                .atStart()
                .exact())
        .contains(Rational.parse("1e30").subtract(Rational.ONE).multiply(Rational.of(5, 3)));
  }

  @Test
  void refusesAFractionThatNeverStopsGrowing() {
    ChainSolver solver = solver(gambler(3, 1, 2), TimeDomain.DISCRETE).with(EXACT);
    assertThatThrownBy(() -> reach(solver, 3, by("1e9")))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("leave out exact fractions");
  }

  @Test
  void refusesWhatItCannotProve() {
    // The gains and losses of this instant agree to 43 digits.
    MarkovChain chain = flipFlop("1", "1");
    RewardStructure sides = inStates(chain, state -> Rational.of(1 - 2L * state));
    assertThatThrownBy(
            () ->
                solver(chain, TimeDomain.CONTINUOUS)
                    .instantReward(sides, Rational.of(50))
                    .atStart())
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("the value lies between -");
  }
}
