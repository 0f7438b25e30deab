package hornet.flat.vanishing;

import hornet.flat.net.FlatTransition;
import hornet.flat.net.MarkingRanges;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatCondition.Comparison;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermSubstitution;
import hornet.flat.vanishing.VanishingGraph.Absorption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Follows the immediate firings that come after a timed one, or after the start. Its markings are
 * terms in the marking before, of which it knows a condition. If that does not decide which
 * immediate transitions are enabled, it gives up and says what it would have to know.
 */
final class VanishingRun {
  /** The most vanishing markings after one firing, and the largest term, for a run on terms. */
  private static final int MAX_MARKINGS = 300;

  private static final int MAX_TERM_SIZE = 400;

  /** The tokens on the places that have changed, or else the truncated state. */
  record Marking(Map<FlatPlace, FlatTerm> tokens, boolean isTruncated) {
    static final Marking BEFORE = new Marking(Map.of(), false);
    static final Marking TRUNCATED = new Marking(Map.of(), true);
  }

  /** Thrown where the run depends on a comparison in the marking before. */
  static final class Undecided extends RuntimeException {
    private final transient Comparison question;

    Undecided(Comparison question) {
      super(null, null, false, false);
      this.question = question;
    }

    Comparison question() {
      return question;
    }
  }

  /** Thrown where no reachable marking has the condition. */
  static final class Unreachable extends RuntimeException {
    Unreachable() {
      super(null, null, false, false);
    }
  }

  /** Thrown where a run on terms passes its limits. */
  static final class TooLong extends RuntimeException {
    TooLong() {
      super(null, null, false, false);
    }
  }

  private final ImmediateTransitions immediates;
  private final MarkingRanges ranges;
  private final Function<FlatPlace, FlatTerm> before;
  private final boolean isLimited;
  private final VanishingGraph<Marking> graph = new VanishingGraph<>(this::limited);

  /** The immediate transitions of which the condition says that they were not enabled before. */
  private final BitSet knownDisabled = new BitSet();

  private FlatCondition known = FlatCondition.TRUE;
  private RangeAnalysis within;

  /**
   * @param before the tokens on each place before
   * @param isLimited whether it may throw {@link TooLong}
   */
  VanishingRun(
      ImmediateTransitions immediates,
      MarkingRanges ranges,
      Function<FlatPlace, FlatTerm> before,
      boolean isLimited) {
    this.immediates = immediates;
    this.ranges = ranges;
    this.before = before;
    this.isLimited = isLimited;
    this.within = ranges.all();
  }

  /** The ranges of the marking before, as far as the run has learnt them. */
  RangeAnalysis within() {
    return within;
  }

  boolean hasLoop() {
    return graph.hasLoop();
  }

  /** Where a timed transition leads from a tangible marking in which a condition holds. */
  Absorption<Marking> after(FlatTransition timed, FlatCondition condition) {
    assume(condition);
    assumeDisabled(immediates.readersOf(timed.changed()));
    return follow(
        fire(timed, Marking.BEFORE),
        marking -> assumeDisabled(immediates.readersOf(marking.tokens.keySet())));
  }

  /** Where the marking before leads, which may itself be vanishing. */
  Absorption<Marking> fromStart() {
    BitSet all = new BitSet();
    all.set(0, immediates.size());
    return follow(Marking.BEFORE, marking -> all);
  }

  private Absorption<Marking> follow(Marking first, Function<Marking, BitSet> candidates) {
    Set<Marking> seen = new HashSet<>(List.of(first, Marking.TRUNCATED));
    for (Deque<Marking> left = new ArrayDeque<>(List.of(first)); !left.isEmpty(); ) {
      Marking marking = left.pop();
      for (FlatTransition t : enabled(marking, candidates.apply(marking))) {
        Marking next = fire(t, marking);
        Map<String, FlatTerm> earnings = new LinkedHashMap<>(t.earnings());
        earnings.replaceAll((reward, amount) -> valueIn(marking, amount));
        graph.add(marking, next, valueIn(marking, t.rate().term()), earnings);
        if (seen.add(next)) {
          left.add(next);
        }
      }
      if (isLimited && seen.size() > MAX_MARKINGS) {
        throw new TooLong();
      }
    }
    return graph.solve(first);
  }

  /** Those of the highest priority. */
  private List<FlatTransition> enabled(Marking marking, BitSet candidates) {
    List<FlatTransition> enabled = new ArrayList<>();
    for (int i : candidates.stream().toArray()) {
      if (!enabled.isEmpty() && immediates.get(i).priority() < enabled.get(0).priority()) {
        break;
      }
      if (holds(in(marking).apply(immediates.enabling(i)))) {
        enabled.add(immediates.get(i));
      }
    }
    return enabled;
  }

  private boolean holds(FlatCondition condition) {
    FlatCondition rest = within.simplify(condition);
    if (rest.equals(FlatCondition.TRUE) || rest.equals(FlatCondition.FALSE)) {
      return rest.equals(FlatCondition.TRUE);
    }
    if (isRuledOut(rest)) {
      return false;
    }
    if (rest instanceof FlatCondition.All all) {
      return all.parts().stream().allMatch(this::holds);
    }
    if (isRuledOut(rest.negate())) {
      return true;
    }
    if (rest instanceof FlatCondition.Any any) {
      return any.parts().stream().anyMatch(this::holds);
    }
    throw new Undecided((Comparison) rest);
  }

  private boolean isRuledOut(FlatCondition condition) {
    return FlatConditions.all(known, condition).equals(FlatCondition.FALSE)
        || ranges.simplify(FlatConditions.all(known, condition)).equals(FlatCondition.FALSE);
  }

  private Marking fire(FlatTransition transition, Marking from) {
    if (transition.cuts()) {
      return Marking.TRUNCATED;
    }
    Map<FlatPlace, FlatTerm> tokens = new TreeMap<>(from.tokens);
    for (FlatPlace place : transition.changed()) {
      FlatTerm after = limited(valueIn(from, transition.after(place)));
      if (within.interval(after).least() > ranges.of(place).most()) {
        throw new Unreachable();
      }
      tokens.put(place, after);
      tokens.remove(place, within.simplify(before.apply(place)));
    }
    return new Marking(tokens, false);
  }

  private BitSet assumeDisabled(BitSet some) {
    List<FlatCondition> news =
        some.stream()
            .filter(i -> !knownDisabled.get(i))
            .mapToObj(i -> immediates.enabling(i).negate())
            .toList();
    knownDisabled.or(some);
    if (!news.isEmpty() && isLimited) {
      assume(FlatConditions.all(news));
    }
    return some;
  }

  private void assume(FlatCondition condition) {
    known = ranges.simplify(FlatConditions.all(known, condition));
    if (known.equals(FlatCondition.FALSE)) {
      throw new Unreachable();
    }
    within = ranges.given(known);
  }

  private FlatTerm valueIn(Marking marking, FlatTerm term) {
    return within.simplify(in(marking).apply(term));
  }

  private TermSubstitution in(Marking marking) {
    return TermSubstitution.ofPlaces(
        place ->
            Optional.ofNullable(marking.tokens.get(place)).orElseGet(() -> before.apply(place)));
  }

  private FlatTerm limited(FlatTerm term) {
    if (isLimited && Subterms.of(term).size() > MAX_TERM_SIZE) {
      throw new TooLong();
    }
    return term;
  }
}
