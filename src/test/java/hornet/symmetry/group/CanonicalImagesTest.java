package hornet.symmetry.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CanonicalImagesTest {
  /** Tells the label of the edge from one point to another, or 0 if there is none. */
  private static CanonicalImages of(int points, IntBinaryOperator edges) {
    ColouredGraph graph = new ColouredGraph();
    int[] vertices = IntStream.range(0, points).map(point -> graph.addVertex("point")).toArray();
    for (int from = 0; from < points; from++) {
      for (int to = 0; to < points; to++) {
        if (from != to && edges.applyAsInt(from, to) != 0) {
          graph.addEdge(from, edges.applyAsInt(from, to), to);
        }
      }
    }
    return new CanonicalImages(new AutomorphismSearch(graph, vertices, new SearchBudget()));
  }

  private static int when(boolean holds) {
    return holds ? 1 : 0;
  }

  private static IntBinaryOperator grid(int columns) {
    return (a, b) -> when(a / columns == b / columns) + 2 * when(a % columns == b % columns);
  }

  /** Each with its group's order and its number of orbits on vectors of zeros and ones. */
  static Stream<Arguments> groups() {
    int[] pairs = IntStream.range(0, 32).filter(set -> Integer.bitCount(set) == 2).toArray();
    return Stream.of(
        group("all orders of", 10, (a, b) -> 0, 3_628_800, 11),
        group("rotations of", 10, (a, b) -> when(b == (a + 1) % 10), 10, 108),
        group("rotations and reflections", 10, (a, b) -> when(Math.abs(a - b) % 8 == 1), 20, 78),
        group("(and in each all orders", 12, (a, b) -> when(a / 4 == b / 4), 82_944, 35),
        group("(and in each rotations", 12, (a, b) -> when(b == a / 4 * 4 + (a + 1) % 4), 384, 56),
        group("rotations of", 10, (a, b) -> when(b / 2 == (a / 2 + 1) % 5), 160, 51),
        // Refinement alone cannot tell a ring of six from two of three.
        group(
            "times",
            12,
            (a, b) -> when(b == (a < 6 ? (a + 1) % 6 : a / 3 * 3 + (a + 1) % 3)),
            108,
            140),
        group("renamings", 12, grid(4), 144, 87),
        group("renamings", 10, (a, b) -> when((pairs[a] & pairs[b]) == 0), 120, 34));
  }

  private static Arguments group(
      String words, int points, IntBinaryOperator edges, long order, int orbits) {
    return Arguments.of(words, points, edges, order, orbits);
  }

  @ParameterizedTest(name = "{0}, of order {3}")
  @MethodSource("groups")
  void eachOrbitHasOneImageWhichAnAutomorphismGives(
      String words, int points, IntBinaryOperator edges, long order, int orbits) {
    CanonicalImages images = of(points, edges);
    assertThat(images.order()).isEqualTo(order).isEqualTo(images.group().order());
    assertThat(images.describe(Integer::toString)).contains(words);
    Set<Long> canonical = new HashSet<>();
    int[] permutation = IntStream.range(0, points).toArray();
    for (int set = 0; set < 1 << points; set++) {
      int bits = set;
      long[] values = IntStream.range(0, points).mapToLong(i -> bits >> i & 1).toArray();
      images.canonicalise(values, permutation);
      canonical.add(IntStream.range(0, points).mapToLong(i -> values[i] << permutation[i]).sum());
      assertThat(keepsEdges(permutation, edges)).isTrue();
    }
    assertThat(canonical).hasSize(orbits);
  }

  private static boolean keepsEdges(int[] images, IntBinaryOperator edges) {
    int points = images.length;
    return IntStream.range(0, points * points)
        .allMatch(
            pair ->
                edges.applyAsInt(pair / points, pair % points)
                    == edges.applyAsInt(images[pair / points], images[pair % points]));
  }

  @Test
  void aGroupWithTooManyCosetsGivesWayToASubgroup() {
    CanonicalImages images = of(9 * 10, grid(10));
    assertThat(images.group().order()).isEqualTo(362_880L * 3_628_800);
    assertThat(images.order()).isEqualTo(5040L * 362_880);
    assertThat(images.describe(Integer::toString)).startsWith("1.8e9 of 1.3e12 renamings");
  }
}
