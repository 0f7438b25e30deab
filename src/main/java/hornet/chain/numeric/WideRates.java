package hornet.chain.numeric;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import java.util.function.IntFunction;

/** A chain's rates as {@link WideFloat} numbers. Few differ, so each is converted about once. */
public final class WideRates {
  private static final int SLOTS = 1 << 10;

  private final MarkovChain chain;
  private final IntFunction<WideFloat> byEdge;
  private final Rational[] exact = new Rational[SLOTS];
  private final WideFloat[] rounded = new WideFloat[SLOTS];

  public WideRates(MarkovChain chain) {
    this.chain = chain;
    this.byEdge = chain.rates().map(WideFloat::of);
  }

  public WideFloat of(int edge) {
    return byEdge.apply(edge);
  }

  public WideFloat round(Rational number) {
    int slot = number.hashCode() & (SLOTS - 1);
    if (!number.equals(exact[slot])) {
      exact[slot] = number;
      rounded[slot] = WideFloat.of(number);
    }
    return rounded[slot];
  }

  /** The sum of a state's rates to other states. */
  public WideFloat leaving(int state) {
    WideFloat sum = WideFloat.ZERO;
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      if (chain.target(edge) != state) {
        sum = sum.add(of(edge));
      }
    }
    return sum;
  }
}
