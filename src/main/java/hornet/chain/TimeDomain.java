package hornet.chain;

/** The two readings of a {@link MarkovChain}'s rates. */
public enum TimeDomain {
  /** A step's probability is its rate over the sum of its row; an empty row loops. */
  DISCRETE,
  /** The rates form a CTMC. */
  CONTINUOUS
}
