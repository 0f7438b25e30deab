package hornet.load.syntax;

import hornet.base.SourcePosition;
import hornet.model.RateSharing;
import java.util.List;

/** A clause of a system transition. */
public sealed interface ClauseSyntax {
  /** An arc. Its sum is empty if none is written. */
  sealed interface Arc extends ClauseSyntax {
    WrittenName place();

    List<TermSyntax> sum();
  }

  /** {@code in PLACE: sum}. */
  record In(WrittenName place, List<TermSyntax> sum) implements Arc {}

  /** {@code out PLACE: sum}. */
  record Out(WrittenName place, List<TermSyntax> sum) implements Arc {}

  /** {@code take x in PLACE}. */
  record Take(WrittenName variable, WrittenName place) implements ClauseSyntax {}

  /** <code>for i in a..b { clauses }</code>: arcs, syncs and further blocks. */
  record Block(IndexRange range, List<ClauseSyntax> clauses) implements ClauseSyntax {}

  /** {@code priority value}. */
  record Priority(TermSyntax value, SourcePosition position) implements ClauseSyntax {}

  /** {@code rates per event} or {@code rates per token}. */
  record Rates(RateSharing sharing, SourcePosition position) implements ClauseSyntax {}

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
