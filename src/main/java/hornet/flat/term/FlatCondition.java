package hornet.flat.term;

import hornet.base.Rational;
import java.util.List;

/**
 * A condition on a marking, with no negation in it. {@link FlatConditions} makes simplified ones.
 */
public sealed interface FlatCondition {
  FlatCondition TRUE = new All(List.of());
  FlatCondition FALSE = new Any(List.of());

  <R> R accept(Visitor<R> visitor);

  FlatCondition negate();

  /** One method for each form of condition. */
  interface Visitor<R> {
    R comparison(Comparison comparison);

    R all(All all);

    R any(Any any);
  }

  /** How a term is compared with a number. */
  enum Relation {
    AT_MOST,
    AT_LEAST,
    EQUAL,
    UNEQUAL,
    /** Only for a term that is not whole, like {@link #ABOVE}. */
    BELOW,
    ABOVE
  }

  /**
   * Compares whole numbers, so that a backend that computes in floating point decides it exactly.
   * The term has no fraction in it, and a division only as a {@link FlatTerm.Floor}. The one
   * exception is a term with a parameter that is not whole.
   */
  record Comparison(FlatTerm term, Relation relation, Rational number) implements FlatCondition {
    @Override
    public FlatCondition negate() {
      return switch (relation) {
        case AT_MOST ->
            isWhole()
                ? new Comparison(term, Relation.AT_LEAST, number.add(Rational.ONE))
                : new Comparison(term, Relation.ABOVE, number);
        case AT_LEAST ->
            isWhole()
                ? new Comparison(term, Relation.AT_MOST, number.subtract(Rational.ONE))
                : new Comparison(term, Relation.BELOW, number);
        case BELOW -> new Comparison(term, Relation.AT_LEAST, number);
        case ABOVE -> new Comparison(term, Relation.AT_MOST, number);
        case EQUAL -> new Comparison(term, Relation.UNEQUAL, number);
        case UNEQUAL -> new Comparison(term, Relation.EQUAL, number);
      };
    }

    public boolean isWhole() {
      return FlatTerms.isWhole(term);
    }

    public boolean admits(Rational value) {
      int order = value.compareTo(number);
      return switch (relation) {
        case AT_MOST -> order <= 0;
        case AT_LEAST -> order >= 0;
        case BELOW -> order < 0;
        case ABOVE -> order > 0;
        case EQUAL -> order == 0;
        case UNEQUAL -> order != 0;
      };
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.comparison(this);
    }
  }

  /** A conjunction; true if empty. */
  record All(List<FlatCondition> parts) implements FlatCondition {
    @Override
    public FlatCondition negate() {
      return new Any(parts.stream().map(FlatCondition::negate).toList());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.all(this);
    }
  }

  /** A disjunction; false if empty. */
  record Any(List<FlatCondition> parts) implements FlatCondition {
    @Override
    public FlatCondition negate() {
      return new All(parts.stream().map(FlatCondition::negate).toList());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.any(this);
    }
  }
}
