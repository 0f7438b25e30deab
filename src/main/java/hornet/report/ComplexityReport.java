package hornet.report;

import hornet.model.Binding;
import hornet.model.Evaluator;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.SystemTransition;
import hornet.model.UndefinedException;
import java.util.List;

/** Each system transition's rate and transformation complexity. */
public final class ComplexityReport {
  private ComplexityReport() {}

  public static Table table(Model model) {
    return Table.of(
        List.of("transition", "complexity", "rate"),
        model.transitions().stream()
            .map(t -> List.of(t.name(), Integer.toString(t.complexity()), rate(model, t)))
            .toList());
  }

  public static String json(Model model) {
    return Json.object(
        json -> {
          json.writeObjectFieldStart("complexity");
          for (SystemTransition transition : model.transitions()) {
            json.writeNumberField(transition.name(), transition.complexity());
          }
          json.writeEndObject();
        });
  }

  private static String rate(Model model, SystemTransition transition) {
    Expr rate = model.rateOf(transition);
    if (rate.subterms().anyMatch(Expr.Variable.class::isInstance)) {
      return "depends on the binding";
    }
    try {
      return new Evaluator().number(rate, Binding.EMPTY).toReadableString();
    } catch (UndefinedException e) {
      return "none: " + e.diagnostic().message();
    }
  }
}
