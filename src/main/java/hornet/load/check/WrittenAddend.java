package hornet.load.check;

import hornet.base.BadInputException;
import hornet.load.family.VariableScope;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;

/**
 * One addend of a sum that forms a multiset, such as {@code 2*x}. Its multiplicity has been
 * checked, and its item not yet.
 *
 * @param isCertain false in a range that varies, outside which the multiplicity is 0
 * @param scope that of the item, with the variables of any {@code sum(i in a..b: ...)} around it
 */
record WrittenAddend(
    boolean isSubtracted, Expr times, boolean isCertain, TermSyntax item, VariableScope scope) {
  /** The item, as an object place. */
  WrittenName place() {
    return item.asName()
        .orElseThrow(
            () ->
                new BadInputException(
                    item.position(), "expected a place of the object net, as in a + 2*b"));
  }
}
