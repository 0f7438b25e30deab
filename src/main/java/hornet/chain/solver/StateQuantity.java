package hornet.chain.solver;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.chain.InitialDistribution;
import hornet.chain.StateSets;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.ExactValues;
import hornet.chain.numeric.PendingValues;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A probability or an expected reward, which has a value for each state in which a run may start.
 * Each value that it gives meets the {@link RequiredAccuracy}, or there is a {@link LimitException}
 * instead.
 */
public final class StateQuantity {
  /** The solvers get this share of the error. The rest is for what is done with their results. */
  private static final double SHARE = 0.5;

  /** About the best that the solvers can do. */
  private static final double UTMOST = 1e-20;

  /** At the first try, smaller values are taken to add little to a result. */
  private static final WideFloat FIRST_FLOOR = WideFloat.of(1e-7);

  /** A probability that is this near to 1 is told from a number better by its complement. */
  private static final Rational NEARLY_CERTAIN = Rational.of(999, 1000);

  /** What a tie with a number may cost to settle, where no fractions were asked for. */
  private static final long WORK_ON_TIES = WorkBudget.EXACT_LIMIT / 25;

  record Context(InitialDistribution start, RequiredAccuracy accuracy, SolverResources resources) {}

  private final Context context;
  private final SignedValues values;

  /** For a probability, 1 less it. */
  private final Optional<Supplier<PendingValues>> complement;

  /** Picks, of some states, those whose value is infinite. */
  private final UnaryOperator<BitSet> infinite;

  StateQuantity(
      Context context,
      SignedValues values,
      Optional<Supplier<PendingValues>> complement,
      UnaryOperator<BitSet> infinite) {
    this.context = context;
    this.values = values;
    this.complement = complement;
    this.infinite = infinite;
  }

  StateQuantity infiniteWhere(UnaryOperator<BitSet> states) {
    return new StateQuantity(context, values, complement, states);
  }

  /** The same, for where no fraction is wanted. */
  public StateQuantity withoutFractions() {
    RequiredAccuracy rounding = new RequiredAccuracy(context.accuracy.precision(), false);
    return new StateQuantity(
        new Context(context.start, rounding, context.resources), values, complement, infinite);
  }

  /** The mean over the chain's initial distribution. */
  public ProvenValue atStart() {
    return clamped(weighted(context.start.states(), context.start.probabilities()));
  }

  /** Over at least one state. */
  public ProvenValue mean(BitSet states) {
    return clamped(sum(states).divide(ProvenValue.of(Rational.of(states.cardinality()))));
  }

  public ProvenValue sum(BitSet states) {
    Map<Integer, Rational> weights = new Int2ObjectLinkedOpenHashMap<>();
    states.stream().forEach(state -> weights.put(state, Rational.ONE));
    return weighted(states, weights);
  }

  private ProvenValue weighted(BitSet states, Map<Integer, Rational> weights) {
    if (!infinite.apply(states).isEmpty()) {
      return ProvenValue.INFINITE;
    }
    return meetingAccuracy(
        states,
        intervals -> weightedSum(weights, intervals),
        () -> exactly(states, WorkBudget.EXACT_LIMIT).weighted(weights));
  }

  /** Over at least one state. */
  public ProvenValue max(BitSet states) {
    return infinite.apply(states).isEmpty() ? extreme(states, 1) : ProvenValue.INFINITE;
  }

  /** Over at least one state. */
  public ProvenValue min(BitSet states) {
    BitSet finite = StateSets.without(states, infinite.apply(states));
    if (finite.isEmpty()) {
      return ProvenValue.INFINITE;
    }
    if (values.losses().isEmpty() && !support(finite).equals(finite)) {
      return context.accuracy.isExact() ? ProvenValue.ZERO : ProvenValue.ZERO.withoutFraction();
    }
    return extreme(finite, -1);
  }

  private ProvenValue extreme(BitSet states, int sign) {
    BinaryOperator<ProvenValue> better = sign > 0 ? ProvenValue::max : ProvenValue::min;
    Function<IntFunction<ProvenValue>, ProvenValue> best =
        intervals -> states.stream().mapToObj(intervals).reduce(better).orElseThrow();
    Supplier<Optional<Rational>> fraction =
        () -> {
          IntFunction<ProvenValue> intervals = values.intervals(states, tolerance(FIRST_FLOOR));
          ProvenValue mark = best.apply(intervals);
          BitSet rivals =
              StateSets.where(
                  states, state -> intervals.apply(state).compare(mark).orElse(0) != -sign);
          ExactValues exact = exactly(rivals, WorkBudget.EXACT_LIMIT);
          Optional<Rational> found = exact.at(rivals.nextSetBit(0));
          for (int state : rivals.stream().skip(1).toArray()) {
            found = found.flatMap(one -> exact.at(state).map(sign > 0 ? one::max : one::min));
          }
          return found;
        };
    return clamped(meetingAccuracy(states, best, fraction));
  }

  /** The states, of some, whose value is not 0. It has no negative part. */
  public BitSet support(BitSet states) {
    return values.gains().support(states);
  }

