package hornet.engine.fast.term;

import hornet.base.Rational;
import hornet.engine.fast.net.NetShape;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A drawn net in which variables affect rates alone, so that a {@link NetBuildingPlan} can build
 * it.
 */
final class RateParametricNet {
  private RateParametricNet() {}

  /** Empty if the drawing has twins, or no value. All its other terms must be constant. */
  static Optional<CompiledTerm> compile(
      Expr.Drawing drawing, CompiledTerm[] rates, EvaluatorFallback interpreter) {
    return NetBuildingPlan.of(() -> interpreter.closedNet(withSerials(drawing)), interpreter)
        .map(
            pattern ->
                frame -> {
                  Object[] values = CompiledTerm.values(rates, frame);
                  return pattern.fill(i -> (Rational) values[i]);
                });
  }

  private static Expr withSerials(Expr.Drawing drawing) {
    List<DrawnTransition> probes = new ArrayList<>();
    for (DrawnTransition t : drawing.transitions()) {
      Expr serial = Expr.number(NetShape.serial(probes.size()));
      probes.add(t.withRate(serial));
    }
    return new Expr.Drawing(
        drawing.kind(),
        drawing.places(),
        probes,
        drawing.source(),
        drawing.sink(),
        drawing.position());
  }
}
