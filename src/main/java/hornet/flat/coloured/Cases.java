package hornet.flat.coloured;

import hornet.base.BackendException;
import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.Condition;
import hornet.flat.Conditions;
import hornet.flat.FlatNet;
import hornet.flat.FlatPlace;
import hornet.flat.FlatTransition;
import hornet.flat.Interval;
import hornet.flat.Ranges;
import hornet.flat.Term;
import hornet.flat.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Takes a flat transition apart into modes. In a symmetric net no rate or guard reads the marking,
 * so one that does becomes disjoint cases of token counts, which read and inhibitor arcs can test.
 */
final class Cases {
  /** With more, the net would no longer have the system net's shape. */
  private static final int MOST_SPLITS = 64;

  /** The cases of a single place, such as a pool of black tokens, do not multiply. */
  private static final int MOST_SPLITS_OF_ONE_PLACE = 256;

  private final FlatNet net;
  private final FlatTransition transition;
  private final List<Mode> modes = new ArrayList<>();
  private final Set<FlatPlace> splitPlaces = new HashSet<>();
  private int splits;

  private Cases(FlatNet net, FlatTransition transition) {
    this.net = net;
    this.transition = transition;
  }

  /** Throws {@link BackendException} if there are too many cases. */
  static List<Mode> of(FlatNet net, FlatTransition transition) {
    Cases cases = new Cases(net, transition);
    Map<FlatPlace, Interval> known = new TreeMap<>();
    for (FlatPlace place : transition.input().plus(transition.inhibitors()).support()) {
      int inhibitor = transition.inhibitors().count(place);
      int most =
          inhibitor == 0 ? net.capacity(place) : Math.min(net.capacity(place), inhibitor - 1);
      if (transition.input().count(place) > most) {
        return List.of();
      }
      known.put(place, new Interval(transition.input().count(place), most));
    }
    cases.distinguish(known);
    return cases.modes;
  }

  private void distinguish(Map<FlatPlace, Interval> known) {
    Ranges ranges = new Ranges(place -> range(known, place));
    Condition guard = ranges.simplify(transition.guard());
    if (guard.equals(Condition.FALSE)) {
      return;
    }
    Term rate = ranges.simplify(transition.rate().term());
    if (!guard.equals(Condition.TRUE)) {
      FlatPlace place = firstRead(known, reader -> reader.simplify(guard));
      split(known, place, threshold(guard, place).orElse(range(known, place).least()));
    } else if (rate instanceof Term.Constant || isPerToken(rate, known)) {
      add(known, Terms.coefficient(rate), !(rate instanceof Term.Constant));
    } else {
      FlatPlace place = firstRead(known, reader -> reader.simplify(rate));
      split(known, place, range(known, place).least());
    }
  }

  /** An infinite server multiplies by the scarcest input, so there must be no other. */
  private static boolean isPerToken(Term rate, Map<FlatPlace, Interval> known) {
    return Terms.withoutCoefficient(rate) instanceof Term.Tokens tokens
        && needed(known).equals(Multiset.of(tokens.place()));
  }

  /** The greatest count on the lower side of a guard that compares one place with a number. */
  private static Optional<Double> threshold(Condition guard, FlatPlace place) {
    if (Conditions.conjunctsOf(guard).get(0) instanceof Condition.Comparison comparison
        && comparison.term().equals(Terms.tokens(place))) {
      double number = comparison.number().doubleValue();
      return Optional.of(comparison.relation() == Condition.Relation.AT_MOST ? number : number - 1);
    }
    return Optional.empty();
  }

  private void split(Map<FlatPlace, Interval> known, FlatPlace place, double threshold) {
    splitPlaces.add(place);
    if (++splits > (splitPlaces.size() == 1 ? MOST_SPLITS_OF_ONE_PLACE : MOST_SPLITS)) {
      throw refusal();
    }
    Interval range = range(known, place);
    double last = Math.max(range.least(), Math.min(threshold, range.most() - 1));
    for (Interval part :
        List.of(new Interval(range.least(), last), new Interval(last + 1, range.most()))) {
      Map<FlatPlace, Interval> narrowed = new TreeMap<>(known);
      narrowed.put(place, part);
      distinguish(narrowed);
    }
  }

  private void add(Map<FlatPlace, Interval> known, Rational rate, boolean isPerToken) {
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
        new Mode(
            Origin.of(transition.event()),
            input,
            transition.output().plus(read),
            inhibitors.build(),
            rate,
            isPerToken,
            transition.cuts()));
  }

  private static Multiset<FlatPlace> needed(Map<FlatPlace, Interval> known) {
    Multiset.Builder<FlatPlace> tokens = Multiset.builder();
    known.forEach((place, range) -> tokens.add(place, (long) range.least()));
    return tokens.build();
  }

  private Interval range(Map<FlatPlace, Interval> known, FlatPlace place) {
    return known.getOrDefault(place, new Interval(0, net.capacity(place)));
  }

  /** The first place that a formula depends on, seen by watching it being simplified. */
  private FlatPlace firstRead(Map<FlatPlace, Interval> known, Consumer<Ranges> simplification) {
    List<FlatPlace> read = new ArrayList<>();
    simplification.accept(
        new Ranges(
            place -> {
              read.add(place);
              return range(known, place);
            }));
    return read.get(0);
  }

  private BackendException refusal() {
    String cause =
        transition.rate().isConstant()
            ? "whether it breaks a bound depends on many token counts"
            : "its rate depends on how many tokens there are to pick from";
    return new BackendException(
        BackendException.Reason.UNSUPPORTED,
        "the transition "
            + Origin.of(transition.event())
            + " has no exact coloured form: "
            + cause
            + ", which a symmetric net cannot express\nthe plain form is exact: leave out --coloured");
  }
}
