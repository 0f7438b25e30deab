package hornet.engine.fast.search;

import hornet.base.HeapWatch;
import hornet.base.LimitException;
import hornet.engine.ChainCounts;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.diagnosis.ExplorationWarnings;
import hornet.engine.diagnosis.GrowthDiagnosis;
import hornet.engine.fast.firing.CompiledModel;
import hornet.engine.fast.packing.KeyList;
import hornet.engine.fast.packing.NetBudget;
import hornet.engine.fast.packing.NetTable;
import hornet.engine.fast.packing.StateCodec;
import hornet.model.Model;

/**
 * Breadth-first search in rounds. In each, one batch is expanded while the one before it is
 * numbered. The two halves share nothing, so they can run side by side, and the rounds are the same
 * with one thread as with two: so are the numbers, errors and warnings.
 */
public final class BreadthFirstSearch {
  /** Fewer successors than this are numbered sooner than another thread wakes up. */
  private static final int WORTH_A_THREAD = 2_000;

  private static final int STATES_BETWEEN_CHECKS = 256;

  final CompiledModel model;
  final FoundStates states;
  final StateNumbering numbering;

  private final ExplorationOptions exploration;
  private final ExplorationWarnings slips;
  private final StateCodec codec;
  private final SuccessorGenerator expander;
  private int nextCheck;

  private BreadthFirstSearch(Model source, ExplorationOptions exploration, RowSink rows) {
    this.exploration = exploration;
    slips = new ExplorationWarnings(source);
    model = new CompiledModel(source, slips);
    NetTable nets = new NetTable(new NetBudget(exploration.maxStates()));
    codec = new StateCodec(source.places(), model.state, nets);
    expander =
        new SuccessorGenerator(model, codec, rows instanceof RowSink.Kept, exploration.maxStates());
    KeyList initial = new KeyList();
    model.initialTokens().forEach(codec::put);
    codec.write(initial);
    numbering = new StateNumbering(initial, rows, exploration);
    states = new FoundStates(model, codec, numbering);
  }

  /** Builds the chain. */
  public static StateSpace explore(Model model, ExplorationOptions exploration) {
    RowSink.Kept rows = new RowSink.Kept();
    BreadthFirstSearch search = new BreadthFirstSearch(model, exploration, rows);
    ChainCounts census = search.run();
    int unexpanded = search.numbering.found() - search.numbering.expanded();
    return new FastSpace(search, census, rows.build(unexpanded));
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
              model.source, () -> states.pathTo(numbering.expanded()), this::search);
      isComplete = numbering.expanded() == numbering.found();
      return census;
    } catch (TooManyStates e) {
      int found = Math.min(numbering.found(), exploration.maxStates());
      throw GrowthDiagnosis.tooManyStates(exploration.maxStates(), found, states::get);
    } catch (LimitException e) {
      throw explain(e);
    } catch (OutOfMemoryError e) {
      throw explain(HeapWatch.exhausted());
    } finally {
      slips.report(isComplete).forEach(exploration.warnings());
    }
  }

  private LimitException explain(LimitException limit) {
    return GrowthDiagnosis.explain(
        String.valueOf(limit.getMessage()), numbering.found(), states::get);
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
      numbering.states.freeze();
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
      throw new TooManyStates();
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
        codec.netsSeen(),
        truncated >= 0);
  }
}
