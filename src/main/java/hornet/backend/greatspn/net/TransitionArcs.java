package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.GspnTerms;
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
 * The arcs of a flat transition as a GreatSPN user draws them. A limit that its guard sets on one
 * place becomes an inhibitor arc, and an update becomes arcs that read the marking.
 */
final class TransitionArcs {
  private final Map<FlatPlace, FlatTerm> inputs = new TreeMap<>();
  private final Map<FlatPlace, FlatTerm> outputs = new TreeMap<>();
  private final Map<FlatPlace, FlatTerm> inhibitors = new TreeMap<>();
  private final List<FlatCondition> guard = new ArrayList<>();
  private final RangeAnalysis ranges;

  TransitionArcs(FlatTransition transition, RangeAnalysis ranges) {
    this.ranges = ranges;
    transition.inhibitors().forEach((place, tokens) -> inhibitors.put(place, FlatTerms.of(tokens)));
    for (FlatCondition part : FlatConditions.conjunctsOf(transition.guard())) {
      if (!(part instanceof FlatCondition.Comparison comparison && draw(comparison))) {
        guard.add(part);
      }
    }
    Set<FlatPlace> touched = new TreeSet<>(transition.input().support());
    touched.addAll(transition.changed());
    for (FlatPlace place : touched) {
      if (transition.cuts()) {
        inputs.put(place, FlatTerms.of(transition.input().count(place)));
      } else {
        move(place, transition.input().count(place), transition.after(place));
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

  /** Draws an inhibitor arc, if the comparison limits one place's tokens by a term of constants. */
  private boolean draw(FlatCondition.Comparison comparison) {
    List<FlatPlace> read = FlatTerms.placesIn(comparison.term());
    boolean isAtMost = comparison.relation() == FlatCondition.Relation.AT_MOST;
    if (read.size() != 1
        || !comparison.isWhole()
        || !(isAtMost || comparison.relation() == FlatCondition.Relation.AT_LEAST)) {
      return false;
    }
    FlatTerm excess = FlatTerms.difference(comparison.term(), FlatTerms.of(comparison.number()));
    FlatTerm weight =
        FlatTerms.sum(
            List.of(
                FlatTerms.tokens(read.get(0)),
                isAtMost ? GspnTerms.negated(excess) : excess,
                FlatTerm.ONE));
    boolean isWeight =
        weight instanceof FlatTerm.Constant number
            ? number.value().signum() > 0 && number.value().isInt()
            : FlatTerms.placesIn(weight).isEmpty() && ranges.interval(weight).least() >= 0;
    return isWeight && inhibitors.putIfAbsent(read.get(0), weight) == null;
  }

  /** Takes what is needed and gives the change, or else takes all and gives what is to be there. */
  private void move(FlatPlace place, int least, FlatTerm after) {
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
