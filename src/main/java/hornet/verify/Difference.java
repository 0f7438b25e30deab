package hornet.verify;

import hornet.chain.Chain;
import hornet.engine.StateSpace;
import hornet.model.Legend;
import hornet.model.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Writes up where a tool and the engine part: a shortest path there, remarks, and the nets. */
public final class Difference {
  private final Legend legend;
  private final List<String> lines = new ArrayList<>();

  Difference(StateSpace space) {
    this.legend = new Legend(space.model());
  }

  /** Starts with a shortest path to one of the engine's states. */
  public Difference(StateSpace space, int state) {
    this(space);
    lines.add("shortest path to it:");
    int step = 0;
    for (int visited : pathTo(space.chain(), state)) {
      lines.add("  " + step++ + ". " + name(space.state(visited)));
    }
  }

  public Difference add(String line) {
    lines.add(line);
    return this;
  }

  public String name(State state) {
    return legend.state(state);
  }

  public Verdict verdict(String summary) {
    List<String> details = new ArrayList<>(lines);
    details.addAll(legend.lines());
    return Verdict.differs(summary, details);
  }

  /** States are numbered breadth first, so a state's least predecessor is a nearest one. */
  private static Deque<Integer> pathTo(Chain chain, int goal) {
    int[] parents = new int[goal + 1];
    Arrays.fill(parents, goal);
    for (int state = 0; state < goal; state++) {
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        if (chain.target(edge) <= goal) {
          parents[chain.target(edge)] = Math.min(parents[chain.target(edge)], state);
        }
      }
    }
    Deque<Integer> path = new ArrayDeque<>();
    for (int state = goal; state != 0; state = parents[state]) {
      path.addFirst(state);
    }
    path.addFirst(0);
    return path;
  }
}
