package hornet.monitoring;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A firing sequence. Runs share their prefixes. */
final class FiringSequence {
  /** A firing, and the options of its {@link ConflictCluster} that were enabled with it. */
  record Step(int transition, BitSet situation) {}

  private final WorkflowMarking end;
  private final @Nullable FiringSequence prefix;
  private final List<Step> steps;
  private final long length;

  /** A hash of how often each transition fires, whatever the order. */
  private final long signature;

  private final boolean tied;

  private FiringSequence(
      WorkflowMarking end,
      @Nullable FiringSequence prefix,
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

  static FiringSequence at(WorkflowMarking start) {
    return new FiringSequence(start, null, List.of(), 0, 0, false);
  }

  FiringSequence then(Step step, WorkflowMarking next) {
    List<Step> longer = new ArrayList<>(steps);
    longer.add(step);
    long hash = HashCommon.murmurHash3(step.transition + 1L);
    return new FiringSequence(next, prefix, longer, length + 1, signature + hash, tied);
  }

  /** This run and then a move: a run from its end that was made step by step. */
  FiringSequence then(FiringSequence move) {
    return new FiringSequence(
        move.end,
        this,
        move.steps,
        length + move.length,
        signature + move.signature,
        tied || move.tied);
  }

  /** The shorter of two explanations; of equally long ones, the first. */
  static FiringSequence better(FiringSequence a, FiringSequence b) {
    if (a.length != b.length) {
      return a.length < b.length ? a : b;
    }
    boolean tied = a.tied || b.tied || a.signature != b.signature;
    return new FiringSequence(a.end, a.prefix, a.steps, a.length, a.signature, tied);
  }

  WorkflowMarking end() {
    return end;
  }

  /** Whether other transitions would have explained the same events equally well. */
  boolean isTied() {
    return tied;
  }

  /** Visits every step, in no particular order. */
  void forEachStep(Consumer<Step> action) {
    for (FiringSequence run = this; run != null; run = run.prefix) {
      run.steps.forEach(action);
    }
  }
}
