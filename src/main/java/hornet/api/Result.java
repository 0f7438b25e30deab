package hornet.api;

import hornet.analysis.QueryAnswer;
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
   * It is positive infinity for an infinite expected reward.
   *
   * @throws HornetException if no double is near enough; {@link #toString} still has the value
   */
  public double value() {
    return asDouble(answer.value());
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

  /** The value as a decimal number. */
  @Override
  public String toString() {
    return answer.value().toString();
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
