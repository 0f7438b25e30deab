package hornet.model;

import static hornet.model.Operator.Sort.ANY;
import static hornet.model.Operator.Sort.CONDITION;
import static hornet.model.Operator.Sort.NAME;
import static hornet.model.Operator.Sort.NET;
import static hornet.model.Operator.Sort.NUMBER;
import static hornet.model.Operator.Sort.TOKEN;

import java.util.List;

/** The built-in operators, each with its spelling, its result and its operands. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
public enum Operator {
  /** Lazy, like {@link #AND} and {@link #OR}. */
  IF("if", ANY, CONDITION, ANY, ANY),
  OR("or", CONDITION, CONDITION, CONDITION),
  AND("and", CONDITION, CONDITION, CONDITION),
  NOT("not", CONDITION, CONDITION),
  EQUAL("==", CONDITION, ANY, ANY),
  NOT_EQUAL("!=", CONDITION, ANY, ANY),
  LESS("<", CONDITION, NUMBER, NUMBER),
  AT_MOST("<=", CONDITION, NUMBER, NUMBER),
  GREATER(">", CONDITION, NUMBER, NUMBER),
  AT_LEAST(">=", CONDITION, NUMBER, NUMBER),
  ADD("+", NUMBER, NUMBER, NUMBER),
  SUBTRACT("-", NUMBER, NUMBER, NUMBER),
  MULTIPLY("*", NUMBER, NUMBER, NUMBER),
  DIVIDE("/", NUMBER, NUMBER, NUMBER),
  NEGATE("-", NUMBER, NUMBER),
  POWER("^", NUMBER, NUMBER, NUMBER),
  /** Takes one or more operands, like {@link #MAX}. */
  MIN("min", NUMBER, NUMBER),
  MAX("max", NUMBER, NUMBER),
  ABS("abs", NUMBER, NUMBER),
  FLOOR("floor", NUMBER, NUMBER),
  /** {@code a - b * floor(a / b)}. */
  MODULO("mod", NUMBER, NUMBER, NUMBER),
  /**
   * Nobody writes this: it is its first operand, which must be a whole number from the second to
   * the third. It guards the cases into which an index that varies has been unrolled.
   */
  INDEX_WITHIN("", NUMBER, NUMBER, NUMBER, NUMBER),

  PARALLEL("||", NET, NET, NET),
  SEQUENCE(">>", NET, NET, NET),
  XOR("xor", NET, NET, NUMBER, NET, NUMBER),
  LOOP("loop", NET, NET),
  UNION("union", NET, NET, NET),
  /** The second operand may also be a number: see {@link Value#asName}. */
  PREFIX("prefix", NET, NET, NAME),
  REMOVE("remove", NET, NET, NAME),
  SET_RATE("set_rate", NET, NET, NAME, NUMBER),
  ADD_RATE("add_rate", NET, NET, NAME, NUMBER),
  SET_CHANNEL("set_channel", NET, NET, NAME, NAME),
  SET_PRIORITY("set_priority", NET, NET, NAME, NUMBER),
  RATE("rate", NUMBER, NET, NAME),
  HAS("has", CONDITION, NET, NAME),
  SIZE("size", NUMBER, NET),

  MARKS("marks", NUMBER, TOKEN, NAME),
  TOTAL_MARKS("marks", NUMBER, TOKEN),
  ENABLED("enabled", CONDITION, TOKEN, NAME),
  DEAD("dead", CONDITION, TOKEN),
  /** Nobody writes this: the type checker puts it where a net-token stands for its net. */
  NET_OF("", NET, TOKEN),
  DEADLOCK("deadlock", CONDITION),
  TRUNCATED("truncated", CONDITION);

  /** A type, its kind aside. An operator's nets are of one kind, and its ANYs of one type. */
  public enum Sort {
    NUMBER,
    CONDITION,
    NAME,
    NET,
    TOKEN,
    ANY
  }

  private final String symbol;
  private final Sort result;
  private final List<Sort> operands;

  Operator(String symbol, Sort result, Sort... operands) {
    this.symbol = symbol;
    this.result = result;
    this.operands = List.of(operands);
  }

  public String symbol() {
    return symbol;
  }

  public Sort result() {
    return result;
  }

  public List<Sort> operands() {
    return operands;
  }

  public boolean isVariadic() {
    return this == MIN || this == MAX;
  }

  /** Whether it is written like a call. */
  public boolean isFunction() {
    return switch (this) {
      case IF, OR, AND, NOT, INDEX_WITHIN, NET_OF, DEADLOCK, TRUNCATED -> false;
      default -> Character.isLetter(symbol.charAt(0));
    };
  }
}
