package hornet.chain.numeric;

import java.util.BitSet;

/**
 * An expected value for each state in which a run may start, yet to be computed. A result may be
 * asked only about the states that were wanted. Past a limit on work there is a {@link
 * hornet.base.LimitException}.
 */
public interface PendingValues {
  /** No value that goes into the expectation may be negative. */
  Approximation approximately(BitSet wanted, ErrorTarget tolerance);

  ExactValues exactly(BitSet wanted, WorkBudget budget);

  /** The wanted states whose value is not 0. No value that goes into it may be negative. */
  BitSet support(BitSet wanted);
}
