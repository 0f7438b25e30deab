package hornet.chain.solver;

import java.util.BitSet;

/** How the values of some states stand to a number. Of a state in no set, that is not known. */
public record StateComparison(BitSet below, BitSet equal, BitSet above) {
  StateComparison() {
    this(new BitSet(), new BitSet(), new BitSet());
  }

  /** The states whose value, less the number, has a sign. */
  public BitSet withSign(int sign) {
    return sign < 0 ? below : sign > 0 ? above : equal;
  }

  StateComparison reversed() {
    return new StateComparison(above, equal, below);
  }
}
