package hornet.engine.fast.term;

import hornet.engine.fast.net.NetShape;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.state.EqualTokens;
import hornet.model.Expr;
import hornet.model.MarkingTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The marks that an {@code out} arc gives a token. Whatever is wrong with them, the evaluator
 * tells.
 */
public final class CompiledMarking {
  /** Marks on a place or, if there is a token, the marks of that. */
  private record Addend(
      int sign, ToIntFunction<Object[]> times, String name, @Nullable CompiledTerm token) {}

  private final MarkingTerm term;
  private final List<Expr.Variable> scope;
  private final EvaluatorFallback interpreter;
  private final List<Addend> addends = new ArrayList<>();

  CompiledMarking(
      MarkingTerm term,
      List<Expr.Variable> scope,
      TermCompiler compiler,
      EvaluatorFallback interpreter) {
    this.term = term;
    this.scope = scope;
    this.interpreter = interpreter;
    for (MarkingTerm.Addend addend : term.addends()) {
      int sign = addend.isSubtracted() ? -1 : 1;
      ToIntFunction<Object[]> times = compiler.compile(addend.times(), scope);
      addends.add(
          addend instanceof MarkingTerm.OfToken marks
              ? new Addend(
                  sign, times, marks.token().name(), compiler.compile(marks.token(), scope))
              : new Addend(sign, times, ((MarkingTerm.OnPlace) addend).place(), null));
    }
  }

  /** The marks for a token of the net. Nobody may write to them. */
  public int[] marks(RatedNet net, Object[] frame) {
    CompiledTerm alone = term.isWritten() ? null : addends.get(0).token;
    if (alone != null && alone.token(frame).net.shape.places == net.shape.places) {
      return alone.token(frame).marks;
    }
    long[] totals = new long[net.shape.places()];
    boolean isPlain = true;
    for (int i = 0; isPlain && i < addends.size(); i++) {
      isPlain = add(addends.get(i), net.shape, frame, totals);
    }
    int[] marks = new int[totals.length];
    for (int place = 0; place < marks.length; place++) {
      marks[place] = (int) totals[place];
      isPlain &= totals[place] >= 0;
    }
    return isPlain ? marks : interpreter.marks(term, net, scope, frame);
  }

  private static boolean add(Addend addend, NetShape shape, Object[] frame, long[] totals) {
    long times = (long) addend.sign * addend.times.applyAsInt(frame);
    if (addend.token == null) {
      return add(shape.resolve(addend.name), times, totals);
    }
    EqualTokens token = addend.token.token(frame);
    NetShape own = token.net.shape;
    boolean isPlain = shape.resolve(addend.name) < 0;
    for (int place = 0; isPlain && place < token.marks.length; place++) {
      if (token.marks[place] > 0) {
        int target =
            own.places == shape.places ? place : shape.place(own.skeleton.places().get(place));
        isPlain = add(target, times * token.marks[place], totals);
      }
    }
    return isPlain;
  }

  /** False if the net lacks the place, or the total leaves the range of ints. */
  private static boolean add(int place, long amount, long[] totals) {
    if (place < 0) {
      return amount == 0;
    }
    totals[place] += amount;
    return totals[place] == (int) totals[place];
  }
}
