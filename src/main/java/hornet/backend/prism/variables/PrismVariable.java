package hornet.backend.prism.variables;

import static hornet.backend.prism.syntax.PrismExpression.number;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.flat.term.FlatTerm;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An integer variable that is at least 0.
 *
 * @param rank its place among all of them
 * @param module the number of the module that it would best be in
 * @param values what each stands for, from 0; empty if it counts something
 */
public record PrismVariable(
    String name, int rank, int module, FlatTerm maximum, String meaning, List<String> values)
    implements Comparable<PrismVariable> {
  @Override
  public int compareTo(PrismVariable other) {
    return Integer.compare(rank, other.rank);
  }

  // The rank tells variables apart, however many values they have.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrismVariable that && rank == that.rank;
  }

  @Override
  public int hashCode() {
    return rank;
  }

  /** That it has one of the values, for a variable whose values have meanings. */
  PrismExpression isOneOf(BitSet some) {
    int last = values.size() - 1;
    PrismExpression variable = PrismExpression.name(name);
    if (some.cardinality() > last) {
      return PrismExpression.TRUE;
    }
    if (some.cardinality() == last && last > 1) {
      return variable.compared("!=", number(some.nextClearBit(0)));
    }
    List<PrismExpression> runs = new ArrayList<>();
    for (int from = some.nextSetBit(0);
        from >= 0;
        from = some.nextSetBit(some.nextClearBit(from))) {
      int to = some.nextClearBit(from) - 1;
      runs.add(
          from == to
              ? variable.compared("=", number(from))
              : PrismExpression.all(
                  List.of(
                      from == 0 ? PrismExpression.TRUE : variable.compared(">=", number(from)),
                      to == last ? PrismExpression.TRUE : variable.compared("<=", number(to)))));
    }
    return PrismExpression.any(runs);
  }
}
