package hornet.backend.greatspn.net;

import hornet.base.Rational;
import hornet.flat.coloured.ColouredTransition.Role;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The arcs of a flat transition as a GreatSPN user draws them. What its guard asks of a single
 * place becomes an inhibitor or a test arc, and an update becomes arcs that read the marking.
 */
final class TransitionArcs {
  private final Map<FlatPlace, FlatTerm> inputs = new TreeMap<>();
  private final Map<FlatPlace, FlatTerm> outputs = new TreeMap<>();
  private final Map<FlatPlace, FlatTerm> inhibitors = new TreeMap<>();
  private final Map<FlatPlace, Integer> needed = new TreeMap<>();
  private final List<FlatCondition> guard = new ArrayList<>();
  private final RangeAnalysis ranges;

  TransitionArcs(FlatTransition transition, RangeAnalysis ranges) {
    this.ranges = ranges;
    transition.input().forEach((place, tokens) -> needed.put(place, tokens));
    transition.inhibitors().forEach((place, tokens) -> inhibitors.put(place, FlatTerms.of(tokens)));
    for (FlatCondition part : FlatConditions.conjunctsOf(transition.guard())) {
      if (!(part instanceof FlatCondition.Comparison comparison && draw(comparison))) {
        guard.add(part);
      }
    }
    Set<FlatPlace> touched = new TreeSet<>(needed.keySet());
    touched.addAll(transition.changed());
    for (FlatPlace place : touched) {
      if (transition.cuts()) {
        inputs.put(place, FlatTerms.of(needed.getOrDefault(place, 0)));
      } else {
        move(place, transition.after(place));
      }
    }
    inputs.values().removeIf(FlatTerm.ZERO::equals);
    outputs.values().removeIf(FlatTerm.ZERO::equals);
  }

  Map<FlatPlace, FlatTerm> of(Role role) {
    return switch (role) {
      case INPUT -> inputs;
      case OUTPUT -> outputs;
      case INHIBITOR -> inhibitors;
    };
  }

  /** What the arcs leave unsaid. */
  FlatCondition guard() {
    return FlatConditions.all(guard);
  }

  /** Whether it is disabled where all places are empty, by an arc alone. */
  boolean needsTokens() {
    return inputs.values().stream().anyMatch(FlatTerm.Constant.class::isInstance);
  }

  /** Draws a comparison of one place's tokens with a term of constants, if it is one. */
  private boolean draw(FlatCondition.Comparison comparison) {
    List<FlatPlace> read = FlatTerms.placesIn(comparison.term());
    if (read.size() != 1 || !comparison.isWhole()) {
      return false;
    }
    FlatPlace place = read.get(0);
    FlatTerm lead = FlatTerms.difference(comparison.term(), FlatTerms.of(comparison.number()));
    FlatTerm limit = FlatTerms.difference(FlatTerms.tokens(place), lead);
    FlatTerm mirroredLimit = FlatTerms.sum(FlatTerms.tokens(place), lead);
    boolean isDirect = FlatTerms.placesIn(limit).isEmpty();
    if (!isDirect && !FlatTerms.placesIn(mirroredLimit).isEmpty()) {
      return false;
    }
    FlatTerm number = isDirect ? limit : mirroredLimit;
    return switch (comparison.relation()) {
      case AT_MOST -> isDirect ? inhibit(place, number) : require(place, number);
      case AT_LEAST -> isDirect ? require(place, number) : inhibit(place, number);
      case EQUAL -> isSmall(number) && inhibit(place, number) && require(place, number);
      default -> false;
    };
  }

  private boolean inhibit(FlatPlace place, FlatTerm most) {
    FlatTerm tokens = FlatTerms.sum(most, FlatTerm.ONE);
    boolean isWeight =
        most instanceof FlatTerm.Constant ? isSmall(most) : ranges.interval(tokens).least() >= 0;
    return isWeight && inhibitors.putIfAbsent(place, tokens) == null;
  }

  private boolean require(FlatPlace place, FlatTerm least) {
    if (isSmall(least)) {
      needed.merge(place, FlatTerms.value(least).intValueExact(), Math::max);
    }
    return isSmall(least);
  }

  private static boolean isSmall(FlatTerm term) {
    return term instanceof FlatTerm.Constant constant
        && constant.value().signum() >= 0
        && constant.value().add(Rational.ONE).isInt();
  }

  /** Takes what is needed and gives the change, or else takes all and gives what is to be there. */
  private void move(FlatPlace place, FlatTerm after) {
    int least = needed.getOrDefault(place, 0);
    FlatTerm change = FlatTerms.difference(after, FlatTerms.tokens(place));
    FlatTerm given = FlatTerms.sum(change, FlatTerms.of(least));
    if (ranges.interval(given).least() >= 0) {
      inputs.put(place, FlatTerms.of(least));
      outputs.put(place, given);
      return;
    }
    boolean onlyLoses =
        ranges.interval(change).most() <= 0 && !FlatTerms.placesIn(change).contains(place);
    inputs.put(place, onlyLoses ? GspnTerms.negated(change) : FlatTerms.tokens(place));
    outputs.put(place, onlyLoses ? FlatTerm.ZERO : after);
    if (least > 0) {
      guard.add(0, FlatConditions.atLeast(FlatTerms.tokens(place), least));
    }
  }
}
