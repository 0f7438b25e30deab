package hornet.report;

import hornet.analysis.ModelDiagnosis;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Each system transition's rate and complexity, and the proved bounds of the places. */
public final class CheckReport {
  private CheckReport() {}

  public static String text(ModelDiagnosis inspection) {
    return transitions(inspection.model()) + "\n" + places(inspection);
  }

  private static TextTable places(ModelDiagnosis inspection) {
    List<List<String>> rows = new ArrayList<>();
    for (SystemPlace place : inspection.model().places()) {
      Long most = inspection.mostTokens().get(place);
      rows.add(List.of(place.name(), most == null ? "no bound proved" : "at most " + most));
    }
    return TextTable.of(List.of("place", "tokens"), rows);
  }

  private static TextTable transitions(Model model) {
    return TextTable.of(
        List.of("transition", "complexity", "rate"),
        model.transitions().stream()
            .map(t -> List.of(t.name(), Integer.toString(t.complexity()), rate(model, t)))
            .toList());
  }

  public static String json(ModelDiagnosis inspection) {
    return JsonWriter.object(
        json -> {
          json.writeObjectFieldStart("complexity");
          for (SystemTransition transition : inspection.model().transitions()) {
            json.writeNumberField(transition.name(), transition.complexity());
          }
          json.writeEndObject();
          json.writeObjectFieldStart("bounds");
          for (Map.Entry<SystemPlace, Long> bound : inspection.mostTokens().entrySet()) {
            json.writeNumberField(bound.getKey().name(), bound.getValue());
          }
          json.writeEndObject();
        });
  }

  private static String rate(Model model, SystemTransition transition) {
    Expr rate = model.rateOf(transition);
    if (!rate.isConstant()) {
      return rate.readsState() ? "depends on the state" : "depends on the binding";
    }
    try {
      return new TermEvaluator().number(rate, VariableBinding.EMPTY).toReadableString();
    } catch (UndefinedException e) {
      return "none: " + e.diagnostic().message();
    }
  }
}
