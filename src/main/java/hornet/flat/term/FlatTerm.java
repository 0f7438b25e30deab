package hornet.flat.term;

import hornet.base.Rational;
import java.util.List;

/** An exact number that depends on a marking. {@link FlatTerms} makes simplified ones. */
public sealed interface FlatTerm {
  FlatTerm ZERO = new Constant(Rational.ZERO);
  FlatTerm ONE = new Constant(Rational.ONE);

  <R> R accept(Visitor<R> visitor);

  /** One method for each form of term. */
  interface Visitor<R> {
    R constant(Constant constant);

    R tokens(Tokens tokens);

    /** Whoever allows no named constants meets none. */
    default R parameter(Parameter parameter) {
      return constant(new Constant(parameter.value()));
    }

    default R named(Named named) {
      return named.body().accept(this);
    }

    R binomial(Binomial binomial);

    R sum(Sum sum);

    R product(Product product);

    R quotient(Quotient quotient);

    R extremum(Extremum extremum);

    R floor(Floor floor);

    R choice(Choice choice);
  }

  /** A number, perhaps negative. */
  record Constant(Rational value) implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }
  }

  /** The number of tokens on a place. */
  record Tokens(FlatPlace place) implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.tokens(this);
    }
  }

  /**
   * One of the model's constants, on whose value the net's shape does not depend.
   *
   * @param value what the model gives it
   * @param isWhole whether it counts something, and so takes whole values only
   * @param isOpen whether the tool is to set it
   * @param range the values for which the net is right
   */
  record Parameter(String name, Rational value, boolean isWhole, boolean isOpen, ValueRange range)
      implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.parameter(this);
    }
  }

  /**
   * A term that is worth a name: a rate that varies, or a constant that is computed from others.
   * The name is a suggestion, which other terms may make too.
   */
  record Named(String name, String meaning, FlatTerm body) implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.named(this);
    }
  }

  /** The number of ways to pick two or more of the tokens on a place; 0 if it has fewer. */
  record Binomial(FlatPlace place, int picked) implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binomial(this);
    }
  }

  /** Two or more addends, of which only the last may be constant. */
  record Sum(List<FlatTerm> addends) implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sum(this);
    }
  }

  /** Two or more factors, of which only the first may be constant. */
  record Product(List<FlatTerm> factors) implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.product(this);
    }
  }

  /** Real division. No reachable marking needs its value where the divisor is 0. */
  record Quotient(FlatTerm dividend, FlatTerm divisor) implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.quotient(this);
    }
  }

  /** The greater or the lesser of two terms. */
  record Extremum(boolean isMaximum, FlatTerm left, FlatTerm right) implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.extremum(this);
    }
  }

  /** A quotient, rounded down. Its terms are whole, unless a parameter in them is not. */
  record Floor(FlatTerm dividend, FlatTerm divisor) implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.floor(this);
    }
  }

  /** {@code if condition then ifTrue else ifFalse}. */
  record Choice(FlatCondition condition, FlatTerm ifTrue, FlatTerm ifFalse) implements FlatTerm {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.choice(this);
    }
  }
}
