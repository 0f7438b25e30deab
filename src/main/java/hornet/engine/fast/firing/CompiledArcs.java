package hornet.engine.fast.firing;

import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.term.CompiledMarking;
import hornet.engine.fast.term.CompiledTerm;
import hornet.engine.fast.term.TermCompiler;
import hornet.model.Expr;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The {@code in} arcs or the {@code out} arcs of a transition. */
final class CompiledArcs {
  /** An arc is the first if no earlier one has its place. */
  private record Arc(
      SystemPlace place,
      boolean isFirst,
      boolean isConstant,
      ToIntFunction<Object[]> times,
      CompiledTerm net,
      @Nullable CompiledMarking marking) {}

  private final Arc[] arcs;

  CompiledArcs(
      List<SystemTransition.Arc> written, TermCompiler compiler, List<Expr.Variable> scope) {
    Set<SystemPlace> seen = new HashSet<>();
    arcs = new Arc[written.size()];
    for (int i = 0; i < arcs.length; i++) {
      SystemTransition.Arc arc = written.get(i);
      arcs[i] =
          new Arc(
              arc.place(),
              seen.add(arc.place()),
              arc.times().isConstant(),
              compiler.compile(arc.times(), scope),
              compiler.compile(arc.net(), scope),
              arc.marking().map(marking -> compiler.compile(marking, scope)).orElse(null));
    }
  }

  /** Their value, in the order in which they are written. */
  ArcAddend[] sum(Object[] frame) {
    ArcAddend[] sum = new ArcAddend[arcs.length];
    int size = 0;
    for (Arc arc : arcs) {
      int times = arc.times.applyAsInt(frame);
      if (times > 0) {
        RatedNet net = arc.net.net(frame);
        int same = arc.isFirst || arc.marking != null ? size : find(sum, size, arc.place, net);
        sum[same] =
            same < size
                ? new ArcAddend(
                    arc.place, net, PlaceWeights.count((long) times + sum[same].times), null)
                : new ArcAddend(
                    arc.place,
                    net,
                    times,
                    arc.marking == null ? null : arc.marking.marks(net, frame));
        size = Math.max(size, same + 1);
      } else if (arc.isConstant && arc.marking == null) {
        arc.net.net(frame); // it must have a value all the same
      }
    }
    return size == sum.length ? sum : Arrays.copyOf(sum, size);
  }

  private static int find(ArcAddend[] sum, int size, SystemPlace place, RatedNet net) {
    int index = 0;
    while (index < size
        && !(sum[index].place.index() == place.index()
            && sum[index].marks == null
            && sum[index].net.equals(net))) {
      index++;
    }
    return index;
  }
}
