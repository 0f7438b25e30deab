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
    IMMEDIATE_TRANSITION,
    STATE,
    /** A state whose true successors are not shown. */
    OPEN_STATE;

    static Shape ofTransition(int priority) {
      return priority > 0 ? IMMEDIATE_TRANSITION : TRANSITION;
    }

    boolean isPlace() {
      return this == SYSTEM_PLACE || this == OBJECT_PLACE;
    }
  }

  /**
   * A node.
   *
   * @param isStressed for an initial state, and for a transition that has just fired
   */
  record Node(Shape shape, TextBlock text, Tokens tokens, boolean isStressed) {}

  /**
   * The tokens on a place.
   *
   * @param insets the numbers of the insets that show them, if they are net-tokens and few
   */
  record Tokens(long count, List<Integer> insets) {
    /** Of more tokens than this, a place shows only how many there are. */
    static final int MOST_SHOWN = 4;

    static final Tokens NONE = black(0);

    static Tokens black(long count) {
      return new Tokens(count, List.of());
    }
  }

  /** How an arc ends. */
  enum Heads {
    ONE,
    TWO,
    /** An inhibitor arc's. */
    CIRCLE
  }

  /** An arc between the nodes at two indices. */
  record Arc(int from, int to, TextBlock label, Heads heads) {
    Arc(int from, int to, TextBlock label) {
      this(from, to, label, Heads.ONE);
    }

    boolean isTwoWay() {
      return heads == Heads.TWO;
    }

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
      Arc opposite = new Arc(arc.to(), arc.from(), arc.label());
      if (arc.heads() == Heads.ONE && drawn.containsKey(opposite)) {
        drawn.put(opposite, new Arc(arc.to(), arc.from(), arc.label(), Heads.TWO));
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
