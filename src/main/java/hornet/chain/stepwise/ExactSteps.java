package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.FiringClock;
import hornet.chain.MarkovChain;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.CommonDenominators;
import hornet.chain.numeric.WorkBudget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Moves the distribution of a chain on, step by step, in fractions. All share one denominator that
 * grows no more than it must, since to reduce each would take most of the time.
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
  private final List<Rational> values;
  private final BigInteger denominatorOfValues;

  private Map<Integer, BigInteger> masses = Map.of(0, BigInteger.ONE);
  private BigInteger denominator = BigInteger.ONE;

  /** The sum of the expected values so far, over both denominators. */
  private BigInteger total = BigInteger.ZERO;

  /** A state's rates are divided by its pace, and it stays put with what is left. */
  private ExactSteps(
      RelevantSubchain live,
      IntFunction<Rational> pace,
      IntFunction<Rational> value,
      WorkBudget budget) {
    this.live = live;
    this.pace = pace;
    this.budget = budget;
    this.values = IntStream.range(0, live.size()).mapToObj(value).toList();
    this.denominatorOfValues = CommonDenominators.commonDenominator(values, budget);
  }

  static ExactSteps discrete(RelevantSubchain live, boolean isCumulative, WorkBudget budget) {
    IntFunction<Rational> pace =
        index -> FiringClock.rate(live.chain(), TimeDomain.DISCRETE, live.state(index));
    IntFunction<Rational> perStep = index -> live.value(index).divide(pace.apply(index));
    return new ExactSteps(live, pace, isCumulative ? perStep : live::value, budget);
  }

  /**
   * Whether the expected value of a CTMC is the same at all times. By Cayley and Hamilton it is if
   * as many uniformised steps as there are states leave it alone.
   */
  static boolean staysConstant(RelevantSubchain live, WorkBudget budget) {
    Rational first = live.value(0);
    IntSummaryStatistics sides =
        IntStream.range(0, live.size())
            .map(i -> live.value(i).compareTo(first))
            .summaryStatistics();
    sides.accept(live.leaks() ? -first.signum() : 0);
    if (sides.getMin() == 0 || sides.getMax() == 0) {
      return sides.getMin() == sides.getMax();
    }
    Rational fastest =
        IntStream.range(0, live.size())
            .mapToObj(index -> live.chain().exitRate(live.state(index)))
            .reduce(Rational.ZERO, Rational::max);
    ExactSteps steps = new ExactSteps(live, index -> fastest, live::value, budget);
    BigInteger start = steps.expected();
    for (int step = 0; step < live.size(); step++) {
      steps.step();
      if (!steps.expected().equals(start.multiply(steps.denominator))) {
        return false;
      }
    }
    return true;
  }

  /** The expected value after so many steps. */
  Rational valueAt(Rational steps) {
    advance(steps.numerator(), false);
    return reduced(expected());
  }

  /** The sum of the expected values before so many steps. */
  Rational totalBefore(Rational steps) {
    advance(steps.numerator(), true);
    return reduced(total);
  }

  /** Skips the rounds of a distribution that recurs, which Brent's method of doubling notices. */
  private void advance(BigInteger steps, boolean sums) {
    BigInteger left = steps;
    Snapshot earlier = new Snapshot(0, masses, denominator, total);
    for (long taken = 1; left.signum() > 0; taken++) {
      long affordable = budget.left();
      total = sums ? total.add(expected()) : total;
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

  private Rational reduced(BigInteger numerator) {
    budget.spendOnDivisor(numerator.bitLength(), denominator.bitLength());
    return Rational.of(numerator, denominator.multiply(denominatorOfValues));
  }

  private BigInteger expected() {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> mass : masses.entrySet()) {
      BigInteger value =
          CommonDenominators.numeratorOver(values.get(mass.getKey()), denominatorOfValues);
      sum = sum.add(product(mass.getValue(), value));
    }
    return sum;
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
