package hornet.model;

import hornet.base.Rational;

/** A natural number that no variable affects, and the term that it was written as. */
public record Multiplicity(int value, Expr term) {
  public static Multiplicity of(int value) {
    return new Multiplicity(value, Expr.number(Rational.of(value)));
  }
}
