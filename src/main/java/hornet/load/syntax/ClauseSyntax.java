package hornet.load.syntax;

import hornet.base.SourcePosition;
import java.util.List;

/** A clause of a system transition. */
public sealed interface ClauseSyntax {
  /** {@code in PLACE: sum}; the sum is empty if none is written. */
  record In(WrittenName place, List<TermSyntax> sum) implements ClauseSyntax {}

  /** {@code out PLACE: sum}; the sum is empty if none is written. */
  record Out(WrittenName place, List<TermSyntax> sum) implements ClauseSyntax {}

  /** {@code sync sum}. */
  record Sync(List<TermSyntax> sum) implements ClauseSyntax {}

  /** A clause that declares a variable. */
  sealed interface For extends ClauseSyntax {
    WrittenName variable();
  }

  /** <code>for z in {a, b}</code>. */
  record ForEach(WrittenName variable, List<TermSyntax> values) implements For {}

  /** {@code for n in first..last}. */
  record ForRange(WrittenName variable, TermSyntax first, TermSyntax last) implements For {}

  /** {@code guard condition}. */
  record Guard(TermSyntax condition, SourcePosition position) implements ClauseSyntax {}

  /** {@code rate value}. */
  record Rate(TermSyntax value, SourcePosition position) implements ClauseSyntax {}

  /** {@code reward NAME = amount}. */
  record Reward(WrittenName name, TermSyntax amount) implements ClauseSyntax {}
}
