package hornet.engine.diagnosis;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import hornet.model.State;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells what kept growing in a search that had to stop, by comparing early states with late ones.
 */
public final class GrowthDiagnosis {
  public static final Remedy MORE_STATES = new Remedy("{} raises it", Setting.MAX_STATES);

  private static final int SAMPLES = 200;
  private static final int MAX_LISTED = 4;

  /** Numbers longer than this are rounded. */
  private static final int READABLE_BITS = 40;

  /**
   * Something to watch, and the start of a {@code bound} on it, which is empty if there is none.
   */
  private record Measure(String phrase, String bound, boolean falls) {
    boolean hasBound() {
      return !bound.isEmpty();
    }
  }

  /** Some states of a range, fetched one at a time, since memory may be short. */
  private record Sample(IntFunction<State> states, int from, int to) {
    Stream<State> stream() {
      int stride = Math.max(1, (to - from) / SAMPLES);
      return IntStream.iterate(to - 1, index -> index >= from, index -> index - stride)
          .mapToObj(states);
    }

    long mostTokens() {
      return stream().mapToLong(state -> state.tokens().size()).max().orElse(0);
    }
  }

  private GrowthDiagnosis() {}

  /** What stops a search that finds more states than it may. */
  public static LimitException tooManyStates(int limit) {
    return new LimitException("the model has more states than the limit of " + limit, MORE_STATES);
  }

  /** The search stopped at a limit, having found these states, in this order. */
  public static LimitException explain(
      LimitException reason, int found, IntFunction<State> states) {
    Sample first = new Sample(states, 0, Math.max(1, found / 8));
    Sample last = new Sample(states, found / 2, found);
    // Tokens that only move from place to place cannot make a model infinite.
    boolean countsTokens = last.mostTokens() > first.mostTokens();
    Map<Measure, Rational> early = extremes(first, countsTokens);
    Map<Measure, String> lines = new LinkedHashMap<>();
    extremes(last, countsTokens)
        .forEach(
            (measure, late) -> {
              Rational before = early.get(measure);
              if (before != null && goesBeyond(measure, late, before)) {
                lines.put(measure, describe(measure, before, late));
              }
            });
    // What no bound can see mostly grows along with something that one can.
    boolean canBound = lines.keySet().stream().anyMatch(Measure::hasBound);
    lines.keySet().removeIf(measure -> canBound && !measure.hasBound());
    List<String> shown = lines.values().stream().limit(MAX_LISTED).toList();
    if (!shown.isEmpty()) {
      return new LimitException(
          reason.problem() + "\n  " + String.join("\n  ", shown), reason.remedies());
    }
    // A limit that nothing raises is one on a single state, which no bound would lift.
    return reason.remedies().isEmpty()
        ? reason
        : new LimitException(
            reason.problem() + "\n  If the model is infinite, cut it with a bound line.",
            reason.remedies());
  }

  private static String describe(Measure measure, Rational early, Rational late) {
    String limit = write(measure, early);
    return measure.phrase
        + (measure.falls ? " kept falling" : " kept growing")
        + ", from "
        + limit
        + " to "
        + write(measure, late)
        + (!measure.hasBound()
            ? "; no bound can see that, so limit it with a guard or with black tokens"
            : "; to cut it there, add:\n    bound " + measure.bound + " " + limit);
  }

  /** A long number is rounded the way that the measure moves, so that it still bounds it. */
  private static String write(Measure measure, Rational value) {
    if (value.bitLength() <= READABLE_BITS) {
      return value.toReadableString();
    }
    MathContext digits =
        new MathContext(3, measure.falls ? RoundingMode.FLOOR : RoundingMode.CEILING);
    return value.toDecimal(digits).toString();
  }

  private static Map<Measure, Rational> extremes(Sample sample, boolean countsTokens) {
    Map<Measure, Rational> extremes = new LinkedHashMap<>();
    // The nets of the state before need no second look, and all others are let go.
    Set<Net> measured = new HashSet<>();
    sample.stream()
        .forEach(
            state -> {
              if (countsTokens) {
                countTokens(state, extremes);
              }
              for (NetToken token : state.tokens().support()) {
                countMarks(token, extremes);
                if (measured.add(token.net())) {
                  measure(token.net(), extremes);
                }
              }
              measured.retainAll(state.tokens().map(NetToken::net).support());
            });
    return extremes;
  }

  private static void countTokens(State state, Map<Measure, Rational> extremes) {
    state
        .tokens()
        .map(NetToken::place)
        .forEach(
            (place, count) -> {
              String name = ModelNotation.name(place.name());
              Measure measure =
                  new Measure("the number of tokens on " + name, "count(" + name + ") <=", false);
              note(extremes, measure, Rational.of(count));
            });
  }

  private static void countMarks(NetToken token, Map<Measure, Rational> extremes) {
    String each = "x in " + ModelNotation.name(token.net().kind().name()) + ": ";
    token
        .marking()
        .forEach(
            (place, count) -> {
              String marks = "marks(x, " + ModelNotation.name(place) + ")";
              String phrase = "the number of marks on " + ModelNotation.name(place);
              note(extremes, new Measure(phrase, each + marks + " <=", false), Rational.of(count));
            });
  }

  private static void measure(Net net, Map<Measure, Rational> extremes) {
    String kind = ModelNotation.name(net.kind().name());
    String each = "x in " + kind + ": ";
    List<ObjectTransition> transitions = net.transitions();
    note(
        extremes,
        new Measure("the size of the " + kind + " nets", each + "size(x) <=", false),
        Rational.of(transitions.size()));
    for (ObjectTransition transition : transitions) {
      String name = ModelNotation.name(transition.name());
      String phrase = "the rate of " + name;
      String bound = each + "rate(x, " + name + ")";
      Rational rate = transition.rate();
      note(extremes, new Measure(phrase, bound + " <=", false), rate);
      note(extremes, new Measure(phrase, bound + " >=", true), rate);
      note(
          extremes,
          new Measure("the length in bits of " + phrase, "", false),
          Rational.of(rate.bitLength()));
    }
    int longest = net.places().stream().mapToInt(String::length).max().orElse(0);
    note(
        extremes,
        new Measure("the length of the place names in the " + kind + " nets", "", false),
        Rational.of(longest));
  }

  private static void note(Map<Measure, Rational> extremes, Measure measure, Rational value) {
    extremes.merge(measure, value, (old, now) -> goesBeyond(measure, now, old) ? now : old);
  }

  private static boolean goesBeyond(Measure measure, Rational value, Rational extreme) {
    return measure.falls ? value.compareTo(extreme) < 0 : value.compareTo(extreme) > 0;
  }
}
