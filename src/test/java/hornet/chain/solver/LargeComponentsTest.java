package hornet.chain.solver;

import static hornet.chain.Chains.inStates;
import static hornet.chain.Chains.where;
import static hornet.chain.solver.Proofs.EXACT;
import static hornet.chain.solver.Proofs.assertProves;
import static hornet.chain.solver.Proofs.solver;
import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.Chains;
import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.TimeInterval;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.WideFloat;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Independent switches: too densely connected to eliminate, yet with known answers. */
class LargeComponentsTest {
  private static final int SWITCHES = 13;

  private static MarkovChain switches(IntFunction<Rational> on, IntFunction<Rational> off) {
    return Chains.of(
        1 << SWITCHES,
        (state, row) -> {
          for (int i = 0; i < SWITCHES; i++) {
            row.to(state ^ (1 << i), (state >> i & 1) == 0 ? on.apply(i) : off.apply(i));
          }
        });
  }

  /** The chain of how many equal switches are on. */
  private static MarkovChain counter(Rational on) {
    return Chains.of(
        SWITCHES + 1,
        (count, row) -> {
          if (count < SWITCHES) {
            row.to(count + 1, on.multiply(SWITCHES - count));
          }
          if (count > 0) {
            row.to(count - 1, count);
          }
        });
  }

  /** The question takes a chain, and how many switches each of its states has on. */
  private static void assertAsCounter(
      String on, TimeDomain time, BiFunction<ChainSolver, IntUnaryOperator, ProvenValue> question) {
    Rational rate = Rational.parse(on);
    ProvenValue truth = question.apply(solver(counter(rate), time).with(EXACT), count -> count);
    MarkovChain chain = switches(i -> rate, i -> Rational.ONE);
    assertProves(question.apply(solver(chain, time), Integer::bitCount), truth.lower());
  }

  private static final MarkovChain CUBE = switches(i -> Rational.ONE, i -> Rational.ONE);

  @ParameterizedTest
  @CsvSource({"2, DISCRETE", "1/3, CONTINUOUS", "1e-4, CONTINUOUS"})
  void findsLongRunSharesHoweverTiny(String on, TimeDomain time) {
    assertAsCounter(
        on,
        time,
        (s, count) -> s.longRun(where(CUBE, i -> count.applyAsInt(i) == SWITCHES)).atStart());
  }

  @Test
  void findsTheTimeToARareState() {
    assertAsCounter(
        "1/3",
        TimeDomain.CONTINUOUS,
        (s, count) ->
            s.reachReward(
                    inStates(CUBE, i -> Rational.ONE),
                    where(CUBE, i -> count.applyAsInt(i) == SWITCHES))
                .atStart());
  }

  @ParameterizedTest
  @CsvSource({"25, DISCRETE", "1e15, DISCRETE", "1/2, CONTINUOUS", "1e15, CONTINUOUS"})
  void accumulatesUpToAnyHorizon(String horizon, TimeDomain time) {
    MarkovChain lazy =
        Chains.of(
            CUBE.size(),
            (state, row) -> {
              row.to(state, SWITCHES);
              for (int i = 0; i < SWITCHES; i++) {
                row.to(state ^ (1 << i), 1);
              }
            });
    Rational end = Rational.parse(horizon);
    ProvenValue estimate =
        solver(lazy, time).instantReward(inStates(lazy, i -> Rational.of(i & 1)), end).atStart();
    WideFloat memory =
        horizon.equals("1e15")
            ? WideFloat.ZERO
            : time == TimeDomain.DISCRETE
                ? WideFloat.of(Rational.of(SWITCHES - 1, SWITCHES).pow(25))
                : WideFloat.ONE.divide(WideFloat.ONE.exp());
    assertProves(estimate, WideFloat.ONE.subtract(memory).scale(-1));
  }

