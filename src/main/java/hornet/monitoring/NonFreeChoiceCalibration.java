package hornet.monitoring;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Adjusts the rates of the choices that are not free until each transition fires as often per case
 * as in the log. This settles what the situations alone leave open, such as a race in which a
 * concurrent step decides whether an option is enabled in time.
 */
final class NonFreeChoiceCalibration {
  /** The relative error in a mean count that is taken as none. */
  static final double TOLERANCE = 1e-6;

  private static final double AIM = 1e-10;
  private static final int MOST_ROUNDS = 2_000;
  private static final double LEAST_STEP = 1e-4;
  private static final double LEAST_RATE = 1e-12;
  private static final double WORTHWHILE = 0.99;

  /** Rates, and the mean counts under them. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Outcome(double[] rates, double[] firings) {}

  private final CaseChain chain;
  private final double[] observed;
  private final List<ConflictCluster> adjustable;

  /** The transitions of those clusters. The counts of all others follow from theirs. */
  private final BitSet watched = new BitSet();

  NonFreeChoiceCalibration(CaseChain chain, double[] observed, List<ConflictCluster> adjustable) {
    this.chain = chain;
    this.observed = observed;
    this.adjustable = adjustable;
    adjustable.forEach(cluster -> cluster.transitions().forEach(watched::set));
  }

  /** The relative difference of two mean counts. */
  static double miss(double observed, double expected) {
    return observed == expected ? 0 : Math.abs(observed - expected) / Math.max(observed, expected);
  }

  static boolean agree(double[] observed, double[] expected, double tolerance) {
    return IntStream.range(0, observed.length)
        .allMatch(t -> miss(observed[t], expected[t]) <= tolerance);
  }

  /** The rates that come closest to the observed counts, unless they are hardly any closer. */
  Optional<Outcome> from(double[] startRates, double[] startFirings) {
    double[] rates = startRates;
    double[] firings = startFirings;
    double step = 1;
    for (int round = 0; round < MOST_ROUNDS && step > LEAST_STEP; round++) {
      if (agreeWhereWatched(firings) || chain.isSpent()) {
        break;
      }
      double[] tried = scaled(rates, firings, step);
      Optional<double[]> outcome = chain.meanFirings(tried, watched::get);
      if (outcome.isPresent() && distance(outcome.get()) < distance(firings)) {
        rates = tried;
        firings = outcome.get();
        step *= 1.25;
      } else {
        step /= 2;
      }
    }
    double[] found = rates;
    return distance(firings) < WORTHWHILE * distance(startFirings)
        ? chain.meanFirings(found, t -> true).map(all -> new Outcome(found, all))
        : Optional.empty();
  }

  private boolean agreeWhereWatched(double[] firings) {
    return watched.stream().allMatch(t -> miss(observed[t], firings[t]) <= AIM);
  }

  /** Raises each rate whose transition has too small a share of its cluster's firings. */
  private double[] scaled(double[] rates, double[] firings, double step) {
    double[] next = rates.clone();
    for (ConflictCluster cluster : adjustable) {
      List<Integer> taken = cluster.transitions().stream().filter(t -> observed[t] > 0).toList();
      double scale = sum(taken, firings) / sum(taken, observed);
      taken.forEach(t -> next[t] *= StrictMath.pow(scale * observed[t] / firings[t], step));
      double total = sum(taken, next);
      taken.forEach(t -> next[t] = Math.max(LEAST_RATE, next[t] / total));
    }
    return next;
  }

  private static double sum(List<Integer> transitions, double[] values) {
    return transitions.stream().mapToDouble(t -> values[t]).sum();
  }

  /** Chi-square, which near a solution is the divergence that {@link #scaled} descends. */
  private double distance(double[] firings) {
    return watched.stream()
        .filter(t -> observed[t] > 0)
        .mapToDouble(t -> (observed[t] - firings[t]) * (observed[t] - firings[t]) / firings[t])
        .sum();
  }
}
