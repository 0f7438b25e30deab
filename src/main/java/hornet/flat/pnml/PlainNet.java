package hornet.flat.pnml;

import hornet.base.Rational;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatRate;
import hornet.flat.net.FlatTransition;
import hornet.flat.pnml.ThresholdTests.Threshold;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerms;
import hornet.model.NetLegend;
import hornet.projection.LinearForm;
import hornet.template.SafeComments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.text.StringEscapeUtils;

/**
 * A flat net with ordinary arcs alone. Inhibitor arcs and guards become loops on further places,
 * whose tokens follow from those of the others, so that the reachable markings stay as they are.
 * Nothing can empty a P/T net, so a cut moves a token from {@code running} to {@code truncated}.
 */
final class PlainNet {
  private static final String RUNNING = "running";
  private static final String TRUNCATED = "truncated";

  record Place(String id, String name, List<Rational> initial) {}

  /** The rate is multiplied by the dependence on the marking, if there is one. */
  record Transition(String id, String name, String rate, List<String> dependence) {}

  record Arc(String id, String source, String target, List<Rational> weight) {}

  private record Case(FlatTransition transition, List<Threshold> thresholds) {}

  private final FlatNet net;
  private final NetLegend legend;
  private final Map<LinearForm<FlatPlace>, String> ids = new LinkedHashMap<>();
  private final Map<FlatPlace, List<LinearForm<FlatPlace>>> formsWith = new HashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final List<Transition> transitions = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();

  PlainNet(FlatNet net) {
    this.net = net;
    this.legend = new NetLegend(net.model());
    LinearForm<FlatPlace> initial = LinearForm.of(net.starts().get(0).marking());
    net.places().forEach(place -> declare(LinearForm.unknown(place), initial));
    List<Case> cases = new ArrayList<>();
    Map<FlatCondition, List<List<Threshold>>> known = new HashMap<>();
    for (FlatTransition transition : net.transitions()) {
      known
          .computeIfAbsent(transition.enablingBut(input -> true), c -> ThresholdTests.of(c, net))
          .forEach(thresholds -> cases.add(new Case(transition, thresholds)));
    }
    cases.forEach(c -> c.thresholds.forEach(threshold -> declare(threshold.form(), initial)));
    if (net.cuts()) {
      places.add(new Place(RUNNING, RUNNING, List.of(Rational.ONE)));
      places.add(new Place(TRUNCATED, TRUNCATED, List.of()));
    }
    cases.forEach(this::add);
  }

  private void declare(LinearForm<FlatPlace> form, LinearForm<FlatPlace> initial) {
    String id = "p" + (ids.size() + 1);
    if (ids.putIfAbsent(form, id) == null) {
      Rational tokens = form.constant().add(initial.dot(form));
      places.add(new Place(id, xml(describe(form)), unless(Rational.ZERO, tokens)));
      for (FlatPlace place : form.weights().keySet()) {
        formsWith.computeIfAbsent(place, unused -> new ArrayList<>()).add(form);
      }
    }
  }

  private String describe(LinearForm<FlatPlace> form) {
    List<FlatPlace> parts = List.copyOf(form.weights().keySet());
    if (form.equals(LinearForm.unknown(parts.get(0)))) {
      return parts.get(0).describe(legend);
    }
    StringBuilder text = new StringBuilder(form.constant().toString());
    form.weights()
        .forEach(
            (place, weight) ->
                text.append(weight.signum() < 0 ? " - " : " + ")
                    .append(weight.abs().equals(Rational.ONE) ? "" : weight.abs() + "*")
                    .append('#')
                    .append(id(place)));
    return text.toString();
  }

  private void add(Case c) {
    FlatTransition flat = c.transition;
    String id = "t" + (transitions.size() + 1);
    String name = flat.event().describe(legend) + (flat.cuts() ? ", cut" : "");
    FlatRate rate = flat.rate();
    transitions.add(
        new Transition(
            id,
            xml(name),
            FlatTerms.coefficient(rate.term()).toReadableString(),
            dependence(rate)));
    LinearForm<FlatPlace> effect = LinearForm.of(flat.output()).minus(LinearForm.of(flat.input()));
    Map<LinearForm<FlatPlace>, Rational> taken = new LinkedHashMap<>();
    flat.input()
        .forEach((place, count) -> taken.put(LinearForm.unknown(place), Rational.of(count)));
    for (FlatPlace place : effect.weights().keySet()) {
      for (LinearForm<FlatPlace> form : formsWith.getOrDefault(place, List.of())) {
        taken.merge(form, form.dot(effect).negate().max(Rational.ZERO), Rational::max);
      }
    }
    c.thresholds.forEach(
        threshold -> taken.merge(threshold.form(), threshold.atLeast(), Rational::max));
    taken.forEach((form, tokens) -> connect(id(form), id, tokens));
    taken.forEach((form, tokens) -> connect(id, id(form), tokens.add(form.dot(effect))));
    if (net.cuts()) {
      connect(RUNNING, id, Rational.ONE);
      connect(id, flat.cuts() ? TRUNCATED : RUNNING, Rational.ONE);
    }
  }

  private void connect(String source, String target, Rational weight) {
    if (weight.signum() > 0) {
      arcs.add(new Arc("a" + (arcs.size() + 1), source, target, unless(Rational.ONE, weight)));
    }
  }

  private List<String> dependence(FlatRate rate) {
    return rate.isConstant()
        ? List.of()
        : List.of(xml(FlatTerms.withoutCoefficient(rate.term()).accept(new TermText(this::id))));
  }

  private String id(FlatPlace place) {
    return id(LinearForm.unknown(place));
  }

  private String id(LinearForm<FlatPlace> form) {
    return Objects.requireNonNull(ids.get(form));
  }

  private static List<Rational> unless(Rational usual, Rational number) {
    return number.equals(usual) ? List.of() : List.of(number);
  }

  private static String xml(String text) {
    return StringEscapeUtils.escapeXml10(SafeComments.line(text));
  }

  String name() {
    return xml(net.model().name());
  }

  boolean isProjection() {
    return net.model().isProjection();
  }

  List<Place> places() {
    return places;
  }

  List<Transition> transitions() {
    return transitions;
  }

  List<Arc> arcs() {
    return arcs;
  }

  /** The nets that the model gives no name. */
  List<String> nets() {
    return legend.lines().stream().map(PlainNet::xml).toList();
  }
}
