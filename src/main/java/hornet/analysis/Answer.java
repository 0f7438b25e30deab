package hornet.analysis;

import hornet.chain.numeric.Estimate;
import java.util.Optional;

/**
 * The answer to one query.
 *
 * @param cut the probability of reaching the truncated state before the query is decided
 * @param witness a most probable path to the goal, if one was asked for and there is one
 */
public record Answer(Estimate value, Estimate cut, Optional<Witness> witness) {
  public Answer(Estimate value, Estimate cut) {
    this(value, cut, Optional.empty());
  }

  /** As another tool gave it. */
  public static Answer of(double value, double cut) {
    return new Answer(Estimate.of(value), Estimate.of(cut));
  }
}
