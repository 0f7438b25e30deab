package hornet.report.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hornet.layout.BoundingBox;
import hornet.layout.Point;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArcEndSpreaderTest {
  @Test
  void crowdedEndsPartInTheirOrderAndOthersStay() {
    Point centre = new Point(0, 0);
    List<ArcSegment> arcs =
        Stream.of(new Point(-200, 1), new Point(0, 200), new Point(-200, -1))
            .map(far -> new ArcSegment(centre.towards(far, 20), far))
            .toList();

    List<Point> ends =
        new ArcEndSpreader(new BoundingBox(-20, -20, 40, 40), arcs, List.of()).spread();

    assertThat(ends.get(0).y()).isCloseTo(4, within(0.1));
    assertThat(ends.get(1).distanceTo(new Point(0, 20))).isCloseTo(0, within(1e-9));
    assertThat(ends.get(2).y()).isCloseTo(-4, within(0.1));
  }
}
