package hornet.analysis;

import hornet.chain.numeric.ProvenValue;
import java.util.Optional;

/**
 * The answer to one query.
 *
 * @param cut the probability of reaching the truncated state before the query is decided
 * @param witness a most probable path to the goal, if one was asked for and there is one
 */
public record QueryAnswer(ProvenValue value, ProvenValue cut, Optional<WitnessPath> witness) {
  public QueryAnswer(ProvenValue value, ProvenValue cut) {
    this(value, cut, Optional.empty());
  }

  /** As another tool gave it. */
  public static QueryAnswer of(double value, double cut) {
    return new QueryAnswer(ProvenValue.of(value), ProvenValue.of(cut));
  }
}
