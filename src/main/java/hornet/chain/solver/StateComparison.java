package hornet.chain.solver;

import java.util.BitSet;
import java.util.OptionalInt;

/** How the values of some states stand to a number. Of a state in no set, that is not known. */
public record StateComparison(BitSet below, BitSet equal, BitSet above) {
  StateComparison() {
    this(new BitSet(), new BitSet(), new BitSet());
  }

  /** The sign of a state's value less the number. */
  public OptionalInt sign(int state) {
    if (below.get(state) || above.get(state)) {
      return OptionalInt.of(below.get(state) ? -1 : 1);
    }
    return equal.get(state) ? OptionalInt.of(0) : OptionalInt.empty();
  }

  BitSet withSign(int sign) {
    return sign < 0 ? below : sign > 0 ? above : equal;
  }

  StateComparison reversed() {
    return new StateComparison(above, equal, below);
  }
}
