package hornet.engine.fast;

import hornet.base.LimitException;
import hornet.base.Memory;
import hornet.engine.Census;
import hornet.engine.Exploration;
import hornet.engine.diagnosis.Growth;
import hornet.engine.diagnosis.Paths;
import hornet.engine.diagnosis.Slips;
import hornet.model.Model;

/**
 * Breadth-first search in rounds. In each, one batch is expanded while the one before it is
 * numbered. The two halves share nothing, so they can run side by side, and the rounds are the same
 * with one thread as with two: so are the numbers, errors and warnings.
 */
final class Search {
  /** Fewer successors than this are numbered sooner than another thread wakes up. */
  private static final int WORTH_A_THREAD = 2_000;

  private static final int STATES_BETWEEN_CHECKS = 256;

  final CompiledModel model;
  final States states;
  final Numbering numbering;

  private final Exploration exploration;
  private final Slips slips;
  private final StateCodec codec;
  private final Expander expander;
  private int nextCheck;

  Search(Model source, Exploration exploration, Rows rows) {
    this.exploration = exploration;
    slips = new Slips(source);
    model = new CompiledModel(source, slips);
    NetTable nets = new NetTable(new NetBudget(exploration.maxStates()));
    codec = new StateCodec(source.places(), model.state, nets);
    expander = new Expander(model, codec, rows instanceof Rows.Kept, exploration.maxStates());
    KeyList initial = new KeyList();
    model.initialTokens().forEach(codec::put);
    codec.write(initial);
    numbering = new Numbering(initial, rows, exploration);
    states = new States(model, codec, numbering);
  }

  Census run() {
    boolean isComplete = false;
    try {
      Census census =
          Paths.explaining(model.source, () -> states.pathTo(numbering.expanded()), this::search);
      isComplete = numbering.expanded() == numbering.found();
      return census;
    } catch (TooManyStates e) {
      int found = Math.min(numbering.found(), exploration.maxStates());
      throw Growth.tooManyStates(exploration.maxStates(), found, states::get);
    } catch (LimitException e) {
      throw explain(e);
    } catch (OutOfMemoryError e) {
      throw explain(Memory.exhausted());
    } finally {
      slips.report(isComplete).forEach(exploration.warnings());
    }
  }

  private LimitException explain(LimitException limit) {
    return Growth.explain(String.valueOf(limit.getMessage()), numbering.found(), states::get);
  }

  private Census search() {
    try (Helper helper = new Helper()) {
      Batch fresh = new Batch();
      Batch expanded = new Batch();
      numbering.handOut(fresh, expanded);
      while (fresh.sources.size() + expanded.sources.size() > 0) {
        round(fresh, expanded, helper);
        Batch spent = expanded;
        expanded = fresh;
        fresh = spent;
        numbering.handOut(fresh, expanded);
      }
    } finally {
      numbering.states.freeze();
    }
    return census();
  }

  private void round(Batch fresh, Batch expanded, Helper helper) {
    if (expanded.failure != null) {
      number(expanded);
    } else if (exploration.threads() > 1 && expanded.successors.size() >= WORTH_A_THREAD) {
      helper.runBoth(() -> expander.expand(fresh), () -> number(expanded));
    } else {
      expander.expand(fresh);
      number(expanded);
    }
  }

  private void number(Batch batch) {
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
      Memory.requireRoom();
    }
  }

  private Census census() {
    int expanded = numbering.expanded();
    for (int state = expanded; state < numbering.found(); state++) {
      states.open(state); // for its nets to be seen
    }
    int truncated = numbering.truncated();
    return new Census(
        numbering.found(),
        numbering.edges() + numbering.emptyRows() + (numbering.found() - expanded),
        numbering.emptyRows() - (truncated >= 0 && truncated < expanded ? 1 : 0),
        codec.netsSeen(),
        truncated >= 0);
  }
}
