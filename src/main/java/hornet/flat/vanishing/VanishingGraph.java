package hornet.flat.vanishing;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Vanishing markings with the weighted firings between them, and where they lead in the end. It is
 * solved by eliminating one marking after another without a subtraction, as in the method of
 * Grassmann, Taksar and Heyman, here on terms.
 *
 * @param <N> the markings; one without firings is an end
 */
final class VanishingGraph<N> {
  /** The probability of each end, and the expected earnings on the way. */
  record Absorption<N>(Map<N, FlatTerm> ends, Map<String, FlatTerm> earnings) {}

  /** Thrown where a marking has no way to an end. */
  static final class Trap extends RuntimeException {
    Trap() {
      super(null, null, false, false);
    }
  }

  /** The weights of a marking's firings, and their earnings times those. */
  private final class Row {
    private final Map<N, FlatTerm> weights = new LinkedHashMap<>();
    private final Map<String, FlatTerm> earnings = new LinkedHashMap<>();
  }

  private final Map<N, Row> rows = new LinkedHashMap<>();
  private final Map<N, Set<N>> predecessors = new HashMap<>();
  private final UnaryOperator<FlatTerm> check;
  private boolean hasLoop;

  /** Each term that it computes passes the check, which may throw. */
  VanishingGraph(UnaryOperator<FlatTerm> check) {
    this.check = check;
  }

  void add(N from, N to, FlatTerm weight, Map<String, FlatTerm> earnings) {
    Row row = rows.computeIfAbsent(from, unused -> new Row());
    row.weights.merge(to, weight, FlatTerms::sum);
    earnings.forEach(
        (reward, n) -> row.earnings.merge(reward, FlatTerms.product(weight, n), FlatTerms::sum));
    predecessors.computeIfAbsent(to, unused -> new LinkedHashSet<>()).add(from);
  }

  /** Whether {@link #solve} has met a cycle. */
  boolean hasLoop() {
    return hasLoop;
  }

  /** The root must be the first marking that was given a firing, if any was. */
  Absorption<N> solve(N root) {
    Absorption<N> result = new Absorption<>(Map.of(root, FlatTerm.ONE), Map.of());
    for (N marking : Lists.reverse(List.copyOf(rows.keySet()))) {
      result = leave(marking);
      for (N before : predecessors.getOrDefault(marking, Set.of())) {
        Row row = rows.get(before);
        if (row != null) {
          bypass(before, row, requireNonNull(row.weights.remove(marking)), result);
        }
      }
    }
    return result;
  }

  /** Where a marking leads once it is left for another. */
  private Absorption<N> leave(N marking) {
    Row row = requireNonNull(rows.remove(marking));
    hasLoop |= row.weights.remove(marking) != null;
    if (row.weights.isEmpty()) {
      throw new Trap();
    }
    FlatTerm total = FlatTerms.sum(List.copyOf(row.weights.values()));
    row.weights.replaceAll((to, weight) -> share(weight, total));
    row.earnings.replaceAll((reward, amount) -> share(amount, total));
    return new Absorption<>(row.weights, row.earnings);
  }

  private FlatTerm share(FlatTerm part, FlatTerm total) {
    return FlatTerms.withoutCoefficient(part).equals(FlatTerms.withoutCoefficient(total))
        ? FlatTerms.of(FlatTerms.coefficient(part).divide(FlatTerms.coefficient(total)))
        : check.apply(FlatTerms.quotient(part, total));
  }

  private void bypass(N from, Row row, FlatTerm weight, Absorption<N> onwards) {
    onwards.ends.forEach((to, share) -> add(from, to, FlatTerms.product(weight, share), Map.of()));
    onwards.earnings.forEach(
        (reward, n) -> row.earnings.merge(reward, FlatTerms.product(weight, n), FlatTerms::sum));
  }
}
