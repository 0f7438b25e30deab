package hornet.model;

import hornet.base.Rational;
import java.util.OptionalInt;

/**
 * How often an addend occurs in a multiset: a term whose value must be a natural number.
 *
 * @param constant its value, unless it depends on a transition's variables or on the state
 */
public record Multiplicity(OptionalInt constant, Expr term) {
  public static Multiplicity of(int value) {
    return new Multiplicity(OptionalInt.of(value), Expr.number(Rational.of(value)));
  }

  public boolean isConstant() {
    return constant.isPresent();
  }

  /** The value of a constant multiplicity. {@link TermEvaluator#times} gives that of any. */
  public int value() {
    return constant.orElseThrow();
  }
}
