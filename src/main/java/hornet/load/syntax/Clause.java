package hornet.load.syntax;

import hornet.base.Position;
import java.util.List;

/** A clause of a system transition. */
public sealed interface Clause {
  /** {@code in PLACE: sum}; the sum is empty if none is written. */
  record In(Name place, List<Term> sum) implements Clause {}

  /** {@code out PLACE: sum}; the sum is empty if none is written. */
  record Out(Name place, List<Term> sum) implements Clause {}

  /** {@code sync sum}. */
  record Sync(List<Term> sum) implements Clause {}

  /** A clause that declares a variable. */
  sealed interface For extends Clause {
    Name variable();
  }

  /** <code>for z in {a, b}</code>. */
  record ForEach(Name variable, List<Term> values) implements For {}

  /** {@code for n in first..last}. */
  record ForRange(Name variable, Term first, Term last) implements For {}

  /** {@code guard condition}. */
  record Guard(Term condition, Position position) implements Clause {}

  /** {@code rate value}. */
  record Rate(Term value, Position position) implements Clause {}

  /** {@code reward NAME = amount}. */
  record Reward(Name name, Term amount) implements Clause {}
}
