package hornet.monitoring;

import hornet.base.Rational;
import hornet.load.io.QuotedExcerpts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds rates under which each transition fires as often per case as in the replayed log. The rates
 * of each cluster sum to 1.
 *
 * <p>In a free choice they are the observed shares, whatever runs concurrently. In any other, they
 * are exact where one set of weights gives every situation its shares, and else the likeliest. The
 * result is then checked on the net's own chain, calibrated if it misses, and what still misses is
 * told.
 */
final class RateFit {
  private static final MathContext RATE_DIGITS = new MathContext(9);
  private static final MathContext SHOWN_DIGITS = new MathContext(4);

  private final WorkflowNet workflow;
  private final LogReplay replay;
  private final Consumer<String> warnings;
  private final Rational[] rates;
  private final List<ObservedChoice> unfree = new ArrayList<>();
  private final List<ObservedChoice> inconsistent = new ArrayList<>();

  private RateFit(WorkflowNet workflow, LogReplay replay, Consumer<String> warnings) {
    this.workflow = workflow;
    this.replay = replay;
    this.warnings = warnings;
    rates = new Rational[workflow.transitionCount()];
    Arrays.setAll(rates, t -> workflow.transition(t).rate());
  }

  /** A cluster that no case reached keeps its rates. */
  static List<Rational> of(
      WorkflowNet workflow,
      List<ConflictCluster> clusters,
      LogReplay replay,
      Consumer<String> warnings) {
    RateFit fit = new RateFit(workflow, replay, warnings);
    clusters.stream()
        .map(c -> new ObservedChoice(c, replay))
        .filter(ObservedChoice::wasMade)
        .forEach(fit::weigh);
    fit.check();
    fit.inconsistent.forEach(fit::tellInconsistent);
    return List.of(fit.rates);
  }

  private void weigh(ObservedChoice choice) {
    if (!choice.cluster().isFree()) {
      unfree.add(choice);
    }
    Optional<List<Rational>> exact = choice.exactWeights();
    if (exact.isEmpty()) {
      inconsistent.add(choice);
    }
    assign(choice, exact.orElseGet(() -> rounded(choice.likeliestWeights())));
  }

  private static List<Rational> rounded(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights)
        .mapToObj(weight -> Rational.of(new BigDecimal(weight / total, RATE_DIGITS)))
        .toList();
  }

  private void assign(ObservedChoice choice, List<Rational> weights) {
    for (int option = 0; option < weights.size(); option++) {
      long taken = Math.max(1, choice.taken(option));
      for (int t : choice.cluster().options().get(option)) {
        rates[t] = weights.get(option).multiply(Rational.of(replay.firings(t), taken));
      }
    }
  }

  private void check() {
    List<Integer> goingOn =
        transitions()
            .filter(t -> replay.isEnabledAtAnEnd(t) && rates[t].signum() > 0)
            .boxed()
            .toList();
    if (!goingOn.isEmpty()) {
      warnings.accept(
          "cases end where "
              + names(goingOn)
              + " can still fire, and no rate can say how often they end there;"
              + " add a silent transition that ends the case");
      return;
    }
    double[] start = approximateRates();
    Optional<CaseChain> chain = CaseChain.of(workflow, start);
    Optional<double[]> expected = chain.flatMap(known -> known.meanFirings(start, t -> true));
    if (expected.isPresent()) {
      calibrate(chain.orElseThrow(), start, expected.get());
    } else if (!unfree.isEmpty()) {
      warnings.accept(
          "the net is too large or its cases too long to check the rates of "
              + names(unfreeTransitions())
              + ", which are not free choices; a race with a concurrent step may shift them");
    }
  }

  private void calibrate(CaseChain chain, double[] start, double[] expected) {
    double[] observed =
        transitions().mapToDouble(t -> (double) replay.firings(t) / replay.fitting()).toArray();
    if (NonFreeChoiceCalibration.agree(observed, expected, NonFreeChoiceCalibration.TOLERANCE)) {
      return;
    }
    List<ConflictCluster> adjustable = unfree.stream().map(ObservedChoice::cluster).toList();
    Optional<NonFreeChoiceCalibration.Outcome> better =
        new NonFreeChoiceCalibration(chain, observed, adjustable).from(start, expected);
    better.ifPresent(found -> adopt(found.rates(), start));
    double[] reached = better.map(NonFreeChoiceCalibration.Outcome::firings).orElse(expected);
    if (!NonFreeChoiceCalibration.agree(observed, reached, NonFreeChoiceCalibration.TOLERANCE)) {
      tellMiss(observed, reached);
    }
  }

  private void adopt(double[] found, double[] start) {
    for (ObservedChoice choice : unfree) {
      if (choice.cluster().transitions().stream()
          .anyMatch(t -> NonFreeChoiceCalibration.miss(found[t], start[t]) > 1e-9)) {
        assign(choice, rounded(weightsOf(choice, found)));
        if (!inconsistent.contains(choice)) {
          warnings.accept(
              "the choice among "
                  + names(choice.cluster().transitions())
                  + " depends on other steps; its rates are fitted to how often each fires in a"
                  + " case, not to each situation");
        }
      }
    }
  }

  private static double[] weightsOf(ObservedChoice choice, double[] rates) {
    return choice.cluster().options().stream()
        .mapToDouble(option -> option.stream().mapToDouble(t -> rates[t]).sum())
        .toArray();
  }

  private void tellMiss(double[] observed, double[] expected) {
    int worst =
        transitions()
            .boxed()
            .max(
                Comparator.comparingDouble(
                    t -> NonFreeChoiceCalibration.miss(observed[t], expected[t])))
            .orElseThrow();
    warnings.accept(
        "found no rates that reproduce the log: "
            + names(List.of(worst))
            + " fires "
            + shown(observed[worst])
            + " times per case in it, but "
            + shown(expected[worst])
            + " times with these rates; the log's choices depend on each other, if only by chance, in a way"
            + " that the net does not record");
  }

  private void tellInconsistent(ObservedChoice choice) {
    double[] weights = weightsOf(choice, approximateRates());
    ObservedChoice.Share share = choice.worstUnder(weights);
    List<List<Integer>> options = choice.cluster().options();
    warnings.accept(
        "no rates reproduce the choice among "
            + names(choice.cluster().transitions())
            + " in every situation: with "
            + names(
                share.situation().stream().boxed().flatMap(o -> options.get(o).stream()).toList())
            + " enabled, the log takes "
            + names(options.get(share.option()))
            + " in "
            + share.taken()
            + " of "
            + share.visits()
            + " choices, and the rates with probability "
            + shown(share.under(weights)));
  }

  private IntStream transitions() {
    return IntStream.range(0, rates.length);
  }

  private List<Integer> unfreeTransitions() {
    return unfree.stream().flatMap(choice -> choice.cluster().transitions().stream()).toList();
  }

  private double[] approximateRates() {
    return Arrays.stream(rates).mapToDouble(Rational::doubleValue).toArray();
  }

  private String names(List<Integer> transitions) {
    return QuotedExcerpts.quoteSome(
        transitions.stream().map(t -> workflow.transition(t).name()).toList());
  }

  private static String shown(double value) {
    return new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString();
  }
}
