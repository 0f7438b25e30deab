package hornet.report.draw;

import static java.util.stream.Collectors.joining;

import hornet.report.draw.Diagram.Arc;
import hornet.report.draw.Diagram.Node;
import hornet.report.draw.Diagram.Tokens;
import hornet.report.svg.MarkupEscaping;
import hornet.template.Templates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes pictures for Graphviz. Nodes go by number, so that names appear only in strings. */
final class DotWriter {
  private record Part(String id, String title, List<Vertex> nodes, List<Edge> edges) {}

  private record Vertex(String id, String label, String shape, String style) {}

  private record Edge(String from, String to, String label, String direction, boolean inhibits) {}

  /** The dashed line from a place to the cluster of a net-token on it. */
  private record Zoom(String place, String inset) {}

  private DotWriter() {}

  static String text(Picture picture) {
    List<Part> insets = new ArrayList<>();
    List<Zoom> zooms = new ArrayList<>();
    for (ObjectNetInset inset : picture.insets()) {
      int number = insets.size() + 1;
      String id = "net" + number;
      String title =
          (inset.place().isPresent() ? "(" + ObjectNetInset.letters(number) + ") " : "")
              + inset.title();
      insets.add(part(id, title, inset.diagram()));
      inset.place().ifPresent(place -> zooms.add(new Zoom("n_" + place, id)));
    }
    String notes = picture.notes().stream().map(note -> escape(note) + "\\l").collect(joining());
    Part main = part("n", picture.title(), picture.main());
    return Templates.builtIn()
        .text(
            "dot/picture.vm",
            Map.of("main", main, "insets", insets, "zooms", zooms, "notes", notes));
  }

  private static Part part(String id, String title, Diagram diagram) {

    return new Part(
        id,
        escape(title),
        IntStream.range(0, diagram.nodes().size())
            .mapToObj(i -> vertex(id + "_" + i, diagram.nodes().get(i)))
            .toList(),
        diagram.arcs().stream().map(arc -> edge(id + "_", arc)).toList());
  }

  private static Vertex vertex(String id, Node node) {
    String text = lines(node.text());
    String weight = node.isStressed() ? "bold" : "solid";
    return switch (node.shape()) {
      case SYSTEM_PLACE, OBJECT_PLACE ->
          new Vertex(
              id,
              node.tokens().count() == 0 ? text : text + "\\n" + tokens(node.tokens()),
              "ellipse",
              weight);
      case TRANSITION -> new Vertex(id, text, "box", weight);
      case IMMEDIATE_TRANSITION -> new Vertex(id, text, "box", "filled," + weight);
      case STATE -> new Vertex(id, text, "box", "rounded," + weight);
      case OPEN_STATE -> new Vertex(id, text, "box", "rounded,dashed");
    };
  }

  private static Edge edge(String prefix, Arc arc) {
    String direction = arc.isTwoWay() ? "both" : "forward";
    return new Edge(
        prefix + arc.from(),
        prefix + arc.to(),
        lines(arc.label()),
        direction,
        arc.heads() == Diagram.Heads.CIRCLE);
  }

  private static String tokens(Tokens tokens) {
    if (tokens.count() > Tokens.MOST_SHOWN) {
      return Long.toString(tokens.count());
    }
    return tokens.insets().isEmpty()
        ? "●".repeat((int) tokens.count())
        : tokens.insets().stream()
            .map(number -> "(" + ObjectNetInset.letters(number) + ")")
            .collect(joining());
  }

  private static String lines(TextBlock text) {
    return text.lines().stream().map(line -> escape(line.text())).collect(joining("\\n"));
  }

  /** Graphviz reads backslash escapes and HTML entities, even between quotes. */
  private static String escape(String text) {
    return MarkupEscaping.visible(text)
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;");
  }
}
