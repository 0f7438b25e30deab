package hornet.load.pnml;

import hornet.base.Rational;
import hornet.load.gspn.ImportFindings;
import hornet.load.gspn.ImportedGspn.RateOrigin;
import hornet.load.gspn.ImportedGspn.Timing;
import hornet.load.gspn.SyntaxTerms;
import hornet.load.io.QuotedExcerpts;
import hornet.load.pnml.PnmlDocument.Label;
import hornet.load.pnml.StatedDelays.Delay;
import hornet.load.pnml.StatedDelays.Exponential;
import hornet.load.pnml.StatedDelays.General;
import hornet.load.pnml.StatedDelays.Plain;
import hornet.load.syntax.TermSyntax;
import hornet.model.Operator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decides when each transition fires. A file with exponential delays, and no others but immediate
 * ones, is a GSPN. In any other file there is no race to read, and weights are taken as rates.
 */
final class TransitionTimings {
  static final String PRIORITIES_DROPPED =
      "priorities are dropped and only weights are kept, so more firings may be possible";

  private static final String TIMING_DROPPED =
      "timing is dropped and only weights are kept, as rates";
  private static final String ANY_AGE = "[0,inf)";

  /** TAPAAL's weight that goes before all others. */
  private static final String INFINITE = "inf";

  private static final Rational ROUNDING = Rational.of(1, 1_000_000_000_000L);

  private final PipeScope scope;
  private final ImportFindings findings;
  private final Map<PnmlDocument.Transition, Delay> delays = new LinkedHashMap<>();
  private final boolean isYaspers;

  /** WoPeD's probabilities say nothing if they are all 0. */
  private final boolean hasProbabilities;

  private final RateOrigin origin;

  /** The level, from 1, of each priority that an immediate transition has. */
  private final Map<Rational, Integer> levels = new HashMap<>();

  TransitionTimings(PnmlNodes nodes, PipeScope scope, ImportFindings findings) {
    this.scope = scope;
    this.findings = findings;
    isYaspers = nodes.isYaspers();
    hasProbabilities = probabilities(nodes.arcs).anyMatch(text -> !StatedDelays.isZero(text));
    StatedDelays stated = new StatedDelays(nodes, scope, findings);
    nodes.all(PnmlDocument.Transition.class).forEach(t -> delays.put(t, stated.of(t)));
    Map<PnmlDocument.Item, String> general = generalTiming(nodes);
    general.forEach(
        (node, what) ->
            findings.warn(node, TIMING_DROPPED + ", since a Markov chain cannot have " + what));
    if (general.isEmpty() && delays.values().stream().anyMatch(Exponential.class::isInstance)) {
      origin = RateOrigin.DELAYS;
      delays.keySet().stream()
          .filter(t -> !(delays.get(t) instanceof Exponential))
          .map(this::priority)
          .sorted()
          .forEach(priority -> levels.putIfAbsent(priority, levels.size() + 1));
    } else {
      origin =
          hasProbabilities
                  || delays.keySet().stream()
                      .anyMatch(t -> weight(t).isPresent() || exactRate(t).isPresent())
              ? RateOrigin.WEIGHTS
              : RateOrigin.DEFAULT;
      tellLosses(!general.isEmpty());
    }
  }

  RateOrigin origin() {
    return origin;
  }

  private Map<PnmlDocument.Item, String> generalTiming(PnmlNodes nodes) {
    Map<PnmlDocument.Item, String> general = new LinkedHashMap<>();
    delays.forEach(
        (t, delay) -> {
          if (delay instanceof General other) {
            general.put(t, other.name());
          }
        });
    for (PnmlDocument.Place place : nodes.all(PnmlDocument.Place.class)) {
      if (!Objects.toString(nodes.declarationOf(place).invariant, INFINITE).contains(INFINITE)) {
        general.put(place, "a limit on the age of tokens");
      }
    }
    nodes.arcs.stream()
        .filter(arc -> !PnmlArcReader.ages(arc).orElse(ANY_AGE).startsWith(ANY_AGE))
        .forEach(arc -> general.put(arc, "a limit on the age of tokens"));
    if (delays.values().stream().anyMatch(Exponential.class::isInstance)) {
      nodes
          .net
          .property(StatedDelays.STOCHASTIC, "executionPolicy")
          .filter(policy -> policy.toLowerCase(Locale.ROOT).contains("preselection"))
          .ifPresent(
              policy ->
                  general.put(
                      nodes.net, "a race under the policy " + QuotedExcerpts.quote(policy)));
    }
    return general;
  }

  private void tellLosses(boolean hasGeneralTiming) {
    boolean isMixed = hasGeneralTiming || delays.containsValue(Plain.UNSTATED);
    boolean prioritiesDiffer = delays.keySet().stream().map(this::priority).distinct().count() > 1;
    delays.forEach(
        (t, delay) -> {
          if (delay instanceof Exponential || Label.text(t.infiniteServer).equals("true")) {
            findings.warn(t, TIMING_DROPPED);
          } else if (delay == Plain.IMMEDIATE && isMixed) {
            findings.warn(
                t, "immediate transitions lose their priority over timed ones; " + TIMING_DROPPED);
          }
          if (prioritiesDiffer && priority(t).signum() != 0) {
            findings.warn(t, PRIORITIES_DROPPED);
          }
        });
  }

