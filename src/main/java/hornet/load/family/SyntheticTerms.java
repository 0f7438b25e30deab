package hornet.load.family;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.TermType;
import hornet.model.Value;
import java.util.List;

/** Makes the terms that nobody wrote, from operands that have been checked. */
public final class SyntheticTerms {
  private SyntheticTerms() {}

  public static Expr.Literal number(Rational value, SourcePosition position) {
    return new Expr.Literal(Value.of(value), position);
  }

  /** An operator that gives a number or a condition, or {@code if}. */
  public static Expr apply(Operator operator, SourcePosition position, Expr... operands) {
    TermType type =
        switch (operator.result()) {
          case NUMBER -> TermType.NUMBER;
          case CONDITION -> TermType.CONDITION;
          default -> operands[1].type();
        };
    return new Expr.Apply(operator, List.of(operands), type, position);
  }

  public static Expr orZero(Expr condition, Expr number) {
    return apply(Operator.IF, condition.position(), condition, number, Expr.number(Rational.ZERO));
  }
}
