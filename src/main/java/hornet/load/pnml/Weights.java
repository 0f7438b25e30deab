package hornet.load.pnml;

import hornet.base.Rational;
import hornet.load.io.Words;
import hornet.load.pnml.Pnml.Label;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds each transition's rate wherever its tool keeps one, and what timing is lost with it. */
final class Weights {
  /** The name under which ProM and pm4py keep stochastic information. */
  static final String STOCHASTIC = "StochasticPetriNet";

  private static final String WOPED = "WoPeD";
  private static final Rational ROUNDING = Rational.of(1, 1_000_000_000_000L);

  private final Nodes nodes;
  private final Findings findings;

  /** WoPeD's probabilities say nothing if they are all 0. */
  private final boolean hasProbabilities;

  Weights(Nodes nodes, Findings findings) {
    this.nodes = nodes;
    this.findings = findings;
    hasProbabilities = probabilities(nodes.arcs).anyMatch(text -> !isZero(text));
    List<Pnml.Transition> transitions = nodes.all(Pnml.Transition.class);
    transitions.stream().filter(Weights::isTimed).forEach(findings::timingDropped);
    List<Pnml.Transition> immediate = transitions.stream().filter(Weights::isImmediate).toList();
    if (immediate.size() < transitions.size()) {
      immediate.forEach(
          t ->
              findings.warn(
                  t,
                  "immediate transitions lose their priority over timed ones;"
                      + " timing is dropped and only weights are kept, as rates"));
    }
    if (transitions.stream().map(Weights::priority).distinct().count() > 1) {
      transitions.stream().filter(t -> !isZero(priority(t))).forEach(findings::priorityDropped);
    }
  }

  /** Whether it has a delay that is neither none nor the exponential one of its rate. */
  private static boolean isTimed(Pnml.Transition t) {
    return t.delay != null
        || "true".equals(t.urgent)
        || t.distribution != null
        || Label.text(t.infiniteServer).equals("true")
        || t.tool(WOPED).map(tool -> tool.time).filter(time -> !isZero(time)).isPresent()
        || distribution(t).filter(type -> !type.equalsIgnoreCase("immediate")).isPresent();
  }

  private static boolean isImmediate(Pnml.Transition t) {
    return Label.text(t.timed).equals("false")
        || distribution(t).filter("immediate"::equalsIgnoreCase).isPresent();
  }

  private static Optional<String> distribution(Pnml.Transition t) {
    return t.property(STOCHASTIC, "distributionType");
  }

  private static String priority(Pnml.Transition t) {
    return t.property(STOCHASTIC, "priority").orElse(Label.text(t.priority, t.priorityAttribute));
  }

  private static boolean isZero(String number) {
    return number.strip().matches("0*(\\.0*)?");
  }

  private static Stream<String> probabilities(List<Pnml.Arc> arcs) {
    return arcs.stream().flatMap(arc -> arc.tool(WOPED).map(tool -> tool.probability).stream());
  }

  /** The stated rate or weight, else the product of the probabilities on the arcs, else 1. */
  Rational rateOf(Pnml.Transition t, List<Pnml.Arc> arcs) {
    Optional<String> exact = t.property(PnmlWriter.TOOL, "rate");
    if (t.property(PnmlWriter.TOOL, "times").isPresent()) {
      findings.warn(
          t, "rates that depend on the marking are dropped; only constant factors are kept");
    }
    if (exact.isPresent()) {
      return agreed(t, exact.get());
    }
    Stream<String> factors = hasProbabilities ? probabilities(arcs) : Stream.empty();
    Rational rate =
        stated(t)
            .map(Stream::of)
            .orElse(factors)
            .map(text -> number(t, text))
            .reduce(Rational.ONE, Rational::multiply);
    if (rate.signum() == 0) {
      findings.warn(t, "a transition of weight 0 never fires");
    }
    return rate;
  }

  /** We write a rate twice, and someone may since have edited only one of the two. */
  private Rational agreed(Pnml.Transition t, String exact) {
    Rational rate = number(t, exact);
    String weight = stated(t).orElse(exact);
    if (number(t, weight).subtract(rate).abs().compareTo(rate.multiply(ROUNDING)) > 0) {
      findings.error(
          t,
          "%s has the weight %s but the rate %s; remove one of them"
              .formatted(Findings.quote(t), Words.quote(weight), Words.quote(exact)));
    }
    return rate;
  }

  private static Optional<String> stated(Pnml.Transition t) {
    Stream<String> ofTools =
        t.toolspecific.stream()
            .flatMap(tool -> Stream.of(tool.rate, tool.weight))
            .filter(Objects::nonNull);
    return t.property(STOCHASTIC, "weight")
        .or(
            () ->
                Stream.concat(Stream.of(Label.text(t.rate, t.weight)), ofTools)
                    .filter(text -> !text.isBlank())
                    .findFirst());
  }

  private Rational number(Pnml.Transition t, String text) {
    String value =
        nodes.definitions.stream()
            .filter(definition -> text.equals(definition.id) || text.equals(definition.name))
            .map(definition -> definition.expression)
            .findFirst()
            .orElse(text);
    String finding = "the rate of " + Findings.quote(t) + " is " + Words.quote(value);
    try {
      Rational rate = Rational.parse(value);
      if (rate.signum() < 0) {
        findings.error(t, finding + ", which is negative");
      }
      return rate;
    } catch (NumberFormatException e) {
      String hint =
          value.contains("#")
              ? "rates that depend on the marking have no counterpart in an eHornet"
              : "write a number such as 0.25";
      findings.error(t, finding + "; " + hint);
      return Rational.ONE;
    }
  }
}
