package hornet.chain.numeric;

import hornet.base.Rational;
import hornet.chain.Chain;

/** A chain's rates as {@link Wide} numbers. Few differ, so each is converted about once. */
public final class Rates {
  private static final int SLOTS = 1 << 10;

  private final Chain chain;
  private final Rational[] exact = new Rational[SLOTS];
  private final Wide[] rounded = new Wide[SLOTS];

  public Rates(Chain chain) {
    this.chain = chain;
  }

  public Wide of(int edge) {
    return round(chain.rate(edge));
  }

  public Wide round(Rational number) {
    int slot = number.hashCode() & (SLOTS - 1);
    if (!number.equals(exact[slot])) {
      exact[slot] = number;
      rounded[slot] = Wide.of(number);
    }
    return rounded[slot];
  }

  /** The sum of a state's rates to other states. */
  public Wide leaving(int state) {
    Wide sum = Wide.ZERO;
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      if (chain.target(edge) != state) {
        sum = sum.add(of(edge));
      }
    }
    return sum;
  }
}
