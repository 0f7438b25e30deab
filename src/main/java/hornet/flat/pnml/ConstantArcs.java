package hornet.flat.pnml;

import hornet.base.Multiset;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermSubstitution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Divides a transition with updates into one for each case in which its arcs are constant. */
final class ConstantArcs {
  private final FlatNet net;
  private final FlatTransition transition;
  private final List<FlatTransition> cases = new ArrayList<>();
  private long tried;

  private ConstantArcs(FlatTransition transition, FlatNet net) {
    this.net = net;
    this.transition = transition;
  }

  /** Their guards exclude each other. */
  static List<FlatTransition> of(FlatTransition transition, FlatNet net) {
    if (transition.updates().isEmpty()) {
      return List.of(transition);
    }
    ConstantArcs division = new ConstantArcs(transition, net);
    division.divide(new TreeMap<>());
    return division.cases;
  }

  private void divide(SortedMap<FlatPlace, Integer> known) {
    ThresholdTests.requireFew(++tried);
    TermSubstitution inCase =
        TermSubstitution.ofPlaces(
            p -> known.containsKey(p) ? FlatTerms.of(known.get(p)) : FlatTerms.tokens(p));
    if (inCase.apply(transition.enabling()).equals(FlatCondition.FALSE)) {
      return;
    }
    Map<FlatPlace, FlatTerm> changes = new TreeMap<>();
    for (FlatPlace place : transition.changed()) {
      changes.put(
          place,
          inCase.apply(FlatTerms.difference(transition.after(place), FlatTerms.tokens(place))));
    }
    List<FlatPlace> read = Subterms.of(changes.values(), List.of()).places();
    if (read.isEmpty()) {
      add(known, changes);
      return;
    }
    for (int tokens = 0; tokens <= net.capacity(read.get(0)); tokens++) {
      SortedMap<FlatPlace, Integer> narrowed = new TreeMap<>(known);
      narrowed.put(read.get(0), tokens);
      divide(narrowed);
    }
  }

  private void add(Map<FlatPlace, Integer> known, Map<FlatPlace, FlatTerm> changes) {
    Multiset<FlatPlace> tested = transition.input().filter(place -> !changes.containsKey(place));
    Multiset.Builder<FlatPlace> input = Multiset.<FlatPlace>builder().addAll(tested, 1);
    Multiset.Builder<FlatPlace> output = Multiset.<FlatPlace>builder().addAll(tested, 1);
    changes.forEach(
        (place, term) -> {
          long change = FlatTerms.value(term).intValueExact();
          long taken = Math.max(transition.input().count(place), -change);
          input.add(place, taken);
          output.add(place, taken + change);
        });
    List<FlatCondition> guard = new ArrayList<>();
    known.forEach(
        (place, tokens) -> guard.add(FlatConditions.exactly(FlatTerms.tokens(place), tokens)));
    guard.add(transition.guard());
    cases.add(
        new FlatTransition(
            transition.event(),
            input.build(),
            output.build(),
            transition.inhibitors(),
            FlatConditions.all(guard),
            Map.of(),
            transition.rate(),
            transition.priority(),
            transition.earnings(),
            transition.cuts()));
  }
}
