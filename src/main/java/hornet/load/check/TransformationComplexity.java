package hornet.load.check;

import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import java.util.List;
import java.util.function.Predicate;

/**
 * Counts the operator applications that are written in a transition's guard and in the net terms of
 * its arcs. Indices, ranges, multiplicities and markings count 0, and a family counts its body
 * once.
 */
final class TransformationComplexity {
  private TransformationComplexity() {}

  /** The predicate says which places are black, so that their arcs have no net terms. */
  static int of(List<ClauseSyntax> clauses, Predicate<WrittenName> isBlack) {
    int total = 0;
    for (ClauseSyntax clause : clauses) {
      if (clause instanceof ClauseSyntax.Guard guard) {
        total += of(guard.condition());
      } else if (clause instanceof ClauseSyntax.Block block) {
        total += of(block.clauses(), isBlack);
      } else if (clause instanceof ClauseSyntax.Arc arc && !isBlack.test(arc.place())) {
        total += ofAll(SumChecker.items(arc.sum()));
      }
    }
    return total;
  }

  private static int of(TermSyntax term) {
    if (term instanceof TermSyntax.Operation operation) {
      return 1 + ofAll(operation.operands());
    } else if (term instanceof TermSyntax.Call call) {
      return call.arguments().isEmpty() ? 0 : 1 + ofAll(call.arguments());
    } else if (term instanceof TermSyntax.Quantified over) {
      return 1 + of(over.body());
    } else if (term instanceof TermSyntax.OverRange over) {
      return 1 + of(over.body());
    }
    return term instanceof TermSyntax.Marked marked ? of(marked.net()) : 0;
  }

  private static int ofAll(List<TermSyntax> terms) {
    int total = 0;
    for (TermSyntax term : terms) {
      total += of(term);
    }
    return total;
  }
}
