package hornet.report.draw;

import hornet.base.LimitException;
import hornet.layout.BoundingBox;
import hornet.layout.GraphLayout;
import hornet.layout.GraphLayout.Direction;
import hornet.layout.Point;
import hornet.layout.Size;
import hornet.layout.UnplacedGraph;
import hornet.report.draw.TextBlock.Role;
import hornet.report.svg.FontMetrics.Anchor;
import hornet.report.svg.SvgElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Paints pictures as SVG: the main diagram, below it rows of insets, and last the notes. */
final class SvgPainter {

  private static final Size PAGE = new Size(1000, 1300);
  private static final double NODE_GAP = 20;
  private static final double MARGIN = 12;
  private static final double INSET_GAP = 16;
  private static final double HEADER = 28;

  private final int mostElements;

  /** The frames of a run share most of their layouts. */
  private final Map<UnplacedGraph, GraphLayout> layouts = new HashMap<>();

  /** An inset with its number, and the room that its frame takes. */
  private record Framed(int number, ObjectNetInset inset, PlacedDiagram figure, TextBlock title) {
    double width() {
      return Math.max(figure.bounds().width(), title.size().width() + HEADER) + 2 * MARGIN;
    }

    double header() {
      return HEADER - 15 + title.size().height();
    }

    double height() {
      return header() + figure.bounds().height() + 1.5 * MARGIN;
    }
  }

  /** A picture of more nodes and arcs than this is refused. */
  SvgPainter(int mostElements) {
    this.mostElements = mostElements;
  }

  SvgElement paint(Picture picture) {
    requireSmall(picture);
    PlacedDiagram main = PlacedDiagram.of(picture.main(), this::layOut);
    List<Framed> insets = new ArrayList<>();
    for (ObjectNetInset inset : picture.insets()) {
      TextBlock title = TextBlock.NONE.and(Role.HEADING, inset.title(), PAGE.width() / 2);
      insets.add(
          new Framed(
              insets.size() + 1, inset, PlacedDiagram.of(inset.diagram(), this::layOut), title));
    }
    List<List<Framed>> rows = rows(insets, Math.max(PAGE.width(), main.bounds().width()));
    double width =
        rows.stream().mapToDouble(SvgPainter::width).reduce(main.bounds().width(), Math::max);
    TextBlock notes = TextBlock.NONE;
    for (String note : picture.notes()) {
      notes = notes.and(Role.TERM, note, Math.max(width, PAGE.width() / 2));
    }
    width = Math.max(width, notes.size().width());

    Point centre = new Point(MARGIN + width / 2, MARGIN + main.bounds().height() / 2);
    List<SvgElement> elements = new ArrayList<>(List.of(main.paint(centre)));
    double y = MARGIN + main.bounds().height() + (rows.isEmpty() ? 0 : INSET_GAP);
    for (List<Framed> row : rows) {
      double x = MARGIN + (width - width(row)) / 2;
      double height = row.stream().mapToDouble(Framed::height).max().orElseThrow();
      for (Framed inset : row) {
        BoundingBox box = new BoundingBox(x, y + INSET_GAP, inset.width(), height);
        elements.addAll(frame(inset, box));
        x += inset.width() + INSET_GAP;
      }
      y += INSET_GAP + height;
    }
    if (!picture.notes().isEmpty()) {
      BoundingBox box = new BoundingBox(MARGIN, y + INSET_GAP, width, notes.size().height());
      elements.addAll(notes.paint(box, Anchor.START));
      y = box.bottom();
    }
    return SvgElement.picture(picture.title(), new Size(width + 2 * MARGIN, y + MARGIN), elements);
  }

  private void requireSmall(Picture picture) {
    int size =
        picture.main().size() + picture.insets().stream().mapToInt(i -> i.diagram().size()).sum();
    if (size > mostElements) {
      throw new LimitException(
          "the picture has " + size + " nodes and arcs, and the limit for SVG is " + mostElements);
    }
  }

  /** From left to right, unless that is too wide for a page and downwards fits much better. */
  private GraphLayout layOut(UnplacedGraph graph) {
    return layouts.computeIfAbsent(
        graph,
        unknown -> {
          GraphLayout across = GraphLayout.of(graph, Direction.RIGHT, NODE_GAP);
          if (overflow(across) <= 1.25) {
            return across;
          }
          GraphLayout down = GraphLayout.of(graph, Direction.DOWN, NODE_GAP);
          return overflow(down) * 1.25 < overflow(across) ? down : across;
        });
  }

  private static double overflow(GraphLayout layout) {
    return Math.max(layout.size().width() / PAGE.width(), layout.size().height() / PAGE.height());
  }

  private static List<List<Framed>> rows(List<Framed> insets, double width) {
    List<List<Framed>> rows = new ArrayList<>();
    for (Framed inset : insets) {
      if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + INSET_GAP + inset.width() > width) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(inset);
    }
    return rows;
  }

  private static double width(List<Framed> row) {
    return row.stream().mapToDouble(inset -> inset.width() + INSET_GAP).sum() - INSET_GAP;
  }

  private static List<SvgElement> frame(Framed inset, BoundingBox box) {
    boolean isToken = inset.inset().place().isPresent();
    List<SvgElement> elements = new ArrayList<>();
    elements.add(
        SvgElement.rectangle(box)
            .with("rx", 12)
            .with("fill", "#fff")
            .stroked(isToken ? NodeShapes.TOKEN_BLUE : "#999", 1));
    double indent = MARGIN;
    if (isToken) {
      Point disc = new Point(box.x() + MARGIN + NodeShapes.TOKEN_RADIUS, box.y() + 15.5);
      elements.add(NodeShapes.netToken(inset.number(), disc));
      indent += 2 * NodeShapes.TOKEN_RADIUS + 6;
    }
    BoundingBox title =
        new BoundingBox(box.x() + indent, box.y() + 8, 0, inset.title().size().height());
    elements.addAll(inset.title().paint(title, Anchor.START));
    elements.add(inset.figure().paint(box.centre().plus(0, (inset.header() - MARGIN / 2) / 2)));
    return elements;
  }
}
