package hornet.engine;

/**
 * The size of a chain.
 *
 * @param states the truncated state included
 * @param transitions the non-zero entries of the DTMC's matrix, so one for each absorbing state
 * @param nets the distinct object nets in the states
 * @param truncated whether a bound was met
 */
public record ChainCounts(
    long states, long transitions, long deadlocks, long nets, boolean truncated) {}
