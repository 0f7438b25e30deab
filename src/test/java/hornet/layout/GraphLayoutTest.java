package hornet.layout;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.layout.GraphLayout.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphLayoutTest {
  private static final UnplacedGraph.Node NODE =
      new UnplacedGraph.Node(new Size(20, 20), new Size(50, 12));

  @Test
  void aCycleStartsAtItsFirstNode() {
    List<UnplacedGraph.Edge> ring =
        IntStream.of(2, 1, 0)
            .mapToObj(i -> new UnplacedGraph.Edge(i, (i + 1) % 3, Size.NONE))
            .toList();

    GraphLayout layout =
        GraphLayout.of(new UnplacedGraph(List.of(NODE, NODE, NODE), ring), Direction.RIGHT, 20);

    assertThat(layout.nodes().stream().map(node -> node.body().x()).toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void anEmptyGraphHasALayout() {
    assertThat(GraphLayout.of(new UnplacedGraph(List.of(), List.of()), Direction.DOWN, 20).nodes())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void randomGraphsGetOneLayoutWithoutOverlaps(Direction direction) {
    for (int seed = 0; seed < 10; seed++) {
      UnplacedGraph graph = random(new Random(seed));
      GraphLayout layout = GraphLayout.of(graph, direction, 20);

      assertThat(GraphLayout.of(graph, direction, 20)).isEqualTo(layout);
      List<BoundingBox> boxes =
          Stream.concat(
                  layout.nodes().stream().flatMap(node -> Stream.of(node.body(), node.caption())),
                  layout.edges().stream().map(GraphLayout.Edge::label))
              .toList();
      for (BoundingBox box : boxes) {
        assertThat(boxes).filteredOn(box::overlaps).containsExactly(box);
        assertThat(box.x()).isBetween(0.0, layout.size().width() - box.width() + 0.01);
        assertThat(box.y()).isBetween(0.0, layout.size().height() - box.height() + 0.01);
      }
    }
  }

  private static UnplacedGraph random(Random random) {
    List<UnplacedGraph.Edge> edges = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      edges.add(
          new UnplacedGraph.Edge(random.nextInt(8), random.nextInt(8), new Size(10 + i * 5, 12)));
    }
    return new UnplacedGraph(Stream.generate(() -> NODE).limit(8).toList(), edges);
  }
}