  Timing of(PnmlDocument.Transition t, List<PnmlDocument.Arc> arcs) {
    if (origin != RateOrigin.DELAYS) {
      return Timing.timed(weightOf(t, arcs));
    }
    if (delays.get(t) instanceof Exponential delay) {
      Timing timing = Timing.timed(delay.rate().get());
      if (t.property(StatedDelays.STOCHASTIC, "weight")
          .flatMap(PipeScope::numeral)
          .filter(w -> !w.equals(Rational.ONE))
          .isPresent()) {
        findings.warn(t, "timed transitions race by their delays, so their weights have no effect");
      }
      return delay.hasInfiniteServers() ? timing.withServers(Optional.empty()) : timing;
    }
    if (delays.get(t) == Plain.UNSTATED && !isYaspers) {
      findings.warn(t, "among timed transitions, one without a delay is immediate");
    } else if (Label.text(t.infiniteServer).equals("true")) {
      findings.warn(t, "an immediate transition has no servers, so its weight is not multiplied");
    }
    return Timing.immediate(
        weightOf(t, arcs), SyntaxTerms.number(levels.getOrDefault(priority(t), 1), t.position()));
  }

  private Rational priority(PnmlDocument.Transition t) {
    String text =
        t.property(StatedDelays.STOCHASTIC, "priority")
            .orElse(Label.text(t.priority, t.priorityAttribute));
    if (INFINITE.equals(t.weight)) {
      return Rational.ONE;
    }
    Optional<Rational> priority = PipeScope.numeral(text.isEmpty() ? "0" : text);
    if (priority.isEmpty()) {
      findings.error(
          t, "the priority of " + t + " is " + QuotedExcerpts.quote(text) + ", not a number");
    }
    return priority.orElse(Rational.ZERO);
  }

  private static Stream<String> probabilities(List<PnmlDocument.Arc> arcs) {
    return arcs.stream()
        .distinct()
        .flatMap(arc -> arc.addition(StatedDelays.WOPED, tool -> tool.probability).stream());
  }

  private static Optional<String> exactRate(PnmlDocument.Transition t) {
    return t.property(PnmlWriter.TOOL, "rate");
  }

  /** The stated rate or weight, else the product of the probabilities on the arcs, else 1. */
  private TermSyntax weightOf(PnmlDocument.Transition t, List<PnmlDocument.Arc> arcs) {
    if (t.property(PnmlWriter.TOOL, "times").isPresent()) {
      findings.warn(
          t, "rates that depend on the marking are dropped; only constant factors are kept");
    }
    if (exactRate(t).isPresent()) {
      return agreed(t, exactRate(t).get());
    }
    Stream<String> factors =
        weight(t).map(Stream::of).orElse(hasProbabilities ? probabilities(arcs) : Stream.empty());
    TermSyntax weight =
        SyntaxTerms.join(
            Operator.MULTIPLY,
            Stream.concat(Stream.of("1"), factors).map(text -> number(t, text)).toList());
    if (SyntaxTerms.is(0, weight)) {
      findings.warn(t, "a transition of weight 0 never fires");
    }
    return weight;
  }

  /** We write a rate twice, and someone may since have edited only one of the two. */
  private TermSyntax agreed(PnmlDocument.Transition t, String exact) {
    String weight = weight(t).orElse(exact);
    Rational rate = SyntaxTerms.valueOf(number(t, exact)).orElse(Rational.ZERO);
    Rational rounded = SyntaxTerms.valueOf(number(t, weight)).orElse(Rational.ZERO);
    if (rounded.subtract(rate).abs().compareTo(rate.multiply(ROUNDING)) > 0) {
      findings.error(
          t,
          "%s has the weight %s but the rate %s; remove one of them"
              .formatted(t, QuotedExcerpts.quote(weight), QuotedExcerpts.quote(exact)));
    }
    return number(t, exact);
  }

  /**
   * Under a tool that is not known, the names {@code rate} and {@code weight} count with a number.
   */
  private static Optional<String> weight(PnmlDocument.Transition t) {
    Stream<String> ofTools =
        t.toolspecific.stream()
            .flatMap(tool -> Stream.of(tool.rate, tool.weight))
            .filter(text -> text != null && PipeScope.numeral(text).isPresent());
    return t.property(StatedDelays.STOCHASTIC, "weight")
        .or(() -> StatedDelays.pipeRate(t))
        .or(
            () ->
                Optional.ofNullable(t.weight)
                    .filter(text -> !text.isBlank() && !text.equals(INFINITE)))
        .or(ofTools::findFirst);
  }

  private TermSyntax number(PnmlDocument.Transition t, String text) {
    return scope.number(text, t, "the rate of " + t);
  }
}
