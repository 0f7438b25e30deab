package hornet.backend.greatspn.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** DSPN-Tool's parser holds 100 symbols, and does not load a net with a formula that needs more. */
public final class ParserStack {
  /** Leaves room for what stands around a formula, and for the innermost operand. */
  private static final int ROOM = 90;

  /**
   * By precedence. An operator waits on the stack, with its left operand, for all that binds
   * tighter.
   */
  private static final List<String> OPERATORS = List.of("|", "&", "<>=", "+-", "*/");

  /**
   * An open bracket: the symbols up to its current operand, and the operators that wait in that.
   */
  private static final class Bracket {
    private int symbols;
    private int waiting;

    Bracket(int symbols) {
      this.symbols = symbols;
    }

    int depth() {
      return symbols + 2 * Integer.bitCount(waiting);
    }
  }

  private ParserStack() {}

  /** The formula. Throws {@link hornet.base.BackendException} if it is nested too deeply. */
  public static String requireRoomFor(String formula) {
    Deque<Bracket> outer = new ArrayDeque<>();
    Bracket open = new Bracket(0);
    for (int i = 0; i < formula.length(); i++) {
      char c = formula.charAt(i);
      if (c == '(' || c == '[') {
        outer.push(open);
        open = new Bracket(open.depth() + (c == '(' ? 1 : 2));
      } else if (c == ')' || c == ']') {
        open = outer.pop();
      } else if (c == ',') {
        open.symbols += 3; // the editor writes If[c,a,b] as when c : a ; ever b ;
        open.waiting = 0;
      }
      for (int level = 0; level < OPERATORS.size(); level++) {
        if (OPERATORS.get(level).indexOf(c) >= 0) {
          open.waiting = (open.waiting & ((1 << level) - 1)) | (1 << level);
        }
      }
      if (open.depth() > ROOM) {
        throw GspnTerms.inexpressible("it is nested more deeply than GreatSPN can read");
      }
    }
    return formula;
  }
}
