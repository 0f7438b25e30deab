package hornet.backend.verification;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import java.util.SortedMap;
import java.util.TreeMap;

/** What the numbers on a tool's edges stand for. */
public enum EdgeWeights {
  /** The rates, a state's rate to itself included. */
  RATES,
  /** The rates between different states. Loops, which a CTMC does not feel, are not compared. */
  RATES_WITHOUT_LOOPS,
  /** The rates, and a loop of rate 1 on each absorbing state. */
  RATES_WITH_IDLE_LOOPS,
  /** The probabilities of a discrete step, with which an absorbing state loops. */
  PROBABILITIES;

  /** The row that a tool should have for one of the engine's states, by target. */
  SortedMap<Integer, Rational> row(MarkovChain chain, int state) {
    SortedMap<Integer, Rational> row = new TreeMap<>();
    Rational total = this == PROBABILITIES ? chain.exitRate(state) : Rational.ONE;
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      row.put(chain.target(edge), chain.rate(edge).divide(total));
    }
    if (this == RATES_WITHOUT_LOOPS) {
      row.remove(state);
    } else if (this != RATES && row.isEmpty()) {
      row.put(state, Rational.ONE);
    }
    return row;
  }

  String count(long edges) {
    String one = this == PROBABILITIES ? "probability" : "rate";
    return edges + " " + (edges == 1 ? one : noun());
  }

  String noun() {
    return this == PROBABILITIES ? "probabilities" : "rates";
  }
}
