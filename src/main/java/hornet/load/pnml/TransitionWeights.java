package hornet.load.pnml;

import hornet.base.Rational;
import hornet.load.io.QuotedExcerpts;
import hornet.load.pnml.PnmlDocument.Label;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds each transition's rate wherever its tool keeps one, and what timing is lost with it. */
final class TransitionWeights {
  /** The name under which ProM and pm4py keep stochastic information. */
  static final String STOCHASTIC = "StochasticPetriNet";

  private static final String WOPED = "WoPeD";
  private static final Rational ROUNDING = Rational.of(1, 1_000_000_000_000L);

  private final PnmlNodes nodes;
  private final ImportWarnings findings;

  /** WoPeD's probabilities say nothing if they are all 0. */
  private final boolean hasProbabilities;

  TransitionWeights(PnmlNodes nodes, ImportWarnings findings) {
    this.nodes = nodes;
    this.findings = findings;
    hasProbabilities = probabilities(nodes.arcs).anyMatch(text -> !isZero(text));
    List<PnmlDocument.Transition> transitions = nodes.all(PnmlDocument.Transition.class);
    transitions.stream().filter(TransitionWeights::isTimed).forEach(findings::timingDropped);
    List<PnmlDocument.Transition> immediate =
        transitions.stream().filter(TransitionWeights::isImmediate).toList();
    if (immediate.size() < transitions.size()) {
      immediate.forEach(
          t ->
              findings.warn(
                  t,
                  "immediate transitions lose their priority over timed ones;"
                      + " timing is dropped and only weights are kept, as rates"));
    }
    if (transitions.stream().map(TransitionWeights::priority).distinct().count() > 1) {
      transitions.stream().filter(t -> !isZero(priority(t))).forEach(findings::priorityDropped);
    }
  }

  /** Whether it has a delay that is neither none nor the exponential one of its rate. */
  private static boolean isTimed(PnmlDocument.Transition t) {
    return t.delay != null
        || "true".equals(t.urgent)
        || t.distribution != null
        || Label.text(t.infiniteServer).equals("true")
        || t.tool(WOPED).map(tool -> tool.time).filter(time -> !isZero(time)).isPresent()
        || distribution(t).filter(type -> !type.equalsIgnoreCase("immediate")).isPresent();
  }

  private static boolean isImmediate(PnmlDocument.Transition t) {
    return Label.text(t.timed).equals("false")
        || distribution(t).filter("immediate"::equalsIgnoreCase).isPresent();
  }

  private static Optional<String> distribution(PnmlDocument.Transition t) {
    return t.property(STOCHASTIC, "distributionType");
  }

  private static String priority(PnmlDocument.Transition t) {
    return t.property(STOCHASTIC, "priority").orElse(Label.text(t.priority, t.priorityAttribute));
  }

  private static boolean isZero(String number) {
    return number.strip().matches("0*(\\.0*)?");
  }

  private static Stream<String> probabilities(List<PnmlDocument.Arc> arcs) {
    return arcs.stream().flatMap(arc -> arc.tool(WOPED).map(tool -> tool.probability).stream());
  }

  /** The stated rate or weight, else the product of the probabilities on the arcs, else 1. */
  Rational rateOf(PnmlDocument.Transition t, List<PnmlDocument.Arc> arcs) {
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
  private Rational agreed(PnmlDocument.Transition t, String exact) {
    Rational rate = number(t, exact);
    String weight = stated(t).orElse(exact);
    if (number(t, weight).subtract(rate).abs().compareTo(rate.multiply(ROUNDING)) > 0) {
      findings.error(
          t,
          "%s has the weight %s but the rate %s; remove one of them"
              .formatted(
                  ImportWarnings.quote(t),
                  QuotedExcerpts.quote(weight),
                  QuotedExcerpts.quote(exact)));
    }
    return rate;
  }

  private static Optional<String> stated(PnmlDocument.Transition t) {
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

  private Rational number(PnmlDocument.Transition t, String text) {
    String value =
        nodes.definitions.stream()
            .filter(definition -> text.equals(definition.id) || text.equals(definition.name))
            .map(definition -> definition.expression)
            .findFirst()
            .orElse(text);
    String finding =
        "the rate of " + ImportWarnings.quote(t) + " is " + QuotedExcerpts.quote(value);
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
