package hornet.flat.range;

import static java.util.Objects.requireNonNull;

import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.flat.term.ValueRange;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The ranges of whole variables under guarded updates, by abstract interpretation over intervals. A
 * variable that is counted up or down jumps at once to where its guard stops it. Any other that
 * keeps growing is widened to the next value at which some guard stops some update.
 */
public final class IntervalAnalysis {
  /**
   * A variable may get a new value where a guard holds. Its start is an update that reads nothing.
   *
   * @param variable the tokens on a place, or a whole parameter
   */
  public record Update(FlatTerm variable, FlatTerm value, FlatCondition guard) {}

  private static final int PLAIN_ROUNDS = 4;

  private final RangeAnalysis known;
  private final Set<Update> updates = new LinkedHashSet<>();
  private final Set<FlatTerm> variables = new HashSet<>();
  private final Map<FlatTerm, ValueRange> ranges = new HashMap<>();
  private final Map<FlatTerm, Integer> growths = new HashMap<>();
  private final NavigableSet<Double> thresholds = new TreeSet<>();

  private IntervalAnalysis(List<Update> all, RangeAnalysis known) {
    this.known = known;
    for (Update update : all) {
      variables.add(update.variable);
      if (!update.value.equals(update.variable) && !update.guard.equals(FlatCondition.FALSE)) {
        updates.add(new Update(update.variable, update.value, partOf(update.guard, update.value)));
      }
    }
  }

  /**
   * The range of each variable that is ever given a value.
   *
   * @param known what is proved already, of these variables and of all else that they read
   */
  public static Map<FlatTerm, ValueRange> ranges(List<Update> updates, RangeAnalysis known) {
    IntervalAnalysis analysis = new IntervalAnalysis(updates, known);
    for (boolean hasGrown = true; hasGrown; ) {
      hasGrown = false;
      for (Update update : analysis.updates) {
        hasGrown |= analysis.apply(update);
      }
    }
    return analysis.ranges;
  }

  /** Whether a condition may hold within the ranges. */
  public static boolean mayHold(FlatCondition condition, RangeAnalysis ranges) {
    FlatCondition rest = ranges.given(condition).simplify(ranges.simplify(condition));
    return !rest.equals(FlatCondition.FALSE)
        && narrowed(Subterms.of(rest).leaves(), condition, ranges).isPresent();
  }

  /** The conjuncts that say something about what a term reads. */
  private static FlatCondition partOf(FlatCondition guard, FlatTerm term) {
    List<FlatTerm> read = Subterms.of(term).leaves();
    return FlatConditions.all(
        FlatConditions.conjunctsOf(guard).stream()
            .filter(part -> !Collections.disjoint(Subterms.of(part).leaves(), read))
            .toList());
  }

  private boolean apply(Update update) {
    FlatTerm variable = update.variable;
    if (!Subterms.of(update.value).leaves().stream()
        .allMatch(leaf -> ranges.containsKey(leaf) || !variables.contains(leaf))) {
      return false;
    }
    ValueRange before = ranges.get(variable);
    Map<FlatTerm, ValueRange> from = ranges;
    if (before != null
        && FlatTerms.difference(update.value, variable) instanceof FlatTerm.Constant step) {
      from = new HashMap<>();
      for (FlatTerm leaf : Subterms.of(update.guard).leaves()) {
        from.put(leaf, ranges.getOrDefault(leaf, known.interval(leaf)));
      }
      ValueRange all = known.interval(variable);
      from.put(
          variable,
          step.value().signum() > 0
              ? new ValueRange(before.least(), all.most())
              : new ValueRange(all.least(), before.most()));
    }
    Optional<ValueRange> after =
        result(update, from).map(range -> before == null ? range : range.or(before));
    if (after.isEmpty() || after.get().equals(before)) {
      return false;
    }
    boolean keepsGrowing = growths.merge(variable, 1, Integer::sum) > PLAIN_ROUNDS;
    ValueRange next = before != null && keepsGrowing ? widened(before, after.get()) : after.get();
    ranges.put(variable, next.and(known.interval(variable)).orElse(next));
    return true;
  }

  private Optional<ValueRange> result(Update update, Map<FlatTerm, ValueRange> from) {
    return narrowed(Subterms.of(update.value).leaves(), update.guard, known.with(from))
        .map(within -> within.interval(update.value))
        .flatMap(known.interval(update.variable)::and);
  }

  private ValueRange widened(ValueRange before, ValueRange after) {
    if (thresholds.isEmpty()) {
      thresholds.addAll(List.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
      for (Update update : updates) {
        result(update, Map.of()).ifPresent(r -> thresholds.addAll(List.of(r.least(), r.most())));
      }
    }
    return new ValueRange(
        after.least() < before.least()
            ? requireNonNull(thresholds.floor(after.least()))
            : after.least(),
        after.most() > before.most()
            ? requireNonNull(thresholds.ceiling(after.most()))
            : after.most());
  }

  /**
   * The ranges, less the ends of some variables' in which a guard fails; none if it always does.
   */
  private static Optional<RangeAnalysis> narrowed(
      List<FlatTerm> leaves, FlatCondition guard, RangeAnalysis ranges) {
    RangeAnalysis within = ranges.given(guard);
    if (fails(guard, within)) {
      return Optional.empty();
    }
    List<FlatTerm> tested = Subterms.of(guard).leaves();
    for (FlatTerm leaf : leaves) {
      if (FlatTerms.isWhole(leaf) && tested.contains(leaf)) {
        RangeAnalysis others = within;
        Predicate<ValueRange> failsOn = part -> fails(guard, others.with(Map.of(leaf, part)));
        ValueRange range = within.interval(leaf);
        double most = lastPossible(range, failsOn);
        double least = -lastPossible(mirrored(range), part -> failsOn.test(mirrored(part)));
        if (least > most) {
          return Optional.empty();
        }
        within = within.with(Map.of(leaf, new ValueRange(least, most)));
      }
    }
    return fails(guard, within) ? Optional.empty() : Optional.of(within);
  }

  private static boolean fails(FlatCondition guard, RangeAnalysis ranges) {
    return ranges.simplify(guard).equals(FlatCondition.FALSE);
  }

  private static ValueRange mirrored(ValueRange range) {
    return new ValueRange(-range.most(), -range.least());
  }

  /** A value above which a guard fails throughout the range, found by bisection. */
  private static double lastPossible(ValueRange range, Predicate<ValueRange> failsOn) {
    long low = (long) Math.max(range.least(), Integer.MIN_VALUE);
    long high = (long) Math.min(range.most(), Integer.MAX_VALUE);
    if (low > high || !failsOn.test(new ValueRange((double) high, range.most()))) {
      return range.most();
    }
    while (low < high) {
      long middle = Math.floorDiv(low + high, 2);
      if (failsOn.test(new ValueRange((double) middle, range.most()))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return (double) (high - 1);
  }
}
