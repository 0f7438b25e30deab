package hornet.model;

import hornet.base.Rational;

/**
 * A horizon, a threshold or another number in a query.
 *
 * @param term what it was written as, which may name constants and reads no state
 */
public record QueryNumber(Rational value, Expr term) {
  public static final QueryNumber ZERO = of(Rational.ZERO);

  public static QueryNumber of(Rational value) {
    return new QueryNumber(value, Expr.number(value));
  }
}
