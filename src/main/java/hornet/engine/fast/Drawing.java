package hornet.engine.fast;

import hornet.base.Rational;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A drawn net in which variables affect rates alone, so that a {@link Pattern} can build it. */
final class Drawing {
  private Drawing() {}

  /** Empty if the drawing has twins, or no value. Its weights must be constant. */
  static Optional<Term> compile(Expr.Drawing drawing, Term[] rates, Interpreter interpreter) {
    return Pattern.of(() -> interpreter.closedNet(withSerials(drawing)), interpreter)
        .map(
            pattern ->
                frame -> {
                  Object[] values = Term.values(rates, frame);
                  return pattern.fill(i -> (Rational) values[i]);
                });
  }

  private static Expr withSerials(Expr.Drawing drawing) {
    List<DrawnTransition> probes = new ArrayList<>();
    for (DrawnTransition t : drawing.transitions()) {
      Expr serial = Expr.number(Shape.serial(probes.size()));
      probes.add(
          new DrawnTransition(t.name(), t.pre(), t.post(), t.channel(), serial, t.position()));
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
