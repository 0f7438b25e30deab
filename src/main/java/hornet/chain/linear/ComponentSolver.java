package hornet.chain.linear;

import hornet.chain.graph.ComponentMatrix;
import java.util.List;
import java.util.function.IntFunction;

/** Solves the equations of one component. Vectors go by the states' indices in their block. */
interface ComponentSolver<T> extends SubtractionFreeArithmetic<T> {
  /** The solution for an open block, which may be asked for the block's entries only. */
  IntFunction<T> solve(ComponentMatrix block, List<T> constants);

  /** The long-run ratio, in a closed block, of what is earned to the time that passes. */
  T gain(ComponentMatrix block, IntFunction<T> earned, IntFunction<T> elapsed);
}
