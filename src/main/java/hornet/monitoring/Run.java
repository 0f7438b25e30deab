package hornet.monitoring;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A firing sequence. Runs share their prefixes. */
final class Run {
  /** A firing, and the options of its {@link Cluster} that were enabled with it. */
  record Step(int transition, BitSet situation) {}

  private final Marking end;
  private final @Nullable Run prefix;
  private final List<Step> steps;
  private final long length;

  /** A hash of how often each transition fires, whatever the order. */
  private final long signature;

  private final boolean tied;

  private Run(
      Marking end,
      @Nullable Run prefix,
      List<Step> steps,
      long length,
      long signature,
      boolean tied) {
    this.end = end;
    this.prefix = prefix;
    this.steps = steps;
    this.length = length;
    this.signature = signature;
    this.tied = tied;
  }

  static Run at(Marking start) {
    return new Run(start, null, List.of(), 0, 0, false);
  }

  Run then(Step step, Marking next) {
    List<Step> longer = new ArrayList<>(steps);
    longer.add(step);
    long hash = HashCommon.murmurHash3(step.transition + 1L);
    return new Run(next, prefix, longer, length + 1, signature + hash, tied);
  }

  /** This run and then a move: a run from its end that was made step by step. */
  Run then(Run move) {
    return new Run(
        move.end,
        this,
        move.steps,
        length + move.length,
        signature + move.signature,
        tied || move.tied);
  }

  /** The shorter of two explanations; of equally long ones, the first. */
  static Run better(Run a, Run b) {
    if (a.length != b.length) {
      return a.length < b.length ? a : b;
    }
    boolean tied = a.tied || b.tied || a.signature != b.signature;
    return new Run(a.end, a.prefix, a.steps, a.length, a.signature, tied);
  }

  Marking end() {
    return end;
  }

  /** Whether other transitions would have explained the same events equally well. */
  boolean isTied() {
    return tied;
  }

  /** Visits every step, in no particular order. */
  void forEachStep(Consumer<Step> action) {
    for (Run run = this; run != null; run = run.prefix) {
      run.steps.forEach(action);
    }
  }
}
