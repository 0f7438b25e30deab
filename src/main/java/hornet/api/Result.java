package hornet.api;

import hornet.analysis.QueryAnswer;
import hornet.analysis.TruthValue;
import hornet.base.DecimalNotation;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.chain.numeric.ProvenValue;
import java.util.Optional;

/** The answer to one query, proven to meet the {@linkplain Analyser#withPrecision precision}. */
public final class Result {
  private final QueryAnswer answer;

  Result(QueryAnswer answer) {
    this.answer = answer;
  }

  /**
   * It is positive infinity for an infinite expected reward, and 1 or 0 for a threshold.
   *
   * @throws HornetException if no double is near enough, or a threshold is undecided; {@link
   *     #toString} still has the answer
   */
  public double value() {
    return HornetException.around(
        () -> {
          if (answer.isUndecided()) {
            throw new LimitException("the error or the cut leaves the threshold undecided");
          }
          return asDouble(answer.value());
        });
  }

  /**
   * Whether a query such as {@code P>=1 [F done]} holds. It is empty if the error or the cut leaves
   * that undecided, and for a query that asks for a number.
   */
  public Optional<Boolean> holds() {
    return answer.verdict().filter(unused -> !answer.isUndecided()).map(TruthValue.TRUE::equals);
  }

  /** Whether the model's bounds may have moved the answer by more than its error. */
  public boolean isOpen() {
    return answer.isOpen();
  }

  /** The probability that a bound was broken before the query was decided; like {@link #value}. */
  public double cut() {
    return asDouble(answer.cut());
  }

  /**
   * The value as {@code 1/6} or {@code 4}, if {@linkplain Analyser#withExact asked for} and it has
   * one.
   */
  public Optional<String> exact() {
    return answer.value().exact().map(Rational::toString);
  }

  /** The value as a decimal number, or {@code true}, {@code false} or {@code undecided}. */
  @Override
  public String toString() {
    return answer.rounded(DecimalNotation.ALL_DIGITS);
  }

  private static double asDouble(ProvenValue number) {
    return HornetException.around(
        () -> {
          double value = number.doubleValue();
          boolean isNormal = Double.isFinite(value) && Math.abs(value) >= Double.MIN_NORMAL;
          if (!isNormal && !number.isZero() && !number.isInfinite()) {
            throw new LimitException(number + " lies outside the range of doubles");
          }
          return value;
        });
  }
}
