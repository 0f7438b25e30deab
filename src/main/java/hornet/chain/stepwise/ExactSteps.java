package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.FiringClock;
import hornet.chain.MarkovChain;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.CommonDenominators;
import hornet.chain.numeric.ExactValues;
import hornet.chain.numeric.WorkBudget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Moves the distribution of a chain on, step by step, in fractions. All share one denominator that
 * grows no more than it must, since to reduce each would take most of the time. It is right for
 * every DTMC, and the fractions grow with each step unless the distribution recurs.
 */
final class ExactSteps {
  private static final int PATIENCE = 1000;

  /** One state's probabilities, as numerators by target. */
  private record Row(BigInteger denominator, Map<Integer, BigInteger> numerators) {}

  private record Snapshot(
      long step, Map<Integer, BigInteger> masses, BigInteger denominator, BigInteger total) {}

  private final RelevantSubchain live;
  private final IntFunction<Rational> pace;
  private final WorkBudget budget;
  private final Map<Integer, Row> rows = new HashMap<>();

  /** What each index earns in a step, as numerators over one denominator. */
  private IntFunction<BigInteger> earnings = index -> BigInteger.ZERO;

  private Map<Integer, BigInteger> masses = new HashMap<>();
  private BigInteger denominator;

  /** The sum of the expected earnings so far, over their denominator and that of the masses. */
  private BigInteger total = BigInteger.ZERO;

  /**
   * Starts with weights on states. The rates of an index are divided by its pace, and it stays put
   * with what is left.
   */
  private ExactSteps(
      RelevantSubchain live,
      IntFunction<Rational> pace,
      Map<Integer, Rational> weights,
      WorkBudget budget) {
    this.live = live;
    this.pace = pace;
    this.budget = budget;
    this.denominator = CommonDenominators.commonDenominator(List.copyOf(weights.values()), budget);
    weights.forEach(
        (state, weight) -> {
          if (live.index(state) >= 0) {
            masses.put(live.index(state), CommonDenominators.numeratorOver(weight, denominator));
          }
        });
  }

  static ExactSteps discrete(
      RelevantSubchain live, Map<Integer, Rational> weights, WorkBudget budget) {
    IntFunction<Rational> pace =
        index -> FiringClock.rate(live.chain(), TimeDomain.DISCRETE, live.state(index));
    return new ExactSteps(live, pace, weights, budget);
  }

  /**
   * The expected value of a CTMC, if that is the same at all times. By Cayley and Hamilton it is if
   * as many uniformised steps as there are states leave it alone. The weights reach every state.
   */
  static Optional<Rational> constantValue(
      RelevantSubchain live,
      Map<Integer, Rational> weights,
      ExactValues values,
      WorkBudget budget) {
    budget.spend(WorkBudget.WIDE_COST * (long) live.chain().size());
    Rational fastest =
        IntStream.range(0, live.size())
            .mapToObj(index -> live.chain().exitRate(live.state(index)))
            .reduce(Rational.ONE, Rational::max);
    ExactSteps steps = new ExactSteps(live, index -> fastest, weights, budget);
    Optional<Rational> first = steps.expected(values);
    if (first.isEmpty() || live.size() == 0) {
      return first;
    }
    // A mean that is the least or the greatest of all values stays so only if they are all alike.
    Rational mean =
        first.get().divide(weights.values().stream().reduce(Rational.ZERO, Rational::add));
    IntSummaryStatistics sides = new IntSummaryStatistics();
    for (int index = 0; index < live.size(); index++) {
      Optional<Rational> value = values.at(live.state(index));
      if (value.isEmpty()) {
        return Optional.empty();
      }
      sides.accept(value.get().compareTo(mean));
    }
    boolean startsOutside = steps.masses.size() < weights.size();
    sides.accept(live.leaks() || startsOutside ? -mean.signum() : 0);
    if (sides.getMin() == 0 || sides.getMax() == 0) {
      return first.filter(unused -> sides.getMin() == sides.getMax());
    }
    for (int step = 0; step < live.size(); step++) {
      steps.step();
      if (!steps.expected(values).equals(first)) {
        return Optional.empty();
      }
    }
    return first;
  }

  /** The expected value after so many steps. */
  Optional<Rational> valueAt(Rational steps, ExactValues values) {
    advance(steps.numerator());
    return expected(values);
  }

