package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.Chain;
import hornet.chain.Clock;
import hornet.chain.Time;
import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Fractions;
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
  /** One state's probabilities, as numerators by target. */
  private record Row(BigInteger denominator, Map<Integer, BigInteger> numerators) {}

  private final Subchain live;
  private final IntFunction<Rational> pace;
  private final Budget budget;
  private final Map<Integer, Row> rows = new HashMap<>();
  private final List<Rational> values;
  private final BigInteger denominatorOfValues;

  private Map<Integer, BigInteger> masses = Map.of(0, BigInteger.ONE);
  private BigInteger denominator = BigInteger.ONE;

  /** The sum of the expected values so far, over both denominators. */
  private BigInteger total = BigInteger.ZERO;

  /** A state's rates are divided by its pace, and it stays put with what is left. */
  private ExactSteps(
      Subchain live, IntFunction<Rational> pace, IntFunction<Rational> value, Budget budget) {
    this.live = live;
    this.pace = pace;
    this.budget = budget;
    this.values = IntStream.range(0, live.size()).mapToObj(value).toList();
    this.denominatorOfValues = Fractions.commonDenominator(values, budget);
  }

  static ExactSteps discrete(Subchain live, boolean isCumulative, Budget budget) {
    IntFunction<Rational> pace =
        index -> Clock.rate(live.chain(), Time.DISCRETE, live.state(index));
    IntFunction<Rational> perStep = index -> live.value(index).divide(pace.apply(index));
    return new ExactSteps(live, pace, isCumulative ? perStep : live::value, budget);
  }

  /**
   * Whether the expected value of a CTMC is the same at all times. By Cayley and Hamilton it is if
   * as many uniformised steps as there are states leave it alone.
   */
  static boolean staysConstant(Subchain live, Budget budget) {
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
    for (int step = 0; step < live.size() && steps.step(); step++) {
      if (!steps.expected().equals(start.multiply(steps.denominator))) {
        return false;
      }
    }
    return true;
  }

  /** The expected value after so many steps. */
  Rational valueAt(Rational steps) {
    Rational left = steps;
    while (left.signum() > 0 && step()) {
      left = left.subtract(Rational.ONE);
    }
    return reduced(expected());
  }

  /** The sum of the expected values before so many steps. */
  Rational totalBefore(Rational steps) {
    BigInteger left = steps.numerator();
    boolean moves = true;
    while (left.signum() > 0 && moves) {
      total = total.add(expected());
      left = left.subtract(BigInteger.ONE);
      moves = left.signum() > 0 && step();
    }
    return reduced(total.add(expected().multiply(left)));
  }

  private Rational reduced(BigInteger numerator) {
    budget.spendOnDivisor(numerator.bitLength(), denominator.bitLength());
    return Rational.of(numerator, denominator.multiply(denominatorOfValues));
  }

  private BigInteger expected() {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> mass : masses.entrySet()) {
      BigInteger value = Fractions.numeratorOver(values.get(mass.getKey()), denominatorOfValues);
      sum = sum.add(product(mass.getValue(), value));
    }
    return sum;
  }

  /** Takes a step, and tells whether that changed anything. */
  private boolean step() {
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
    boolean changes = !growth.equals(BigInteger.ONE) || !next.equals(masses);
    masses = next;
    denominator = product(denominator, growth);
    total = product(total, growth);
    return changes;
  }

  /** The least factor on the denominator with which every mass can be shared out in whole parts. */
  private BigInteger growth() {
    BigInteger growth = BigInteger.ONE;
    for (Map.Entry<Integer, BigInteger> mass : masses.entrySet()) {
      BigInteger parts = row(mass.getKey()).denominator;
      budget.spendOnProduct(mass.getValue().bitLength(), parts.bitLength() + 4L * Long.SIZE);
      budget.spendOnDivisor(parts.bitLength(), parts.bitLength());
      growth = Fractions.lcm(growth, parts.divide(parts.gcd(mass.getValue())));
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
    Chain chain = live.chain();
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
    BigInteger common = Fractions.commonDenominator(new ArrayList<>(row.values()), budget);
    Map<Integer, BigInteger> numerators = new HashMap<>();
    row.forEach(
        (target, chance) -> numerators.put(target, Fractions.numeratorOver(chance, common)));
    return new Row(common, numerators);
  }
}
