package hornet.chain.numeric;

import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A chain's rates in machine numbers, by edge, in a unit that is a power of two and above them all.
 */
public final class ScaledRates {
  /** Nothing smaller is trusted: its last digits could underflow. */
  public static final double TINY = 1e-270;

  private final MarkovChain chain;
  private final RationalVector rates;
  private final WideFloat unit;
  private final double[] high;
  private final double[] low;

  public ScaledRates(MarkovChain chain) {
    this.chain = chain;
    this.rates = chain.rates();
    List<WideFloat> distinct = rates.distinct().stream().map(WideFloat::of).toList();
    this.unit = WideFloat.ONE.scale(Collections.max(distinct).exponent() + 1);
    this.high = new double[distinct.size()];
    this.low = new double[distinct.size()];
    for (int code = 0; code < high.length; code++) {
      DD scaled = distinct.get(code).divide(unit).doubleDoubleValue();
      high[code] = scaled.hi();
      low[code] = scaled.lo();
    }
  }

  public WideFloat unit() {
    return unit;
  }

  public double rounded(int edge) {
    return high[rates.code(edge)];
  }

  /** The sum of a state's rounded rates to other states. */
  public double leaving(int state) {
    double sum = 0;
    for (int edge = chain.rowStart(state), end = chain.rowEnd(state); edge < end; edge++) {
      sum += chain.target(edge) == state ? 0 : rounded(edge);
    }
    return sum;
  }

  /** To within a rounding of a {@link WideFloat}, unless it is below {@link #TINY}. */
  public DD precise(int edge) {
    int code = rates.code(edge);
    return DD.ofSum(high[code], low[code]);
  }
}
