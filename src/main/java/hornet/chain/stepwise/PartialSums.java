package hornet.chain.stepwise;

import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * For some rows of a {@link PowerSequence}, the sum over the steps n so far of the chance of n
 * times what n steps give: the entry at n or, if cumulative, the entries before it.
 */
interface PartialSums {
  /** Takes in the current vector, and returns the work that it took. */
  long add(WideFloat chance);

  /** For one of the rows, by its position among them. */
  WideFloat sum(int position);

  /** The sum of a row's entries so far, if cumulative. */
  WideFloat earned(int position);

  /** Bounds the relative error that one addition makes. */
  double errorPerStep();

  /** Bounds what underflow has taken from a sum. */
  WideFloat lost();

  /** In wide numbers, which suits a few rows. */
  final class Wide implements PartialSums {
    private final PowerSequence powers;
    private final IntList rows;
    private final boolean isCumulative;
    private final WideFloat[] sums;
    private final WideFloat[] earned;

    Wide(PowerSequence powers, IntList rows, boolean isCumulative) {
      this.powers = powers;
      this.rows = rows;
      this.isCumulative = isCumulative;
      this.sums = new WideFloat[rows.size()];
      Arrays.fill(sums, WideFloat.ZERO);
      this.earned = sums.clone();
    }

    @Override
    public long add(WideFloat chance) {
      for (int i = 0; i < sums.length; i++) {
        WideFloat entry = powers.entry(rows.getInt(i));
        sums[i] = sums[i].add(chance.multiply(isCumulative ? earned[i] : entry));
        earned[i] = earned[i].add(entry);
      }
      return 2L * WorkBudget.WIDE_COST * sums.length;
    }

    @Override
    public WideFloat sum(int position) {
      return sums[position];
    }

    @Override
    public WideFloat earned(int position) {
      return earned[position];
    }

    @Override
    public double errorPerStep() {
      return 4 * WideFloat.ROUNDING;
    }

    @Override
    public WideFloat lost() {
      return WideFloat.ZERO;
    }
  }
}
