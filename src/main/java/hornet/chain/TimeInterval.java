package hornet.chain;

import hornet.base.Rational;
import java.util.Optional;

/**
 * The instants, or in discrete time the whole numbers of steps, from one up to another. Both ends
 * belong to it.
 *
 * @param to none if it goes on for ever
 */
public record TimeInterval(Rational from, Optional<Rational> to) {
  public static final TimeInterval ALL = upTo(Optional.empty());

  public TimeInterval {
    if (from.signum() < 0 || (to.isPresent() && to.get().compareTo(from) < 0)) {
      throw new IllegalArgumentException("no interval: from " + from + " to " + to);
    }
  }

  public static TimeInterval upTo(Optional<Rational> horizon) {
    return new TimeInterval(Rational.ZERO, horizon);
  }

  public Optional<Rational> length() {
    return to.map(end -> end.subtract(from));
  }
}
