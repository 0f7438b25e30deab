package hornet.load.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Joins any number of terms by an associative operator, in a tree that recursion can walk. */
public final class ShallowTrees {
  /** So many are joined from the left, as they would be written. */
  private static final int LONGEST_CHAIN = 32;

  private ShallowTrees() {}

  public static <T> Optional<T> join(List<T> terms, BinaryOperator<T> operator) {
    if (terms.size() <= LONGEST_CHAIN) {
      return terms.stream().reduce(operator);
    }
    int half = terms.size() / 2;
    return Optional.of(
        operator.apply(
            join(terms.subList(0, half), operator).orElseThrow(),
            join(terms.subList(half, terms.size()), operator).orElseThrow()));
  }
}
