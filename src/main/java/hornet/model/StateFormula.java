package hornet.model;

import hornet.base.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a {@link Query} asks of a state. A part without a nested query is one {@link Condition}, so
 * the other forms occur only around thresholds, filters and {@code "init"}.
 */
public sealed interface StateFormula {
  static StateFormula truth(boolean holds) {
    return new Condition(Expr.truth(holds));
  }

  /** The direct subformulas, which are asked of the same state or, in a filter, of others. */
  default List<StateFormula> operands() {
    return List.of();
  }

  /** This formula and all its subformulas, without entering the queries of thresholds. */
  default Stream<StateFormula> parts() {
    return Stream.concat(Stream.of(this), operands().stream().flatMap(StateFormula::parts));
  }

  /** The term, if this is a {@link Condition}. */
  default Optional<Expr> asTerm() {
    return this instanceof Condition condition ? Optional.of(condition.term()) : Optional.empty();
  }

  /** Whether this is the literal {@code true}. */
  default boolean isTrue() {
    return asTerm().orElse(null) instanceof Expr.Literal literal && literal.value().asTruth();
  }

  /** A condition of the model's language. */
  record Condition(Expr term) implements StateFormula {}

  /** PRISM's label {@code "init"}: the chain may start in the state. */
  record Initial() implements StateFormula {}

  /** {@code !operand}. */
  record Not(StateFormula operand) implements StateFormula {
    @Override
    public List<StateFormula> operands() {
      return List.of(operand);
    }
  }

  /** How two formulas are joined. */
  enum Connective {
    AND("&"),
    OR("|"),
    IMPLIES("=>"),
    IFF("<=>");

    private final String symbol;

    Connective(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }
  }

  /** As {@code left => right}. */
  record Joined(Connective connective, StateFormula left, StateFormula right)
      implements StateFormula {
    @Override
    public List<StateFormula> operands() {
      return List.of(left, right);
    }
  }

  /**
   * As {@code P>=0.5 [F goal]}. Outside any other query, it is about the mean over the start.
   *
   * @param query a {@link Query.Measure}, or a filter that gives a number
   * @param relation one of the four inequalities
   */
  record Threshold(Query query, Operator relation, QueryNumber limit) implements StateFormula {
    public Rational number() {
      return limit.value();
    }

    /** Whether it holds of a value that, less the number, has this sign. */
    public boolean accepts(int sign) {
      return switch (relation) {
        case LESS -> sign < 0;
        case AT_MOST -> sign <= 0;
        case GREATER -> sign > 0;
        default -> sign >= 0;
      };
    }
  }

  /** Of which of a filter's states a formula must hold. {@code STATE} needs exactly one. */
  enum Quantifier {
    FORALL,
    EXISTS,
    STATE
  }

  /** As {@code filter(forall, formula, states)}, which is the same in every state. */
  record Quantified(Quantifier quantifier, StateFormula formula, StateFormula states)
      implements StateFormula {
    @Override
    public List<StateFormula> operands() {
      return List.of(formula, states);
    }
  }
}