  /** The sign of {@link #atStart} less a number, if that can be shown. */
  public OptionalInt compareAtStart(Rational number) {
    if (isNearlyCertain(number)) {
      return opposite().compareAtStart(Rational.ONE.subtract(number)).stream()
          .map(sign -> -sign)
          .findFirst();
    }
    BitSet states = context.start.states();
    if (isDecidedByGraph(number)) {
      boolean isZero = support(states).isEmpty() && infinite.apply(states).isEmpty();
      return OptionalInt.of(isZero && number.signum() == 0 ? 0 : 1);
    }
    if (!infinite.apply(states).isEmpty()) {
      return OptionalInt.of(1);
    }
    Map<Integer, Rational> weights = context.start.probabilities();
    OptionalInt sign =
        weightedSum(weights, values.intervals(states, tolerance(WideFloat.of(number.abs()))))
            .compare(ProvenValue.of(number));
    if (sign.isPresent()) {
      return sign;
    }
    try {
      return exactly(states, workOnTies()).weighted(weights).stream()
          .mapToInt(value -> Integer.signum(value.compareTo(number)))
          .findFirst();
    } catch (LimitException tooCostly) {
      return OptionalInt.empty();
    }
  }

  /**
   * How the values of some states stand to a number. The graph decides for 0, and for a probability
   * of 1. Otherwise the intervals do, and fractions where an interval holds the number.
   */
  public StateComparison compare(BitSet states, Rational number) {
    if (isNearlyCertain(number)) {
      return opposite().compare(states, Rational.ONE.subtract(number)).reversed();
    }
    StateComparison result = new StateComparison();
    result.above().or(infinite.apply(states));
    BitSet finite = StateSets.without(states, result.above());
    if (isDecidedByGraph(number)) {
      result.above().or(number.signum() < 0 ? finite : support(finite));
      result.equal().or(StateSets.without(finite, result.above()));
      return result;
    }
    IntFunction<ProvenValue> intervals =
        values.intervals(finite, tolerance(WideFloat.of(number.abs())));
    ProvenValue mark = ProvenValue.of(number);
    BitSet close = new BitSet();
    finite.stream()
        .forEach(
            state -> {
              OptionalInt sign = intervals.apply(state).compare(mark);
              (sign.isPresent() ? result.withSign(sign.getAsInt()) : close).set(state);
            });
    if (close.isEmpty()) {
      return result;
    }
    try {
      ExactValues exact = exactly(close, workOnTies());
      close.stream()
          .forEach(
              state ->
                  exact
                      .at(state)
                      .ifPresent(value -> result.withSign(value.compareTo(number)).set(state)));
      return result;
    } catch (LimitException tooCostly) {
      return result;
    }
  }

  private boolean isNearlyCertain(Rational number) {
    return complement.isPresent() && number.compareTo(NEARLY_CERTAIN) > 0;
  }

  private boolean isDecidedByGraph(Rational number) {
    return values.losses().isEmpty() && number.signum() <= 0;
  }

  private StateQuantity opposite() {
    return new StateQuantity(
        context, new SignedValues(complement.orElseThrow().get()), Optional.empty(), infinite);
  }

  private long workOnTies() {
    return context.accuracy.isExact() ? WorkBudget.EXACT_LIMIT : WORK_ON_TIES;
  }

  private ExactValues exactly(BitSet states, long work) {
    return values.whole().exactly(states, context.resources.budget(work));
  }

  private static ProvenValue weightedSum(
      Map<Integer, Rational> weights, IntFunction<ProvenValue> intervals) {
    return weights.entrySet().stream()
        .map(weight -> intervals.apply(weight.getKey()).multiply(ProvenValue.of(weight.getValue())))
        .reduce(ProvenValue.ZERO, ProvenValue::add);
  }

  /** One number that is made from the values of some states, given their intervals, or exactly. */
  private ProvenValue meetingAccuracy(
      BitSet states,
      Function<IntFunction<ProvenValue>, ProvenValue> summary,
      Supplier<Optional<Rational>> fraction) {
    Optional<Rational> exact = context.accuracy.isExact() ? fraction.get() : Optional.empty();
    if (exact.isPresent()) {
      return ProvenValue.of(exact.get());
    }
    Function<ErrorTarget, ProvenValue> estimate =
        aim -> summary.apply(values.intervals(states, aim));
    ProvenValue best = estimate.apply(tolerance(FIRST_FLOOR));
    if (!meets(best) && values.losses().isPresent()) {
      best = despiteCancelling(best, estimate, fraction);
    } else if (!meets(best)) {
      best =
          estimate.apply(
              tolerance(best.lower().scale(-3).divide(WideFloat.of(states.cardinality() + 1))));
    }
    if (!meets(best)) {
      throw new LimitException("the relative error cannot be met: the value lies " + best.range());
    }
    return best.withoutFraction();
  }

  /** The more the parts cancel, the better they must be known; to show a 0 takes fractions. */
  private ProvenValue despiteCancelling(
      ProvenValue first,
      Function<ErrorTarget, ProvenValue> estimate,
      Supplier<Optional<Rational>> fraction) {
    ProvenValue best = first;
    try {
      double finer = Math.pow(context.accuracy.precision(), 2) / first.radius() / 100;
      best = estimate.apply(ErrorTarget.of(Math.max(UTMOST, finer)));
      return meets(best) ? best : fraction.get().map(ProvenValue::of).orElse(best);
    } catch (LimitException tooCostly) {
      return best;
    }
  }

  private ErrorTarget tolerance(WideFloat floor) {
    return new ErrorTarget(SHARE * context.accuracy.precision(), floor);
  }

  private boolean meets(ProvenValue estimate) {
    return estimate.error() <= context.accuracy.precision();
  }

  private ProvenValue clamped(ProvenValue value) {
    return complement.isPresent() ? value.asProbability() : value;
  }
}
