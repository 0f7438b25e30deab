package hornet.engine.fast.firing;

import hornet.engine.fast.state.EqualTokens;
import org.jspecify.annotations.Nullable;

/**
 * How many to take of which equal net-tokens, as a list from the last part to the first. It stands
 * for all the picks of individuals that differ in nothing else.
 *
 * @param input which of the instance's inputs this part belongs to
 * @param least how many of these tokens every pick takes, as the others are too few
 */
public record TokenSelection(
    @Nullable TokenSelection rest, int input, EqualTokens token, int times, int least) {}
