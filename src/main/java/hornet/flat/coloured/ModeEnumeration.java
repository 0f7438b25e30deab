package hornet.flat.coloured;

import hornet.base.BackendException;
import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.flat.term.ValueRange;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Takes a flat transition apart into modes. In a symmetric net no rate or guard reads the marking,
 * so one that does becomes disjoint cases of token counts, which read and inhibitor arcs can test.
 */
final class ModeEnumeration {
  /** With more, the net would no longer have the system net's shape. */
  private static final int MOST_SPLITS = 64;

  /** The cases of a single place, such as a pool of black tokens, do not multiply. */
  private static final int MOST_SPLITS_OF_ONE_PLACE = 256;

  private final FlatNet net;
  private final FlatTransition transition;
  private final List<ColouredMode> modes = new ArrayList<>();
  private final Set<FlatPlace> splitPlaces = new HashSet<>();
  private int splits;

  private ModeEnumeration(FlatNet net, FlatTransition transition) {
    this.net = net;
    this.transition = transition;
  }

  /** Throws {@link BackendException} if there are too many cases. */
  static List<ColouredMode> of(FlatNet net, FlatTransition transition) {
    ModeEnumeration cases = new ModeEnumeration(net, transition);
    Map<FlatPlace, ValueRange> known = new TreeMap<>();
    for (FlatPlace place : transition.input().plus(transition.inhibitors()).support()) {
      int inhibitor = transition.inhibitors().count(place);
      int most =
          inhibitor == 0 ? net.capacity(place) : Math.min(net.capacity(place), inhibitor - 1);
      if (transition.input().count(place) > most) {
        return List.of();
      }
      known.put(place, new ValueRange(transition.input().count(place), most));
    }
    cases.distinguish(known);
    return cases.modes;
  }

  private void distinguish(Map<FlatPlace, ValueRange> known) {
    RangeAnalysis ranges = new RangeAnalysis(place -> range(known, place));
    FlatCondition guard = ranges.simplify(transition.guard());
    if (guard.equals(FlatCondition.FALSE)) {
      return;
    }
    FlatTerm rate = ranges.simplify(transition.rate().term());
    if (!guard.equals(FlatCondition.TRUE)) {
      FlatPlace place = Subterms.of(guard).places().get(0);
      split(known, place, threshold(guard, place).orElse(range(known, place).least()));
    } else if (rate instanceof FlatTerm.Constant || isPerToken(rate, known)) {
      add(known, FlatTerms.coefficient(rate), !(rate instanceof FlatTerm.Constant));
    } else {
      FlatPlace place = FlatTerms.placesIn(rate).get(0);
      split(known, place, range(known, place).least());
    }
  }

  /** An infinite server multiplies by the scarcest input, so there must be no other. */
  private static boolean isPerToken(FlatTerm rate, Map<FlatPlace, ValueRange> known) {
    return FlatTerms.withoutCoefficient(rate) instanceof FlatTerm.Tokens tokens
        && needed(known).equals(Multiset.of(tokens.place()));
  }

  /** The greatest count on the lower side of a guard that compares one place with a number. */
  private static Optional<Double> threshold(FlatCondition guard, FlatPlace place) {
    if (FlatConditions.conjunctsOf(guard).get(0) instanceof FlatCondition.Comparison comparison
        && comparison.term().equals(FlatTerms.tokens(place))) {
      double number = comparison.number().doubleValue();
      return Optional.of(
          comparison.relation() == FlatCondition.Relation.AT_MOST ? number : number - 1);
    }
    return Optional.empty();
  }

  private void split(Map<FlatPlace, ValueRange> known, FlatPlace place, double threshold) {
    splitPlaces.add(place);
    if (++splits > (splitPlaces.size() == 1 ? MOST_SPLITS_OF_ONE_PLACE : MOST_SPLITS)) {
      throw refusal();
    }
    ValueRange range = range(known, place);
    double last = Math.max(range.least(), Math.min(threshold, range.most() - 1));
    for (ValueRange part :
        List.of(new ValueRange(range.least(), last), new ValueRange(last + 1, range.most()))) {
      Map<FlatPlace, ValueRange> narrowed = new TreeMap<>(known);
      narrowed.put(place, part);
      distinguish(narrowed);
    }
  }

  private void add(Map<FlatPlace, ValueRange> known, Rational rate, boolean isPerToken) {
    if (rate.signum() <= 0) {
      return; // the ranges allow these counts together, but no reachable marking has them
    }
    Multiset<FlatPlace> input = needed(known);
    Multiset<FlatPlace> read =
        transition.cuts() ? Multiset.empty() : input.minus(transition.input());
    Multiset.Builder<FlatPlace> inhibitors = Multiset.builder();
    known.forEach(
        (place, range) ->
            inhibitors.add(
                place, range.most() < net.capacity(place) ? (long) range.most() + 1 : 0));
    modes.add(
        new ColouredMode(
            EventName.of(transition.event()),
            input,
            transition.output().plus(read),
            inhibitors.build(),
            rate,
            isPerToken,
            transition.cuts()));
  }

  private static Multiset<FlatPlace> needed(Map<FlatPlace, ValueRange> known) {
    Multiset.Builder<FlatPlace> tokens = Multiset.builder();
    known.forEach((place, range) -> tokens.add(place, (long) range.least()));
    return tokens.build();
  }

  private ValueRange range(Map<FlatPlace, ValueRange> known, FlatPlace place) {
    return known.getOrDefault(place, new ValueRange(0, net.capacity(place)));
  }

  private BackendException refusal() {
    String cause =
        transition.rate().isConstant()
            ? "its guard, or whether it breaks a bound, depends on many token counts"
            : "its rate depends on how many tokens there are";
    return ColouredNet.refusal(
        "the transition %s has no exact coloured form: %s, which a symmetric net cannot express"
            .formatted(EventName.of(transition.event()), cause));
  }
}
