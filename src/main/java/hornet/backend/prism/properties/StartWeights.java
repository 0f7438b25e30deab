package hornet.backend.prism.properties;

import static java.util.Comparator.comparing;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.base.Rational;
import hornet.template.IdentifierScope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * PRISM has initial states, but no initial distribution. So each probability with which the chain
 * may start in a state gets a label for those states, and a query is summed over them, weighted.
 */
public final class StartWeights {
  /** PRISM's own label for the initial states. */
  private static final String INITIAL = "init";

  /** A probability with the constants at their values, and as PRISM is to compute it. */
  public record Weight(Rational value, PrismExpression term) {}

  private final int states;
  private final Map<String, Weight> labels = new LinkedHashMap<>();

  /** One weight for each initial state. */
  StartWeights(List<Weight> weights, IdentifierScope names) {
    this.states = weights.size();
    List<Weight> distinct = weights.stream().distinct().sorted(comparing(Weight::value)).toList();
    for (Weight weight : distinct) {
      labels.put(
          distinct.size() == 1 ? INITIAL : names.fresh("start " + (labels.size() + 1)), weight);
    }
  }

  /** Each initial state has one of these labels, and no other state has any. */
  public Map<String, Weight> all() {
    return Collections.unmodifiableMap(labels);
  }

  /** The labels that the export must define. */
  public Map<String, Weight> defined() {
    return labels.size() == 1 ? Map.of() : all();
  }

  boolean isDistribution() {
    return states > 1;
  }

  /** The weighted mean of a number over the initial states. */
  PrismExpression mean(PrismExpression value) {
    if (labels.size() == 1) {
      return states == 1 ? value : StateFormulas.filter("avg", value, quoted(INITIAL));
    }
    List<PrismExpression> cases = new ArrayList<>();
    labels.forEach(
        (label, weight) ->
            cases.add(
                PrismExpression.choice(quoted(label), weight.term, PrismExpression.number(0))));
    PrismExpression weighted = PrismExpression.product(List.of(PrismExpression.sum(cases), value));
    return StateFormulas.filter("sum", weighted, quoted(INITIAL));
  }

  /** A number that is the same in all states, of which PRISM would else print the range. */
  PrismExpression once(PrismExpression value) {
    boolean isFilter =
        value.level() == PrismExpression.Level.ATOM && value.text().startsWith("filter(");
    return states == 1 || isFilter ? value : StateFormulas.filter("max", value, quoted(INITIAL));
  }

  static PrismExpression quoted(String label) {
    return PrismExpression.name('"' + label + '"');
  }
}
