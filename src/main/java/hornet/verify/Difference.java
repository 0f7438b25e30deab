package hornet.verify;

import hornet.engine.StateSpace;
import hornet.engine.diagnosis.Paths;
import hornet.model.Legend;
import hornet.model.State;
import java.util.ArrayList;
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
    Paths.describe(space.model(), Paths.to(space, state), legend)
        .forEach(line -> lines.add("  " + line));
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
    legend.lines().forEach(line -> details.add("where " + line));
    return Verdict.differs(summary, details);
  }
}
