package hornet.flat.vanishing;

import static java.util.Comparator.comparingInt;

import hornet.base.Multiset;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short conditions that set some of a list of markings apart from the others in it. */
final class MarkingSeparation {
  /** A lower or an upper limit for the tokens on a place. */
  private record Side(FlatPlace place, int tokens, boolean isLower) {
    FlatCondition condition() {
      return isLower
          ? FlatConditions.atLeast(FlatTerms.tokens(place), tokens)
          : FlatConditions.atMost(FlatTerms.tokens(place), tokens);
    }
  }

  private final List<Multiset<FlatPlace>> markings;
  private final List<FlatPlace> places;
  private final Map<Side, BitSet> within = new HashMap<>();

  /** No two of the markings may agree on all the places. */
  MarkingSeparation(List<Multiset<FlatPlace>> markings, Collection<FlatPlace> places) {
    this.markings = markings;
    this.places = List.copyOf(places);
  }

  /**
   * Conjunctions of which one holds in each of the chosen markings, and none in another. It takes
   * the box around the chosen ones, and divides them for as long as a box holds an intruder.
   *
   * @param chosen positions in the list
   */
  List<FlatCondition> conditionsFor(BitSet chosen) {
    List<Side> box = boxAround(chosen);
    BitSet others = new BitSet();
    others.set(0, markings.size());
    others.andNot(chosen);
    BitSet intruders = (BitSet) others.clone();
    box.forEach(side -> intruders.and(within(side)));
    if (intruders.isEmpty()) {
      return List.of(fewSides(box, others));
    }
    return divide(chosen, intruders.nextSetBit(0))
        .filter(part -> !part.isEmpty())
        .flatMap(part -> conditionsFor(part).stream())
        .toList();
  }

  private List<Side> boxAround(BitSet chosen) {
    List<Side> lower = new ArrayList<>();
    List<Side> upper = new ArrayList<>();
    for (FlatPlace place : places) {
      IntSummaryStatistics range = chosen.stream().map(m -> tokens(m, place)).summaryStatistics();
      lower.add(new Side(place, range.getMin(), true));
      upper.add(new Side(place, range.getMax(), false));
    }
    return Stream.concat(lower.stream(), upper.stream()).toList();
  }

  /** Those with fewer, as many and more tokens than the intruder, where fewest have as many. */
  private Stream<BitSet> divide(BitSet chosen, int intruder) {
    FlatPlace place =
        Collections.min(
            places,
            comparingInt(
                p -> where(chosen.stream(), p, n -> n == tokens(intruder, p)).cardinality()));
    return Stream.of(-1, 0, 1)
        .map(
            sign ->
                where(
                    chosen.stream(),
                    place,
                    n -> Integer.signum(n - tokens(intruder, place)) == sign));
  }

  /** Takes the side that shuts out most of the others, until none is left. */
  private FlatCondition fewSides(List<Side> box, BitSet others) {
    List<Side> taken = new ArrayList<>();
    while (!others.isEmpty()) {
      Side best = Collections.min(box, comparingInt(side -> admitted(side, others)));
      taken.add(best);
      others.and(within(best));
    }
    return FlatConditions.all(box.stream().filter(taken::contains).map(Side::condition).toList());
  }

  private int admitted(Side side, BitSet some) {
    BitSet admitted = (BitSet) some.clone();
    admitted.and(within(side));
    return admitted.cardinality();
  }

  private BitSet within(Side side) {
    return within.computeIfAbsent(
        side,
        s ->
            where(
                IntStream.range(0, markings.size()),
                s.place,
                n -> s.isLower ? n >= s.tokens : n <= s.tokens));
  }

  private BitSet where(IntStream some, FlatPlace place, IntPredicate test) {
    return some.filter(m -> test.test(tokens(m, place)))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private int tokens(int marking, FlatPlace place) {
    return markings.get(marking).count(place);
  }
}
