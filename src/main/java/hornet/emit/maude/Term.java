package hornet.emit.maude;

/**
 * A term in Maude's notation.
 *
 * @param precedence that of its outermost operator, as Maude counts: lower binds tighter
 * @param operator that operator, if it is mixfix
 */
record Term(String text, int precedence, String operator) {
  static final int PRODUCT = 31;
  static final int SUM = 33;
  static final int COMPARISON = 37;
  static final int CONJUNCTION = 55;

  /** A term that never needs parentheses. */
  static Term closed(String text) {
    return new Term(text, 0, "");
  }

  /** Its text as an operand of an operator of that precedence. */
  String under(int outer) {
    return precedence < outer ? text : "(" + text + ")";
  }

  Term infix(String symbol, int level, Term right) {
    return new Term(under(level) + " " + symbol + " " + right.under(level), level, symbol);
  }
}
