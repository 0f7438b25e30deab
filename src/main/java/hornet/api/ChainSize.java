package hornet.api;

import hornet.engine.ChainCounts;

/** The size of a model's Markov chain. */
public final class ChainSize {
  private final ChainCounts census;

  ChainSize(ChainCounts census) {
    this.census = census;
  }

  /** The reachable states, the truncated one included. */
  public long states() {
    return census.states();
  }

  /** The non-zero entries of the DTMC's matrix. */
  public long transitions() {
    return census.transitions();
  }

  public long deadlocks() {
    return census.deadlocks();
  }

  /** The distinct object nets in reachable states. */
  public long nets() {
    return census.nets();
  }

  /** Whether some firing breaks a bound. */
  public boolean isTruncated() {
    return census.truncated();
  }

  @Override
  public String toString() {
    return states() + " states, " + transitions() + " transitions";
  }
}
