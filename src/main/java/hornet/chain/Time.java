package hornet.chain;

/** The two readings of a {@link Chain}'s rates. */
public enum Time {
  /** A step's probability is its rate over the sum of its row; an empty row loops. */
  DISCRETE,
  /** The rates form a CTMC. */
  CONTINUOUS
}
