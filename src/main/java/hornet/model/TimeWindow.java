package hornet.model;

import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.chain.TimeInterval;
import java.util.Optional;

/**
 * When a path operator looks, as in {@code <=5}, {@code >2} or {@code [2,5]}. Its ends count steps
 * in discrete time, where they must be whole, and time otherwise. It is not empty.
 *
 * @param end none if it goes on for ever
 * @param isStrict whether it is written with {@code <} or {@code >}, which leaves out that end
 */
public record TimeWindow(QueryNumber start, Optional<QueryNumber> end, boolean isStrict) {
  public static final TimeWindow ALL = new TimeWindow(QueryNumber.ZERO, Optional.empty(), false);

  public Rational from() {
    return start.value();
  }

  public Optional<Rational> to() {
    return end.map(QueryNumber::value);
  }

  /** With both ends included. In continuous time a single instant makes no difference. */
  public TimeInterval in(TimeDomain time) {
    if (!isStrict || time == TimeDomain.CONTINUOUS) {
      return new TimeInterval(from(), to());
    }
    return end.isPresent()
        ? new TimeInterval(from(), Optional.of(end.get().value().subtract(Rational.ONE)))
        : new TimeInterval(from().add(Rational.ONE), to());
  }
}