  /** The chain is large enough for its rows to be shared out among threads. */
  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    int side = 210;
    MarkovChain grid =
        Chains.of(
            side * side,
            (state, row) -> {
              int x = state % side;
              int y = state / side;
              row.to(y * side + Math.min(x + 1, side - 1), 1).to(y * side + Math.max(x - 1, 0), 4);
              row.to(Math.min(y + 1, side - 1) * side + x, 1).to(Math.max(y - 1, 0) * side + x, 5);
            });
    List<List<WideFloat>> results = new ArrayList<>();
    for (int threads : List.of(1, 3)) {
      ChainSolver solver =
          new ChainSolver(
              grid,
              TimeDomain.CONTINUOUS,
              RequiredAccuracy.DEFAULT,
              new SolverResources(threads, ProgressListener.SILENT));
      ProvenValue idle = solver.longRun(StateSets.only(0)).atStart();
      assertProves(idle, Rational.of(3, 5)); // (1 - 1/4)(1 - 1/5), but for 4^-210
      ProvenValue soon =
          solver.instantReward(inStates(grid, i -> Rational.of(i % 3)), Rational.ONE).atStart();
      results.add(List.of(idle.lower(), idle.upper(), soon.lower(), soon.upper()));
    }
    assertThat(results.get(0)).isEqualTo(results.get(1));
  }

  @Test
  void answersAHorizonAlikeWhateverWasAskedBefore() {
    RewardStructure first = inStates(CUBE, i -> Rational.of(i & 1));
    ChainSolver used = solver(CUBE, TimeDomain.CONTINUOUS);
    for (int time : List.of(2, 1, 3)) {
      Rational end = Rational.of(time);
      ChainSolver fresh = solver(CUBE, TimeDomain.CONTINUOUS);
      assertThat(used.instantReward(first, end).atStart().lower())
          .isEqualTo(fresh.instantReward(first, end).atStart().lower());
      // The integral of (1 - e^-2t) / 2.
      WideFloat rest = WideFloat.ONE.divide(WideFloat.of(2.0 * time).exp());
      assertProves(
          used.cumulativeReward(first, end).atStart(),
          WideFloat.of(2.0 * time - 1).add(rest).scale(-2));
    }
  }

  @Test
  void findsTheValuesOfAllStatesAtOnce() {
    MarkovChain small = counter(Rational.ONE);
    for (TimeInterval when :
        List.of(TimeInterval.ALL, new TimeInterval(Rational.of(1, 4), Optional.of(Rational.ONE)))) {
      BiFunction<MarkovChain, IntUnaryOperator, ProvenValue> least =
          (chain, count) -> {
            BitSet stay = where(chain, i -> count.applyAsInt(i) > 3);
            BitSet goal = where(chain, i -> count.applyAsInt(i) >= SWITCHES - 1);
            return solver(chain, TimeDomain.CONTINUOUS).until(stay, goal, when).min(stay);
          };
      ProvenValue found = least.apply(CUBE, Integer::bitCount);
      assertThat(found.compare(least.apply(small, count -> count))).isEmpty();
      assertThat(found.error()).isLessThanOrEqualTo(1e-9);
    }
  }

  @Test
  void takesRatesTenOrdersOfMagnitudeApart() {
    IntFunction<Rational> speed = i -> Rational.parse(i % 5 == 2 ? "1e-5" : "1e5");
    MarkovChain chain = switches(speed, i -> speed.apply(i).multiply(i + 1));
    // Switch i is on for one part in i + 2.
    assertProves(
        solver(chain, TimeDomain.CONTINUOUS).longRun(where(chain, i -> (i & 5) == 5)).atStart(),
        Rational.of(1, 8));
  }

  @ParameterizedTest
  @CsvSource({"1", "1e-9"})
  void findsTheChanceToWinARaceHoweverTiny(String on) {
    Rational rate = Rational.parse(on);
    int last = CUBE.size();
    MarkovChain big =
        Chains.of(
            last + 1,
            (state, row) -> {
              for (int i = 0; i < SWITCHES && state < last; i++) {
                row.to(state ^ (1 << i), (state >> i & 1) == 0 ? rate : Rational.ONE)
                    .to(last, "0.001");
              }
            });
    MarkovChain small =
        Chains.of(
            SWITCHES + 2,
            (count, row) -> {
              if (count < SWITCHES) {
                row.to(count + 1, rate.multiply(SWITCHES - count)).to(SWITCHES + 1, "0.013");
                row.to(Math.max(0, count - 1), Math.max(1, count));
              }
            });
    ChainSolver exact = solver(small, TimeDomain.DISCRETE).with(EXACT);
    ProvenValue truth =
        exact
            .until(exact.everywhere(), where(small, i -> i == SWITCHES), TimeInterval.ALL)
            .atStart();
    ChainSolver solver = solver(big, TimeDomain.DISCRETE);
    assertProves(
        solver
            .until(solver.everywhere(), where(big, i -> i == last - 1), TimeInterval.ALL)
            .atStart(),
        truth.exact().orElseThrow());
  }
}
