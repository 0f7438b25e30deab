package hornet.chain.solver;

import hornet.base.Rational;
import hornet.chain.FiringClock;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.RewardStructure;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.graph.ComponentSearch;
import hornet.chain.linear.AbsorptionProblem;
import hornet.chain.linear.AbsorptionProblem.Worth;
import hornet.chain.numeric.GivenValues;
import hornet.chain.numeric.PendingValues;
import hornet.chain.numeric.SolverResources;
import hornet.chain.stepwise.TransientProblem;
import hornet.chain.stepwise.TransientSolver;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes what can be asked of a chain's runs as absorption problems and transient problems, and as
 * sums and expectations of those. Nothing is subtracted, so each keeps its relative error.
 */
final class Expectations {
  private final MarkovChain chain;
  private final TimeDomain time;
  private final SolverResources resources;
  private final ComponentSearch graph;
  private final TransientSolver transients;
  private final BitSet all;
  private @Nullable RationalVector clock;

  Expectations(MarkovChain chain, TimeDomain time, SolverResources resources) {
    this.chain = chain;
    this.time = time;
    this.resources = resources;
    this.graph = new ComponentSearch(chain);
    this.transients = new TransientSolver(graph, resources);
    this.all = StateSets.all(chain);
  }

  MarkovChain chain() {
    return chain;
  }

  SolverResources resources() {
    return resources;
  }

  BitSet not(BitSet states) {
    return StateSets.without(all, states);
  }

  /** The probability of reaching the goal, by the horizon if any, through {@code stay} states. */
  PendingValues until(BitSet stay, BitSet goal, Optional<Rational> horizon) {
    BitSet open = StateSets.without(stay, goal);
    if (horizon.isEmpty()) {
      return absorption(open, Worth.reaching(goal));
    }
    PendingValues there = GivenValues.indicator(chain.size(), goal);
    if (horizon.get().signum() == 0) {
      return there;
    }
    RationalVector arriving =
        RationalVector.tabulate(
            chain.size(),
            state -> open.get(state) ? perUnitOfTime(state, rateInto(goal, state)) : Rational.ZERO);
    return new SumOfValues(
        there,
        new TransientProblem(
            transients, open, time, new GivenValues(arriving), true, horizon.get()));
  }

  /** The same, or of staying up to the horizon. */
  PendingValues weakUntil(BitSet stay, BitSet goal, Optional<Rational> horizon) {
    BitSet open = StateSets.without(stay, goal);
    if (horizon.isEmpty()) {
      return absorption(open, Worth.stayingOrReaching(goal));
    }
    PendingValues staying = at(open, GivenValues.indicator(chain.size(), all), horizon.get());
    return new SurvivalProbability(
        goal.isEmpty() ? staying : new SumOfValues(staying, until(stay, goal, horizon)),
        until(open, not(StateSets.union(stay, goal)), horizon),
        absorption(open, Worth.stayingOrReaching(new BitSet())));
  }

  /**
   * The value that is expected at an instant, of the runs that are in a region at all earlier ones.
   */
  PendingValues after(BitSet region, Rational instant, PendingValues values) {
    if (instant.signum() == 0) {
      return values;
    }
    return time == TimeDomain.CONTINUOUS || region.equals(all)
        ? at(region, values, instant)
        : at(region, next(values), instant.subtract(Rational.ONE));
  }

  /** The probability of being outside a region at some instant before a positive one. */
  PendingValues leavingBefore(BitSet region, Rational instant) {
    Rational last = time == TimeDomain.CONTINUOUS ? instant : instant.subtract(Rational.ONE);
    return until(region, not(region), Optional.of(last));
  }

  /** The value that is expected after the next firing, whenever that happens. */
  PendingValues next(PendingValues values) {
    return new TransientProblem(transients, all, TimeDomain.DISCRETE, values, false, Rational.ONE);
  }

  private PendingValues at(BitSet region, PendingValues values, Rational instant) {
    return new TransientProblem(transients, region, time, values, false, instant);
  }

  /** What is earned up to an instant, given what each state earns per step or unit of time. */
  PendingValues cumulative(RationalVector earning, Rational end) {
    return new TransientProblem(transients, all, time, new GivenValues(earning), true, end);
  }

  /** What is earned in a region, until a run leaves it or comes to a recurrent class. */
  PendingValues total(BitSet region, RationalVector earning) {
    return absorption(region, Worth.total(asRates(earning)));
  }

  /** What is earned per step, or per unit of time, in the long run. */
  PendingValues average(RationalVector earning) {
    return absorption(all, Worth.average(asRates(earning), this::clock));
  }

  /** What each state earns per step, or per unit of time. */
  RationalVector earning(RewardStructure rewards) {
    return rewards.byFiring().distinct().equals(List.of(Rational.ZERO))
        ? rewards.inState()
        : RationalVector.tabulate(
            chain.size(),
            state ->
                rewards
                    .inState()
                    .get(state)
                    .add(perUnitOfTime(state, rewards.byFiring().get(state))));
  }

  private PendingValues absorption(BitSet region, Worth worth) {
    return new AbsorptionProblem(graph, resources, region, worth);
  }

  private IntFunction<Rational> asRates(RationalVector earning) {
    return time == TimeDomain.CONTINUOUS
        ? earning::get
        : RationalVector.tabulate(chain.size(), state -> earning.get(state).multiply(clock(state)))
            ::get;
  }

  private Rational perUnitOfTime(int state, Rational rate) {
    return time == TimeDomain.CONTINUOUS || rate.signum() == 0
        ? rate
        : rate.divide(FiringClock.rate(chain, time, state));
  }

  private Rational clock(int state) {
    if (clock == null) {
      clock = RationalVector.tabulate(chain.size(), each -> FiringClock.rate(chain, time, each));
    }
    return clock.get(state);
  }

  private Rational rateInto(BitSet goal, int state) {
    Rational sum = Rational.ZERO;
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      sum = goal.get(chain.target(edge)) ? sum.add(chain.rate(edge)) : sum;
    }
    return sum;
  }
}
