package hornet.analysis;

import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.WideFloat;
import java.util.Optional;

/**
 * The answer to one query.
 *
 * @param value where there is a verdict, 1 for true and 0 for false, and else anything between
 * @param cut the probability of reaching the truncated state before the query is decided
 * @param verdict present if the query asks whether something holds
 * @param isOpen whether the bounds may have moved the answer by more than its error
 * @param witness a most probable path to the goal, if one was asked for and there is one
 */
public record QueryAnswer(
    ProvenValue value,
    ProvenValue cut,
    Optional<TruthValue> verdict,
    boolean isOpen,
    Optional<WitnessPath> witness) {
  public QueryAnswer(ProvenValue value, ProvenValue cut) {
    this(value, cut, Optional.empty(), false, Optional.empty());
  }

  /** As another tool gave it. */
  public static QueryAnswer of(double value, double cut) {
    return new QueryAnswer(ProvenValue.of(value), ProvenValue.of(cut));
  }

  public static QueryAnswer of(TruthValue verdict, ProvenValue cut) {
    ProvenValue value =
        switch (verdict) {
          case TRUE -> ProvenValue.of(1.0);
          case FALSE -> ProvenValue.of(0.0);
          case UNDECIDED -> ProvenValue.between(WideFloat.ZERO, WideFloat.ONE);
        };
    return new QueryAnswer(value, cut, Optional.of(verdict), false, Optional.empty());
  }

  QueryAnswer with(Optional<WitnessPath> path) {
    return new QueryAnswer(value, cut, verdict, isOpen, path);
  }

  public QueryAnswer open(boolean isLeftOpen) {
    return new QueryAnswer(value, cut, verdict, isLeftOpen, witness);
  }

  public boolean isUndecided() {
    return verdict.equals(Optional.of(TruthValue.UNDECIDED));
  }

  /** The verdict's word, or the value to so many significant digits. */
  public String rounded(int digits) {
    return verdict.map(TruthValue::word).orElseGet(() -> value.rounded(digits));
  }
}