  /** The sum of the expected values, which go by index, before so many steps. */
  Rational totalBefore(Rational steps, List<Rational> values, BigInteger commonDenominator) {
    earnings = index -> CommonDenominators.numeratorOver(values.get(index), commonDenominator);
    advance(steps.numerator());
    return overDenominator(Rational.of(total, commonDenominator));
  }

  /** Skips the rounds of a distribution that recurs, which Brent's method of doubling notices. */
  private void advance(BigInteger steps) {
    BigInteger left = steps;
    Snapshot earlier = new Snapshot(0, masses, denominator, total);
    for (long taken = 1; left.signum() > 0; taken++) {
      long affordable = budget.left();
      masses.forEach((index, mass) -> total = total.add(product(mass, earnings.apply(index))));
      step();
      left = left.subtract(BigInteger.ONE);
      if (denominator.equals(earlier.denominator) && masses.equals(earlier.masses)) {
        BigInteger[] rounds = left.divideAndRemainder(BigInteger.valueOf(taken - earlier.step));
        total = total.add(total.subtract(earlier.total).multiply(rounds[0]));
        left = rounds[1];
      }
      if (Long.bitCount(taken) == 1) {
        earlier = new Snapshot(taken, masses, denominator, total);
      }
      // By now the steps get no cheaper, and any short round has shown.
      boolean isSteady = taken > 4L * live.size() + PATIENCE;
      if (isSteady && left.doubleValue() * (affordable - budget.left()) > budget.left()) {
        throw budget.fractionTooCostly();
      }
    }
  }

  private Optional<Rational> expected(ExactValues values) {
    Map<Integer, Rational> weights = new TreeMap<>();
    masses.forEach((index, mass) -> weights.put(live.state(index), Rational.of(mass)));
    return values.weighted(weights).map(this::overDenominator);
  }

  private Rational overDenominator(Rational number) {
    budget.spendOnDivisor(number.bitLength(), denominator.bitLength());
    return number.divide(Rational.of(denominator));
  }

  private void step() {
    BigInteger growth = growth();
    Map<Integer, BigInteger> next = new HashMap<>();
    masses.forEach(
        (index, mass) -> {
          Row row = row(index);
          BigInteger share = product(mass, growth).divide(row.denominator);
          row.numerators.forEach(
              (target, numerator) ->
                  next.merge(target, product(share, numerator), BigInteger::add));
        });
    masses = next;
    denominator = product(denominator, growth);
    total = product(total, growth);
  }

  /** The least factor on the denominator with which every mass can be shared out in whole parts. */
  private BigInteger growth() {
    BigInteger growth = BigInteger.ONE;
    for (Map.Entry<Integer, BigInteger> mass : masses.entrySet()) {
      BigInteger parts = row(mass.getKey()).denominator;
      budget.spendOnProduct(mass.getValue().bitLength(), parts.bitLength() + 4L * Long.SIZE);
      budget.spendOnDivisor(parts.bitLength(), parts.bitLength());
      growth = CommonDenominators.lcm(growth, parts.divide(parts.gcd(mass.getValue())));
    }
    return growth;
  }

  private BigInteger product(BigInteger a, BigInteger b) {
    budget.spendOnProduct(a.bitLength(), b.bitLength() + (long) Long.SIZE);
    return a.multiply(b);
  }

  private Row row(int index) {
    return rows.computeIfAbsent(index, this::probabilities);
  }

  private Row probabilities(int index) {
    MarkovChain chain = live.chain();
    int state = live.state(index);
    Rational divisor = pace.apply(index);
    Map<Integer, Rational> row = new HashMap<>();
    if (!divisor.equals(chain.exitRate(state))) {
      row.put(index, divisor.subtract(chain.exitRate(state)).divide(divisor));
    }
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      if (live.target(edge) >= 0) {
        row.merge(live.target(edge), chain.rate(edge).divide(divisor), Rational::add);
      }
    }
    BigInteger common = CommonDenominators.commonDenominator(new ArrayList<>(row.values()), budget);
    Map<Integer, BigInteger> numerators = new HashMap<>();
    row.forEach(
        (target, chance) ->
            numerators.put(target, CommonDenominators.numeratorOver(chance, common)));
    return new Row(common, numerators);
  }
}
