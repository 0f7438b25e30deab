package hornet.engine.fast.search;

import hornet.base.Rational;
import hornet.engine.fast.packing.KeyList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Consecutive states on their way to be expanded, and their successors on the way back. */
final class StateBatch {
  /** How many successors and words, together, fill a batch. They fit a core's cache. */
  private static final int FULL = 1 << 16;

  /** The first of these have rows afterwards; the rest go back if the batch fills up. */
  final KeyList sources = new KeyList();

  final KeyList successors = new KeyList();

  /** By successor, if rates are wanted. */
  final List<Rational> rates = new ArrayList<>();

  /** By source, as far as they were expanded: where its successors end. */
  final IntArrayList rowEnds = new IntArrayList();

  /**
   * What went wrong in the first source without a row. It counts once those before are numbered.
   */
  @Nullable RuntimeException failure;

  boolean isFull() {
    return successors.size() + successors.start(successors.size()) >= FULL;
  }

  void clear() {
    sources.clear();
    successors.clear();
    rates.clear();
    rowEnds.clear();
    failure = null;
  }
}
