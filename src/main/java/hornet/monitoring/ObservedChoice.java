package hornet.monitoring;

import hornet.base.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a log shows of one {@link ConflictCluster}: how often each option was taken in each
 * situation, that is, each set of enabled options. Rates take an option with its share of the
 * enabled weight.
 */
final class ObservedChoice {
  private static final int MOST_ROUNDS = 1_000;
  private static final long MOST_WORK = 20_000_000;

  /** An option that was taken in {@code taken} of the {@code visits} to a situation. */
  record Share(BitSet situation, int option, long taken, long visits) {
    double under(double[] weights) {
      return weights[option] / total(situation, weights);
    }
  }

  private final ConflictCluster cluster;
  private final long[] taken;
  private final Map<BitSet, long[]> situations = new LinkedHashMap<>();

  ObservedChoice(ConflictCluster cluster, LogReplay replay) {
    this.cluster = cluster;
    taken = new long[cluster.options().size()];
    Map<Integer, Integer> optionOf = new HashMap<>();
    options().forEach(o -> cluster.options().get(o).forEach(t -> optionOf.put(t, o)));
    replay
        .steps()
        .forEach(
            (step, count) -> {
              Integer option = optionOf.get(step.transition());
              if (option != null) {
                taken[option] += count;
                situations.computeIfAbsent(step.situation(), s -> new long[taken.length])[option] +=
                    count;
              }
            });
  }

  ConflictCluster cluster() {
    return cluster;
  }

  IntStream options() {
    return IntStream.range(0, taken.length);
  }

  long taken(int option) {
    return taken[option];
  }

  boolean wasMade() {
    return !situations.isEmpty();
  }

  /** The weights, summing to 1, that give every situation its observed shares, if there are any. */
  Optional<List<Rational>> exactWeights() {
    Rational[] weights = new Rational[taken.length];
    Arrays.fill(weights, Rational.ZERO);
    for (int option = 0; option < taken.length; option++) {
      if (taken[option] > 0 && weights[option].signum() == 0) {
        weights[option] = Rational.of(taken[option]);
        spread(option, weights);
      }
    }
    Rational sum = Arrays.stream(weights).reduce(Rational.ZERO, Rational::add);
    return shares().stream().allMatch(share -> holds(share, weights))
        ? Optional.of(Arrays.stream(weights).map(weight -> weight.divide(sum)).toList())
        : Optional.empty();
  }

  /** Two options that were both taken in one situation must weigh as their counts there. */
  private void spread(int known, Rational[] weights) {
    for (long[] counts : situations.values()) {
      for (int other = 0; other < taken.length && counts[known] > 0; other++) {
        if (counts[other] > 0 && weights[other].signum() == 0) {
          weights[other] = weights[known].multiply(Rational.of(counts[other], counts[known]));
          spread(other, weights);
        }
      }
    }
  }

  private static boolean holds(Share share, Rational[] weights) {
    Rational enabled =
        share.situation.stream().mapToObj(o -> weights[o]).reduce(Rational.ZERO, Rational::add);
    return weights[share.option].multiply(share.visits).equals(enabled.multiply(share.taken));
  }

  /**
   * The weights under which the observed choices are likeliest (Luce's model, by Zermelo's rule).
   */
  double[] likeliestWeights() {
    double[] weights = Arrays.stream(taken).asDoubleStream().toArray();
    long rounds = Math.min(MOST_ROUNDS, 1 + MOST_WORK / situations.size() / taken.length);
    for (int round = 0; round < rounds; round++) {
      double[] exposure = new double[taken.length];
      situations.forEach(
          (situation, counts) -> {
            double perWeight = Arrays.stream(counts).sum() / total(situation, weights);
            situation.stream().forEach(option -> exposure[option] += perWeight);
          });
      Arrays.setAll(weights, option -> taken[option] == 0 ? 0 : taken[option] / exposure[option]);
    }
    return weights;
  }

  private static double total(BitSet situation, double[] weights) {
    return situation.stream().mapToDouble(option -> weights[option]).sum();
  }

  /** The observation that the weights miss by the most firings. */
  Share worstUnder(double[] weights) {
    return shares().stream()
        .max(Comparator.comparingDouble(s -> Math.abs(s.under(weights) * s.visits - s.taken)))
        .orElseThrow();
  }

  private List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    situations.forEach(
        (situation, counts) -> {
          long visits = Arrays.stream(counts).sum();
          situation.stream().forEach(o -> shares.add(new Share(situation, o, counts[o], visits)));
        });
    return shares;
  }
}
