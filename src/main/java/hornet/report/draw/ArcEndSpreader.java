package hornet.report.draw;

import static java.util.Comparator.comparingDouble;

import hornet.layout.BoundingBox;
import hornet.layout.Point;
import java.util.List;
import java.util.stream.IntStream;

/** Moves the ends of arcs apart on the rim of a place, so that each head has its own arc. */
final class ArcEndSpreader {
  /** A little more than an arrow head is wide. */
  private static final double GAP = 8;

  /** In radians, from the spot that faces an arc. Further round, it would graze the place. */
  private static final double FURTHEST = 0.8;

  private static final int ROUNDS = 30;

  private final BoundingBox place;
  private final List<ArcSegment> ends;
  private final List<BoundingBox> obstacles;
  private final double[] bearings;
  private final double[] angles;

  /** Each end is the piece of an arc that starts on the rim. */
  ArcEndSpreader(BoundingBox place, List<ArcSegment> ends, List<BoundingBox> obstacles) {
    this.place = place;
    this.ends = ends;
    this.obstacles = obstacles;
    this.bearings = ends.stream().mapToDouble(end -> angle(end.to())).toArray();
    this.angles = new double[ends.size()];
    for (int i = 0; i < angles.length; i++) {
      double turn = angle(ends.get(i).from()) - bearings[i];
      angles[i] = bearings[i] + Math.IEEEremainder(turn, 2 * Math.PI);
    }
  }

  /** Where the ends should start. Those that have room stay where they are. */
  List<Point> spread() {
    List<Integer> around =
        IntStream.range(0, angles.length)
            .boxed()
            .sorted(comparingDouble(i -> bearings[i]))
            .toList();
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < around.size(); i++) {
        int end = around.get(i);
        int next = around.get((i + 1) % around.size());
        double room = angles[next] - angles[end] + (i + 1 == around.size() ? 2 * Math.PI : 0);
        double lack = GAP / (place.width() / 2) - room;
        if (lack > 0) {
          turn(end, -lack / 4);
          turn(next, lack / 4);
        }
      }
    }
    return IntStream.range(0, angles.length).mapToObj(i -> point(angles[i])).toList();
  }

  private void turn(int end, double by) {
    ArcSegment turned = new ArcSegment(point(angles[end] + by), ends.get(end).to());
    if (Math.abs(angles[end] + by - bearings[end]) <= FURTHEST
        && obstacles.stream().noneMatch(turned::crosses)) {
      angles[end] += by;
    }
  }

  private double angle(Point point) {
    return StrictMath.atan2(point.y() - place.centre().y(), point.x() - place.centre().x());
  }

  private Point point(double angle) {
    double radius = place.width() / 2;
    return place.centre().plus(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
  }
}
