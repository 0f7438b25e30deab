package hornet.chain;

/**
 * One reward structure of a {@link MarkovChain}, by state.
 *
 * @param inState what a state earns per step, or per unit of time
 * @param byFiring the sum, over the firings out of a state, of rate times reward. That is what they
 *     earn per unit of time; over the exit rate, it is what a discrete step earns on average.
 */
public record RewardStructure(RationalVector inState, RationalVector byFiring) {}
