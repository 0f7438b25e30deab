package hornet.chain;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** Operations on sets of states that leave their operands as they are. */
public final class StateSets {
  private StateSets() {}

  public static BitSet all(MarkovChain chain) {
    BitSet all = new BitSet();
    all.set(0, chain.size());
    return all;
  }

  public static BitSet only(int state) {
    BitSet only = new BitSet();
    only.set(state);
    return only;
  }

  /** Those of some states that pass a test. */
  public static BitSet where(BitSet states, IntPredicate test) {
    BitSet passing = new BitSet();
    states.stream().filter(test).forEach(passing::set);
    return passing;
  }

  public static BitSet union(BitSet states, BitSet others) {
    BitSet union = (BitSet) states.clone();
    union.or(others);
    return union;
  }

  public static BitSet intersection(BitSet states, BitSet others) {
    BitSet both = (BitSet) states.clone();
    both.and(others);
    return both;
  }

  /** The states of the first set that are not in the second. */
  public static BitSet without(BitSet states, BitSet others) {
    BitSet rest = (BitSet) states.clone();
    rest.andNot(others);
    return rest;
  }
}
