package hornet.model;

import hornet.base.SourcePosition;
import java.util.List;
import java.util.stream.Stream;

/**
 * The marks that an {@code out} arc gives a token, as in {@code N[x - a + 2*b]}. {@link
 * TermEvaluator#marking(MarkingTerm, Net, VariableBinding)} gives its value.
 *
 * @param isWritten false for the marks of a taken token that stands alone on the arc
 */
public record MarkingTerm(List<Addend> addends, boolean isWritten, SourcePosition position) {
  /** Some marks that are added or subtracted. Only the total on a place must not be negative. */
  public sealed interface Addend {
    boolean isSubtracted();

    Multiplicity times();
  }

  /** Marks on a place, whose name is read by {@link Net#resolve}. */
  public record OnPlace(
      boolean isSubtracted, Multiplicity times, String place, SourcePosition position)
      implements Addend {}

  /** The marks of a taken token, after its {@code sync}. */
  public record OfToken(boolean isSubtracted, Multiplicity times, Expr.Variable token)
      implements Addend {}

  public MarkingTerm {
    addends = List.copyOf(addends);
  }

  /** Exactly the marks of a taken token. */
  public static MarkingTerm of(Expr.Variable token, SourcePosition position) {
    return new MarkingTerm(List.of(new OfToken(false, Multiplicity.of(1), token)), false, position);
  }

  /** Its multiplicities and token variables. */
  public Stream<Expr> terms() {
    return addends.stream()
        .flatMap(
            addend ->
                addend instanceof OfToken marks
                    ? Stream.of(addend.times().term(), marks.token())
                    : Stream.of(addend.times().term()));
  }
}
