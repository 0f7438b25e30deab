package hornet.flat.vanishing;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;

import hornet.base.Multiset;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Short conditions that set some of a list of markings apart from the others in it. */
final class MarkingSeparation {
  /** A place's tokens in each marking, and the markings in the order of that. */
  private static final class Column {
    private final FlatPlace place;
    private final int[] tokens;
    private final int[] ascending;

    Column(FlatPlace place, List<Multiset<FlatPlace>> markings) {
      this.place = place;
      tokens = markings.stream().mapToInt(marking -> marking.count(place)).toArray();
      ascending = IntStream.range(0, tokens.length).toArray();
      IntArrays.radixSortIndirect(ascending, tokens, true);
    }

    /** The number of markings with fewer tokens. */
    int below(long count) {
      int low = 0;
      for (int high = tokens.length; low < high; ) {
        int middle = (low + high) >>> 1;
        if (tokens[ascending[middle]] < count) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }

  /** Limits for the tokens on one place. A box has one for each. */
  private record Span(Column column, int least, int most) {
    boolean holds(int marking) {
      return least <= column.tokens[marking] && column.tokens[marking] <= most;
    }

    int size() {
      return column.below(most + 1L) - column.below(least);
    }

    IntStream markings() {
      return IntStream.range(column.below(least), column.below(most + 1L))
          .map(rank -> column.ascending[rank]);
    }

    FlatCondition condition() {
      FlatTerm tokens = FlatTerms.tokens(column.place);
      return FlatConditions.all(
          FlatConditions.atLeast(tokens, least),
          most == Integer.MAX_VALUE ? FlatCondition.TRUE : FlatConditions.atMost(tokens, most));
    }
  }

  private final List<Column> columns;

  /** No two of the markings may agree on all the places. */
  MarkingSeparation(List<Multiset<FlatPlace>> markings, Collection<FlatPlace> places) {
    columns = places.stream().map(place -> new Column(place, markings)).toList();
  }

  /**
   * Conjunctions of which one holds in each of the chosen markings, and none in another. It takes
   * the box around the chosen ones, and divides them for as long as a box holds an intruder.
   *
   * @param chosen positions in the list
   */
  List<FlatCondition> conditionsFor(List<Integer> chosen) {
    IntSet inside = new IntOpenHashSet(chosen);
    List<Span> box = columns.stream().map(column -> spanOf(chosen, column)).toList();
    OptionalInt intruder = intruder(box, inside);
    if (intruder.isPresent()) {
      return divide(chosen, intruder.getAsInt()).stream()
          .flatMap(part -> conditionsFor(part).stream())
          .toList();
    }
    return List.of(FlatConditions.all(widened(box, inside).stream().map(Span::condition).toList()));
  }

  private static Span spanOf(List<Integer> chosen, Column column) {
    IntSummaryStatistics range =
        chosen.stream().mapToInt(m -> column.tokens[m]).summaryStatistics();
    return new Span(column, range.getMin(), range.getMax());
  }

  private static OptionalInt intruder(List<Span> box, IntSet inside) {
    if (box.isEmpty()) {
      return OptionalInt.empty();
    }
    return Collections.min(box, comparingInt(Span::size))
        .markings()
        .filter(marking -> isWithin(box, marking) && !inside.contains(marking))
        .findFirst();
  }

  private static boolean isWithin(List<Span> box, int marking) {
    for (Span span : box) {
      if (!span.holds(marking)) {
        return false;
      }
    }
    return true;
  }

  /** Those with fewer, as many and more tokens than the intruder, where fewest have as many. */
  private Collection<List<Integer>> divide(List<Integer> chosen, int intruder) {
    int[] tokens =
        Collections.min(
                columns,
                comparingLong(
                    c -> chosen.stream().filter(m -> c.tokens[m] == c.tokens[intruder]).count()))
            .tokens;
    return chosen.stream()
        .collect(
            groupingBy(
                m -> Integer.compare(tokens[m], tokens[intruder]),
                TreeMap::new,
                Collectors.toList()))
        .values();
  }

  /** Without each limit that keeps no intruder out. Upper ones go first, as they read worse. */
  private static List<Span> widened(List<Span> box, IntSet inside) {
    List<Span> wide = new ArrayList<>(box);
    for (boolean isUpper : List.of(true, false)) {
      for (int i = 0; i < wide.size(); i++) {
        Span span = wide.get(i);
        Span open =
            isUpper
                ? new Span(span.column, span.least, Integer.MAX_VALUE)
                : new Span(span.column, 0, span.most);
        wide.set(i, open);
        if (open.size() > span.size() && intruder(wide, inside).isPresent()) {
          wide.set(i, span);
        }
      }
    }
    return wide;
  }
}
