package hornet.load.pnml;

import hornet.load.gspn.ImportFindings;
import hornet.load.gspn.SyntaxTerms;
import hornet.load.io.QuotedExcerpts;
import hornet.load.pnml.PnmlDocument.Label;
import hornet.load.syntax.TermSyntax;
import hornet.model.Operator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Finds what a transition's tool says of its delay. */
final class StatedDelays {
  /** The name under which ProM and pm4py keep stochastic information. */
  static final String STOCHASTIC = "StochasticPetriNet";

  static final String WOPED = "WoPeD";

  /** A delay. */
  sealed interface Delay {}

  /** The delays that have no parameter. */
  enum Plain implements Delay {
    UNSTATED,
    IMMEDIATE
  }

  /** An exponential delay. Its rate is read only if the file's delays are kept. */
  record Exponential(Supplier<TermSyntax> rate, boolean hasInfiniteServers) implements Delay {}

  /** Any other, as a message names it. */
  record General(String name) implements Delay {}

  private final PnmlNodes nodes;
  private final PipeScope scope;
  private final ImportFindings findings;

  /** Only ProM writes on the net, though not always; and only ProM keeps its samples. */
  private final boolean isSurelyProms;

  private final boolean hasSamples;

  StatedDelays(PnmlNodes nodes, PipeScope scope, ImportFindings findings) {
    this.nodes = nodes;
    this.scope = scope;
    this.findings = findings;
    isSurelyProms = nodes.net.tools(STOCHASTIC).findAny().isPresent();
    hasSamples =
        nodes.all(PnmlDocument.Transition.class).stream()
            .anyMatch(t -> t.property(STOCHASTIC, "trainingData").isPresent());
  }

  Delay of(PnmlDocument.Transition t) {
    if (t.delay != null) {
      return new General("a time interval");
    }
    if (t.addition(WOPED, tool -> tool.time).filter(time -> !isZero(time)).isPresent()) {
      return new General("a service time of WoPeD");
    }
    return t.property(STOCHASTIC, "distributionType")
        .map(type -> ofProcessMiner(t, type))
        .or(
            () ->
                t.addition(YasperTransitions.TOOL, tool -> tool.processingTime)
                    .map(time -> ofYasper(t, time)))
        .or(() -> ofTapaal(t))
        .orElseGet(() -> ofPipe(t));
  }

  private Delay ofProcessMiner(PnmlDocument.Transition t, String type) {
    String parameter = t.property(STOCHASTIC, "distributionParameters").orElse("");
    return switch (type.toUpperCase(Locale.ROOT)) {
      case "IMMEDIATE" -> Plain.IMMEDIATE;
      case "EXPONENTIAL" -> new Exponential(() -> rateOfProcessMiner(t, parameter), false);
      case "DETERMINISTIC" -> constant(parameter);
      default -> distribution(type);
    };
  }

  /** Under one key, ProM writes the mean and pm4py the rate. */
  private TermSyntax rateOfProcessMiner(PnmlDocument.Transition t, String parameter) {
    if (!isSurelyProms) {
      findings.warn(
          t,
          hasSamples
              ? "the file does not say who wrote it; its samples suggest ProM, so the parameter of EXPONENTIAL is taken as the mean, not as pm4py's rate"
              : "the file does not say who wrote it, so the parameter of EXPONENTIAL is taken as pm4py's rate; for ProM's mean, give the <net> a <toolspecific tool=\""
                  + STOCHASTIC
                  + "\"/>");
    }
    String text = StringUtils.stripEnd(parameter, ";");
    return isSurelyProms || hasSamples
        ? inverse(t, text)
        : scope.number(text, t, "the rate of " + t);
  }

  /** Yasper works on all the tokens that a transition has at once. */
  private Delay ofYasper(PnmlDocument.Transition t, PnmlDocument.ProcessingTime time) {
    String mean = Label.text(time.mean);
    String deviation = Label.text(time.deviation);
    if (isZero(deviation)) {
      return constant(mean);
    }
    return PipeScope.numeral(mean).equals(PipeScope.numeral(deviation))
        ? new Exponential(() -> inverse(t, mean), true)
        : new General("a processing time whose deviation is not its mean");
  }

  /** TAPAAL writes a distribution even where the net is not stochastic. */
  private Optional<Delay> ofTapaal(PnmlDocument.Transition t) {
    if ("true".equals(t.urgent)) {
      return Optional.of(Plain.IMMEDIATE);
    }
    PnmlDocument.Features features = nodes.document.feature;
    return Optional.ofNullable(t.distribution)
        .filter(type -> features == null || !features.isStochastic.equals("false"))
        .map(
            type ->
                switch (type) {
                  case "exponential" ->
                      new Exponential(
                          () ->
                              scope.number(
                                  Label.text(null, t.rateAttribute), t, "the rate of " + t),
                          false);
                  case "constant" -> constant(Objects.toString(t.value, "1"));
                  default -> distribution(type);
                });
  }

  private Delay ofPipe(PnmlDocument.Transition t) {
    return switch (flag(t, t.timed, "timed")) {
      case "true" ->
          new Exponential(
              () -> scope.number(pipeRate(t).orElse("1"), t, "the rate of " + t),
              flag(t, t.infiniteServer, "infiniteServer").equals("true"));
      case "false" -> Plain.IMMEDIATE;
      default -> Plain.UNSTATED;
    };
  }

  private String flag(PnmlDocument.Transition t, @Nullable Label label, String name) {
    String text = Label.text(label).toLowerCase(Locale.ROOT);
    if (!text.matches("|true|false")) {
      findings.error(
          t,
          "the <"
              + name
              + "> of "
              + t
              + " is "
              + QuotedExcerpts.quote(text)
              + ", not true or false");
    }
    return text;
  }

  /** A named rate comes before the copy of its value. */
  static Optional<String> pipeRate(PnmlDocument.Transition t) {
    return t.addition("PIPE", tool -> tool.rateDefinition)
        .or(() -> Optional.of(Label.text(t.rate)))
        .filter(text -> !text.isEmpty());
  }

  private TermSyntax inverse(PnmlDocument.Transition t, String text) {
    TermSyntax mean = scope.number(text, t, "the mean delay of " + t);
    if (SyntaxTerms.is(0, mean)) {
      findings.error(t, "the exponential delay of " + t + " has the mean 0");
    }
    return SyntaxTerms.apply(Operator.DIVIDE, SyntaxTerms.number(1, t.position()), mean);
  }

  private static Delay constant(String duration) {
    return isZero(duration) ? Plain.IMMEDIATE : new General("a constant delay");
  }

  private static Delay distribution(String type) {
    return new General("the distribution " + QuotedExcerpts.quote(type));
  }

  static boolean isZero(String number) {
    return number.strip().matches("0*+(\\.0*+)?");
  }
}
