package hornet.report.draw;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is drawn of one net or chain, before it has a layout. Earlier nodes lead the flow. */
record Diagram(List<Node> nodes, List<Arc> arcs) {
  /** What a node stands for. A place has its text beside it, the others inside. */
  enum Shape {
    SYSTEM_PLACE,
    OBJECT_PLACE,
    TRANSITION,
    STATE,
    /** A state whose true successors are not shown. */
    OPEN_STATE;

    boolean isPlace() {
      return this == SYSTEM_PLACE || this == OBJECT_PLACE;
    }
  }

  /**
   * A node.
   *
   * @param isStressed for the initial state, and for a transition that has just fired
   */
  record Node(Shape shape, TextBlock text, Tokens tokens, boolean isStressed) {}

  /**
   * The tokens on a place.
   *
   * @param numbers those of the insets that show them, if they are net-tokens and few
   */
  record Tokens(long count, List<Integer> numbers) {
    /** Of more tokens than this, a place shows only how many there are. */
    static final int MOST_SHOWN = 4;

    static final Tokens NONE = black(0);

    static Tokens black(long count) {
      return new Tokens(count, List.of());
    }
  }

  /** An arc between the nodes at two indices. */
  record Arc(int from, int to, TextBlock label, boolean isTwoWay) {
    boolean isBare() {
      return label.lines().isEmpty();
    }

    boolean touches(int node) {
      return from == node || to == node;
    }
  }

  Diagram {
    nodes = List.copyOf(nodes);
    arcs = List.copyOf(arcs);
  }

  /** A net, in which two opposite arcs with one label are one arc with two heads. */
  static Diagram ofNet(List<Node> nodes, List<Arc> oneWay) {
    Map<Arc, Arc> drawn = new LinkedHashMap<>();
    for (Arc arc : oneWay) {
      Arc opposite = new Arc(arc.to(), arc.from(), arc.label(), false);
      if (drawn.containsKey(opposite)) {
        drawn.put(opposite, new Arc(arc.to(), arc.from(), arc.label(), true));
      } else {
        drawn.put(arc, arc);
      }
    }
    return new Diagram(nodes, List.copyOf(drawn.values()));
  }

  int size() {
    return nodes.size() + arcs.size();
  }
}
