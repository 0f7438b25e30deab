package hornet.chain.linear;

import hornet.base.Rational;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** The steps of an {@link GthElimination}, to be replayed on any constants: an LU factorisation. */
final class LuFactors<T> {
  private final SubtractionFreeArithmetic<T> arithmetic;
  private final T one;
  private final IntArrayList order = new IntArrayList();
  private final List<T> inversePivots = new ArrayList<>();

  /** For each step, the share of the removed state's constant that its sources take over. */
  private final Triangle shares = new Triangle();

  /** For each step, the rates from the removed state to those that were left. */
  private final Triangle rates = new Triangle();

  private final class Triangle {
    final IntArrayList starts = new IntArrayList();
    final IntArrayList states = new IntArrayList();
    final List<T> values = new ArrayList<>();

    int end(int step) {
      return step + 1 < starts.size() ? starts.getInt(step + 1) : states.size();
    }
  }

  LuFactors(SubtractionFreeArithmetic<T> arithmetic) {
    this.arithmetic = arithmetic;
    this.one = arithmetic.of(Rational.ONE);
  }

  /** Begins a step, and returns the inverse of its pivot. */
  T addPivot(int state, T pivot, int[] targets, List<T> row) {
    T inverse = arithmetic.divide(one, pivot);
    order.add(state);
    inversePivots.add(inverse);
    shares.starts.add(shares.states.size());
    rates.starts.add(rates.states.size());
    rates.states.addElements(rates.states.size(), targets);
    rates.values.addAll(row);
    return inverse;
  }

  void addShare(int source, T share) {
    shares.states.add(source);
    shares.values.add(share);
  }

  /** How many numbers they hold. */
  long size() {
    return (long) order.size() + shares.states.size() + rates.states.size();
  }

  List<T> solve(List<T> constants) {
    List<T> x = new ArrayList<>(constants);
    for (int step = 0; step < order.size(); step++) {
      T constant = x.get(order.getInt(step));
      for (int i = shares.starts.getInt(step), end = shares.end(step); i < end; i++) {
        int source = shares.states.getInt(i);
        T taken = arithmetic.multiply(shares.values.get(i), constant);
        x.set(source, arithmetic.add(x.get(source), taken));
      }
    }
    for (int step = order.size() - 1; step >= 0; step--) {
      T sum = x.get(order.getInt(step));
      for (int i = rates.starts.getInt(step), end = rates.end(step); i < end; i++) {
        T onward = arithmetic.multiply(rates.values.get(i), x.get(rates.states.getInt(i)));
        sum = arithmetic.add(sum, onward);
      }
      x.set(order.getInt(step), arithmetic.multiply(sum, inversePivots.get(step)));
    }
    return x;
  }
}
