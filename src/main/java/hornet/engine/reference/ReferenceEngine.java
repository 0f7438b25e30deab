package hornet.engine.reference;

import hornet.base.HeapWatch;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.Firing;
import hornet.engine.RandomWalker;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.diagnosis.ExplorationWarnings;
import hornet.engine.diagnosis.GrowthDiagnosis;
import hornet.engine.rule.FiringRule;
import hornet.model.Model;
import hornet.model.State;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Breadth-first search with the {@link FiringRule}, on one thread and with no tricks. */
public final class ReferenceEngine implements Engine {
  private static final int REPORT_EVERY = 1024;

  @Override
  public StateSpace explore(Model model, ExplorationOptions exploration) {
    ExplorationWarnings slips = new ExplorationWarnings(model);
    boolean isComplete = false;
    try {
      StateSpace space = new Search(model, exploration, slips).run();
      isComplete = space.expanded() == space.size();
      return space;
    } finally {
      slips.report(isComplete).forEach(exploration.warnings());
    }
  }

  @Override
  public RandomWalker walker(Model model) {
    return new ReferenceWalker(model);
  }

  private static final class Search {
    private final Model model;
    private final ExplorationOptions exploration;
    private final FiringRule rule;
    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();
    private final IntArrayList parents = new IntArrayList();
    private final MarkovChain.Builder chain = new MarkovChain.Builder();

    Search(Model model, ExplorationOptions exploration, ExplorationWarnings slips) {
      this.model = model;
      this.exploration = exploration;
      this.rule = new FiringRule(model, slips);
    }

    StateSpace run() {
      number(model.initialState(), 0);
      int expanded = 0;
      for (int depth = 0; depth < exploration.depth() && expanded < states.size(); depth++) {
        for (int endOfLevel = states.size(); expanded < endOfLevel; expanded++) {
          expand(expanded);
        }
      }
      for (int state = expanded; state < states.size(); state++) {
        chain.endRow();
      }
      return new ReferenceSpace(model, states, chain.build(), expanded);
    }

    private void expand(int source) {
      Map<Integer, Rational> row = new TreeMap<>();
      for (Firing firing : firings(source)) {
        row.merge(number(firing.successor(), source), firing.rate(), Rational::add);
      }
      row.forEach(chain::add);
      chain.endRow();
    }

    private List<Firing> firings(int source) {
      try {
        if (source % REPORT_EVERY == 0) {
          exploration.progress().report("exploring", states.size(), "states");
          HeapWatch.requireRoom();
        }
        return ExamplePaths.explaining(
            model,
            () -> ExamplePaths.to(source, parents::getInt, states::get),
            () -> rule.firings(states.get(source)));
      } catch (LimitException e) {
        throw GrowthDiagnosis.explain(e, states.size(), states::get);
      }
    }

    private int number(State state, int parent) {
      int number = numbers.computeIfAbsent(state, unused -> states.size());
      if (number == states.size()) {
        if (number == exploration.maxStates()) {
          throw GrowthDiagnosis.tooManyStates(exploration.maxStates(), states.size(), states::get);
        }
        states.add(state);
        parents.add(parent);
      }
      return number;
    }
  }
}
