package hornet.engine.fast.search;

import hornet.base.HeapWatch;
import hornet.base.LimitException;
import hornet.chain.MarkovChain;
import hornet.engine.ChainCounts;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.diagnosis.ExplorationWarnings;
import hornet.engine.diagnosis.GrowthDiagnosis;
import hornet.engine.tangible.ExploredSpace;
import hornet.model.Model;

/**
 * Breadth-first search in rounds, for a model without immediate events. In each, one batch is
 * expanded while the one before it is numbered. The two halves share nothing, so they can run side
 * by side, and the rounds are the same with one thread as with two: so are the numbers, errors and
 * warnings.
 */
public final class BreadthFirstSearch {
  /** Fewer successors than this are numbered sooner than another thread wakes up. */
  private static final int WORTH_A_THREAD = 2_000;

  private static final int STATES_BETWEEN_CHECKS = 256;

  private final PackedStates states;
  private final StateNumbering numbering;

  private final ExplorationOptions exploration;
  private final ExplorationWarnings warnings;

  private final SuccessorGenerator expander;
  private int nextCheck;

  private BreadthFirstSearch(Model source, ExplorationOptions exploration, RowSink rows) {
    this.exploration = exploration;
    warnings = new ExplorationWarnings(source);
    states = new PackedStates(source, exploration, warnings);
    expander =
        new SuccessorGenerator(states, rows instanceof RowSink.Kept, exploration.maxStates());
    numbering = new StateNumbering(states.keys, rows, exploration);
  }

  /** Builds the chain. */
  public static StateSpace explore(Model model, ExplorationOptions exploration) {
    RowSink.Kept rows = new RowSink.Kept();
    BreadthFirstSearch search = new BreadthFirstSearch(model, exploration, rows);
    ChainCounts census = search.run();
    int expanded = search.numbering.expanded();
    MarkovChain chain = rows.build(search.numbering.found() - expanded);
    return new ExploredSpace(
        model,
        exploration.symmetry(),
        search.states,
        chain,
        census,
        expanded,
        search.numbering.truncated());
  }

  /** Measures the chain, without its edges and rates. */
  public static ChainCounts count(Model model, ExplorationOptions exploration) {
    return new BreadthFirstSearch(model, exploration, new RowSink.Counted()).run();
  }

  private ChainCounts run() {
    boolean isComplete = false;
    try {
      ChainCounts census =
          ExamplePaths.explaining(
              states.model.source,
              exploration.symmetry(),
              () ->
                  ExamplePaths.to(
                      numbering.expanded(), numbering.parents.backwards(), states::state),
              this::search);
      isComplete = numbering.expanded() == numbering.found() && exploration.keepsEveryState();
      return census;
    } catch (LimitException e) {
      throw explain(e);
    } catch (OutOfMemoryError e) {
      throw explain(HeapWatch.exhausted());
    } finally {
      warnings.report(isComplete).forEach(exploration.warnings());
    }
  }

  private LimitException explain(LimitException limit) {
    return GrowthDiagnosis.explain(
        limit, Math.min(numbering.found(), exploration.maxStates()), states::state);
  }

  private ChainCounts search() {
    try (SecondThread helper = new SecondThread()) {
      StateBatch fresh = new StateBatch();
      StateBatch expanded = new StateBatch();
      numbering.handOut(fresh, expanded);
      while (fresh.sources.size() + expanded.sources.size() > 0) {
        round(fresh, expanded, helper);
        StateBatch spent = expanded;
        expanded = fresh;
        fresh = spent;
        numbering.handOut(fresh, expanded);
      }
    } finally {
      states.keys.freeze();
    }
    return census();
  }

  private void round(StateBatch fresh, StateBatch expanded, SecondThread helper) {
    if (expanded.failure != null) {
      number(expanded);
    } else if (exploration.threads() > 1 && expanded.successors.size() >= WORTH_A_THREAD) {
      helper.runBoth(() -> expander.expand(fresh), () -> number(expanded));
    } else {
      expander.expand(fresh);
      number(expanded);
    }
  }

  private void number(StateBatch batch) {
    numbering.take(batch);
    if (numbering.found() > exploration.maxStates()) {
      throw GrowthDiagnosis.tooManyStates(exploration.maxStates());
    }
    if (batch.failure != null) {
      throw batch.failure;
    }
    if (numbering.expanded() >= nextCheck) {
      nextCheck = numbering.expanded() + STATES_BETWEEN_CHECKS;
      exploration.progress().report("exploring", numbering.found(), "states");
      HeapWatch.requireRoom();
    }
  }

  private ChainCounts census() {
    int expanded = numbering.expanded();
    for (int state = expanded; state < numbering.found(); state++) {
      states.open(state); // for its nets to be seen
    }
    int truncated = numbering.truncated();
    return new ChainCounts(
        numbering.found(),
        numbering.edges() + numbering.emptyRows() + (numbering.found() - expanded),
        numbering.emptyRows() - (truncated >= 0 && truncated < expanded ? 1 : 0),
        states.codec.netsSeen(),
        truncated >= 0);
  }
}
