package hornet.engine.fast;

import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.engine.ChainCounts;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.model.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** All that an engine says about a model, free of how it numbers the states. */
record Findings(
    ChainCounts census,
    List<Diagnostic> warnings,
    Map<State, Rational> start,
    Map<State, Facts> states) {
  /** All that it says about one state. */
  record Facts(
      Map<State, Rational> row,
      boolean isExpanded,
      boolean isDeadlock,
      boolean isTruncated,
      List<Boolean> labels,
      List<List<Rational>> rewards) {}

  static Findings of(Engine engine, Model model, ExplorationOptions exploration) {
    List<Diagnostic> warnings = new ArrayList<>();
    StateSpace space = engine.explore(model, exploration.withWarnings(warnings::add));
    List<State> states = IntStream.range(0, space.size()).mapToObj(space::state).toList();
    List<BitSet> labels =
        model.labels().stream().map(label -> space.satisfying(label.body())).toList();
    List<RewardStructure> rewards = model.rewards().stream().map(space::rewards).toList();
    Map<State, Facts> facts = new HashMap<>();
    for (int index = 0; index < space.size(); index++) {
      int i = index;
      facts.put(
          states.get(i),
          new Facts(
              row(space.chain(), i, states),
              i < space.expanded(),
              space.isDeadlock(i),
              space.truncated().orElse(-1) == i,
              labels.stream().map(label -> label.get(i)).toList(),
              rewards.stream()
                  .map(r -> List.of(r.inState().get(i), r.byFiring().get(i)))
                  .toList()));
    }
    Map<State, Rational> start = new HashMap<>();
    space
        .chain()
        .start()
        .probabilities()
        .forEach((index, probability) -> start.put(states.get(index), probability));
    return new Findings(space.census(), warnings, start, facts);
  }

  private static Map<State, Rational> row(MarkovChain chain, int state, List<State> states) {
    Map<State, Rational> row = new HashMap<>();
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      row.put(states.get(chain.target(edge)), chain.rate(edge));
    }
    return row;
  }
}
