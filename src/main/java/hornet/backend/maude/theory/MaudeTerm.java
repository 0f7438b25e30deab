package hornet.backend.maude.theory;

/**
 * A term in Maude's notation.
 *
 * @param precedence that of its outermost operator, as Maude counts: lower binds tighter
 * @param operator that operator, if it is mixfix
 */
record MaudeTerm(String text, int precedence, String operator) {
  static final int PRODUCT = 31;
  static final int SUM = 33;
  static final int COMPARISON = 37;
  static final int CONJUNCTION = 55;

  /** A term that never needs parentheses. */
  static MaudeTerm closed(String text) {
    return new MaudeTerm(text, 0, "");
  }

  /** Its text as an operand of an operator of that precedence. */
  String under(int outer) {
    return precedence < outer ? text : "(" + text + ")";
  }

  MaudeTerm infix(String symbol, int level, MaudeTerm right) {
    return new MaudeTerm(under(level) + " " + symbol + " " + right.under(level), level, symbol);
  }
}
