package hornet.chain.stepwise;

import hornet.chain.numeric.WideFloat;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Notes down a few rows of a sequence of powers, so that questions with other horizons share one
 * pass over the matrix. A replay gives the numbers and the work of a first run, so no answer or
 * refusal depends on what was asked before.
 */
final class PowerRecording {
  /** Past so many entries the recording ends, and a later replay starts the sequence anew. */
  private static final int MOST_ENTRIES = 1 << 21;

  private final DoublePowers powers;
  private final IntList rows;
  private final DoubleArrayList entries = new DoubleArrayList();
  private final LongArrayList work = new LongArrayList();
  private final List<PowerSequence.Bracket> brackets = new ArrayList<>();
  private boolean isWhole = true;

  PowerRecording(DoublePowers powers, IntList rows) {
    this.powers = powers;
    this.rows = rows;
    note();
  }

  /** Whether it still holds every step that was taken. */
  boolean canReplay() {
    return isWhole;
  }

  private void note() {
    rows.forEach((int row) -> entries.add(powers.entryInUnits(row)));
    if (work.size() % PowerSequence.STEPS_PER_BRACKET == 0) {
      brackets.add(powers.bracket());
    }
  }

  /** The sequence from its start, as far as the recorded rows go. */
  PowerSequence replay() {
    return new PowerSequence() {
      private int step;

      @Override
      public long step() {
        if (step == work.size() && entries.size() >= MOST_ENTRIES) {
          isWhole = false;
          return powers.step();
        }
        if (step == work.size()) {
          work.add(powers.step());
          note();
        }
        return work.getLong(step++);
      }

      @Override
      public WideFloat entry(int row) {
        return isWhole
            ? powers.unit().multiply(entries.getDouble(step * rows.size() + rows.indexOf(row)))
            : powers.entry(row);
      }

      @Override
      public Bracket bracket() {
        return isWhole ? brackets.get(step / STEPS_PER_BRACKET) : powers.bracket();
      }

      @Override
      public double errorPerStep() {
        return powers.errorPerStep();
      }
    };
  }
}
