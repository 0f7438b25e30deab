package hornet.report.draw;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.chain.TimeDomain;
import hornet.layout.BoundingBox;
import hornet.layout.GraphLayout;
import hornet.layout.GraphLayout.Direction;
import hornet.layout.Point;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing overlaps, no arc runs through a node or a text, and each arc joins its own nodes. */
class PlacedDiagramTest {
  @ParameterizedTest
  @MethodSource("hornet.testing.Models#examples")
  void examplesAreTidy(String example) {
    assertTidy(Picture.of(Models.example(example)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 64})
  void randomModelsAreTidy(int seed) {
    assertTidy(Picture.of(RandomModels.model(seed)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"product-rule", "parallel-merge", "awkward-names", "growing-queue"})
  void chainsAreTidy(String example) {
    assertTidy(Picture.of(Models.explore(Models.example(example)), TimeDomain.DISCRETE));
  }

  private static void assertTidy(Picture picture) {
    Stream.concat(Stream.of(picture.main()), picture.insets().stream().map(ObjectNetInset::diagram))
        .forEach(
            diagram -> {
              for (Direction direction : Direction.values()) {
                PlacedDiagram figure =
                    PlacedDiagram.of(diagram, graph -> GraphLayout.of(graph, direction, 20));
                assertThat(faults(figure)).as("%s", direction).isEmpty();
              }
            });
  }

  private static List<String> faults(PlacedDiagram figure) {
    List<BoundingBox> boxes = new ArrayList<>();
    figure.nodes().forEach(node -> boxes.addAll(List.of(node.body(), node.caption())));
    figure.edges().forEach(edge -> boxes.add(edge.label()));
    boxes.removeIf(box -> box.width() == 0);
    List<String> faults = new ArrayList<>();
    for (BoundingBox box : boxes) {
      if (boxes.stream().filter(box::overlaps).count() > 1) {
        faults.add("overlap at " + box);
      }
    }
    for (int i = 0; i < figure.edges().size(); i++) {
      Diagram.Arc arc = figure.diagram().arcs().get(i);
      List<Point> route = figure.edges().get(i).route();
      BoundingBox tail = figure.nodes().get(arc.from()).body();
      BoundingBox head = figure.nodes().get(arc.to()).body();
      if (!touches(tail, route.get(0)) || !touches(head, route.get(route.size() - 1))) {
        faults.add("loose end of " + arc);
      }
      boxes.stream()
          .filter(box -> !box.equals(tail) && !box.equals(head))
          .filter(box -> ArcSegment.along(route).stream().anyMatch(s -> s.crosses(box.grownBy(-1))))
          .forEach(box -> faults.add(arc + " runs through " + box));
    }
    return faults;
  }

  private static boolean touches(BoundingBox box, Point point) {
    return box.overlaps(BoundingBox.around(List.of(point)).grownBy(1));
  }
}
