package hornet.flat;

import hornet.base.Rational;
import java.util.List;

/** An exact number that depends on a marking. {@link Terms} makes simplified ones. */
public sealed interface Term {
  Term ZERO = new Constant(Rational.ZERO);
  Term ONE = new Constant(Rational.ONE);

  <R> R accept(Visitor<R> visitor);

  /** One method for each form of term. */
  interface Visitor<R> {
    R constant(Constant constant);

    R tokens(Tokens tokens);

    R binomial(Binomial binomial);

    R sum(Sum sum);

    R product(Product product);

    R quotient(Quotient quotient);

    R extremum(Extremum extremum);

    R floor(Floor floor);

    R choice(Choice choice);
  }

  /** A number, perhaps negative. */
  record Constant(Rational value) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }
  }

  /** The number of tokens on a place. */
  record Tokens(FlatPlace place) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.tokens(this);
    }
  }

  /** The number of ways to pick two or more of the tokens on a place; 0 if it has fewer. */
  record Binomial(FlatPlace place, int picked) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binomial(this);
    }
  }

  /** Two or more addends, of which only the last may be constant. */
  record Sum(List<Term> addends) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sum(this);
    }
  }

  /** Two or more factors, of which only the first may be constant. */
  record Product(List<Term> factors) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.product(this);
    }
  }

  /** Real division. No reachable marking needs its value where the divisor is 0. */
  record Quotient(Term dividend, Term divisor) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.quotient(this);
    }
  }

  /** The greater or the lesser of two terms. */
  record Extremum(boolean isMaximum, Term left, Term right) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.extremum(this);
    }
  }

  /** The quotient of two whole terms, rounded down. */
  record Floor(Term dividend, Term divisor) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.floor(this);
    }
  }

  /** {@code if condition then ifTrue else ifFalse}. */
  record Choice(Condition condition, Term ifTrue, Term ifFalse) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.choice(this);
    }
  }
}
