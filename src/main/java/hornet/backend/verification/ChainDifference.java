package hornet.backend.verification;

import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.model.NetLegend;
import hornet.model.State;
import java.util.ArrayList;
import java.util.List;

/** Writes up where a tool and the engine part: a shortest path there, remarks, and the nets. */
public final class ChainDifference {
  private final NetLegend legend;
  private final List<String> lines = new ArrayList<>();

  ChainDifference(StateSpace space) {
    this.legend = new NetLegend(space.model());
  }

  /** Starts with a shortest path to one of the engine's states. */
  public ChainDifference(StateSpace space, int state) {
    this(space);
    lines.add("shortest path to it:");
    ExamplePaths.describe(space.model(), ExamplePaths.to(space, state), legend)
        .forEach(line -> lines.add("  " + line));
  }

  public ChainDifference add(String line) {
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
