package hornet.backend.prism.language;

import static java.util.stream.Collectors.joining;

import hornet.base.Rational;
import hornet.engine.Event;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.model.NetLegend;
import hornet.template.SafeComments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a flat transition needs and does, in terms of the variables, in either time. */
record GuardsAndUpdates(
    FlatNet net,
    PrismVariables variables,
    PrismTermPrinter printer,
    PrismTermPrinter ratePrinter,
    NetLegend legend) {
  /** The conditions, outside the truncated state. */
  PrismExpression untruncated(List<PrismExpression> conditions) {
    List<PrismExpression> parts = new ArrayList<>(net.cuts() ? List.of(truncatedIs(0)) : List.of());
    conditions.stream().filter(part -> !part.text().equals("true")).forEach(parts::add);
    return PrismExpression.all(parts);
  }

  PrismExpression untruncated(FlatCondition condition) {
    return untruncated(List.of(printer.print(variables.ranges().simplify(condition))));
  }

  PrismExpression isTruncated() {
    return net.cuts() ? truncatedIs(1) : PrismExpression.name("false");
  }

  private static PrismExpression truncatedIs(int value) {
    return PrismExpression.name(PrismVariables.TRUNCATED)
        .compared("=", PrismExpression.number(Rational.of(value)));
  }

  String update(FlatTransition transition) {
    Map<String, String> values = new LinkedHashMap<>();
    if (transition.cuts()) {
      variables.all().forEach(variable -> values.put(variable.name(), "0"));
      values.put(PrismVariables.TRUNCATED, "1");
    }
    for (FlatPlace place : PrismVariables.changedBy(transition)) {
      String name = variables.name(place);
      int effect = transition.effectOn(place);
      if (!variables.isAlternative(place)) {
        values.put(name, moved(name, effect, net.capacity(place)));
      } else if (effect > 0) {
        values.put(name, Integer.toString(variables.number(place)));
      } else {
        values.putIfAbsent(name, "0");
      }
    }
    return values.isEmpty()
        ? "true"
        : values.entrySet().stream()
            .map(value -> "(" + value.getKey() + "'=" + value.getValue() + ")")
            .collect(joining(" & "));
  }

  /** No reachable state passes the capacity, but PRISM's symbolic engines check the others too. */
  private static String moved(String variable, int effect, int capacity) {
    if (Math.abs(effect) == capacity) {
      return Integer.toString(Math.max(0, effect));
    }
    return effect < 0
        ? variable + effect
        : "min(" + variable + "," + (capacity - effect) + ")+" + effect;
  }

  /** The name of the system transition or, if it fires by itself, of the object transition. */
  static String name(FlatTransition transition) {
    return transition.event() instanceof Event.OfSystem system
        ? system.transition().name()
        : ((Event.OfObject) transition.event()).transition().name();
  }

  String describe(FlatTransition transition) {
    return SafeComments.line(transition.event().describe(legend));
  }
}
