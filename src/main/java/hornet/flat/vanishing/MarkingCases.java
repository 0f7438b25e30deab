package hornet.flat.vanishing;

import hornet.base.Multiset;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function's results in some markings, with conditions that tell those markings apart by result.
 * The function runs once for all the markings that agree on the places that it reads.
 *
 * @param <R> the results
 */
final class MarkingCases<R> {
  /** Each marking that was added is in exactly one case. Of other markings it says nothing. */
  record Case<R>(FlatCondition where, R result) {}

  /** A node of the decision tree: the place to read next, or else the result. */
  private final class Decision {
    private @Nullable FlatPlace place;
    private @Nullable R result;
    private final Map<Integer, Decision> next = new HashMap<>();

    Decision after(FlatPlace read, Multiset<FlatPlace> marking) {
      place = read;
      return next.computeIfAbsent(marking.count(read), unused -> new Decision());
    }
  }

  private final Function<ToIntFunction<FlatPlace>, R> function;
  private final Decision root = new Decision();
  private final Set<FlatPlace> placesRead = new TreeSet<>();
  private final Map<Multiset<FlatPlace>, R> results = new LinkedHashMap<>();

  MarkingCases(Function<ToIntFunction<FlatPlace>, R> function) {
    this.function = function;
  }

  void add(Multiset<FlatPlace> marking) {
    Set<FlatPlace> decided = new LinkedHashSet<>();
    Decision node = root;
    while (node.place != null) {
      decided.add(node.place);
      node = node.after(node.place, marking);
    }
    R result = node.result;
    if (result == null) {
      Set<FlatPlace> read = new LinkedHashSet<>();
      result =
          function.apply(
              place -> {
                read.add(place);
                return marking.count(place);
              });
      read.removeAll(decided);
      placesRead.addAll(read);
      for (FlatPlace place : read) {
        node = node.after(place, marking);
      }
      node.result = result;
    }
    results.put(marking, result);
  }

  List<Case<R>> toList() {
    Map<Multiset<FlatPlace>, R> distinct = new LinkedHashMap<>();
    results.forEach(
        (marking, result) -> distinct.put(marking.filter(placesRead::contains), result));
    Map<R, List<Integer>> byResult = new LinkedHashMap<>();
    int number = 0;
    for (R result : distinct.values()) {
      byResult.computeIfAbsent(result, unused -> new ArrayList<>()).add(number++);
    }
    MarkingSeparation separation =
        new MarkingSeparation(List.copyOf(distinct.keySet()), placesRead);
    List<Case<R>> cases = new ArrayList<>();
    byResult.forEach(
        (result, some) ->
            separation.conditionsFor(some).forEach(where -> cases.add(new Case<>(where, result))));
    return cases;
  }
}
