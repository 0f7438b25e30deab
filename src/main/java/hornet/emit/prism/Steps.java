package hornet.emit.prism;

import static java.util.stream.Collectors.joining;

import hornet.base.Rational;
import hornet.emit.Comments;
import hornet.engine.Event;
import hornet.flat.Condition;
import hornet.flat.FlatNet;
import hornet.flat.FlatPlace;
import hornet.flat.FlatTransition;
import hornet.model.Legend;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a flat transition needs and does, in terms of the variables, in either time. */
record Steps(
    FlatNet net, Variables variables, Printer printer, Printer ratePrinter, Legend legend) {
  /** The conditions, outside the truncated state. */
  Text untruncated(List<Text> conditions) {
    List<Text> parts = new ArrayList<>(net.cuts() ? List.of(truncatedIs(0)) : List.of());
    conditions.stream().filter(part -> !part.text().equals("true")).forEach(parts::add);
    return Text.all(parts);
  }

  Text untruncated(Condition condition) {
    return untruncated(List.of(printer.print(variables.ranges().simplify(condition))));
  }

  Text isTruncated() {
    return net.cuts() ? truncatedIs(1) : Text.name("false");
  }

  private static Text truncatedIs(int value) {
    return Text.name(Variables.TRUNCATED).compared("=", Text.number(Rational.of(value)));
  }

  String update(FlatTransition transition) {
    Map<String, String> values = new LinkedHashMap<>();
    if (transition.cuts()) {
      variables.all().forEach(variable -> values.put(variable.name(), "0"));
      values.put(Variables.TRUNCATED, "1");
    }
    for (FlatPlace place : Variables.changedBy(transition)) {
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
    return Comments.line(transition.event().describe(legend));
  }
}
