package hornet.flat.range;

import static java.util.Objects.requireNonNull;

import hornet.flat.net.FlatTransition;
import hornet.flat.net.TokenLayout;
import hornet.flat.range.IntervalAnalysis.Update;
import hornet.flat.range.TokenCountInvariants.OnFlatPlace;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.flat.term.ValueRange;
import hornet.model.Kind;
import hornet.projection.LinearForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Proves how many tokens each place can hold, for all values of the constants: by the invariants on
 * totals and on single net-tokens, by the guards, and failing those by the invariants of the flat
 * net itself.
 */
public final class PlaceCapacities {
  /** The largest flat net whose own state equation is worth solving. */
  private static final int MAX_EQUATION = 1000;

  private final List<FlatPlace> places;
  private final Map<FlatPlace, FlatTerm> initial;
  private final List<FlatTransition> transitions;
  private final List<Update> updates = new ArrayList<>();
  private final Map<FlatPlace, FlatTerm> proved = new HashMap<>();

  /** For the places that are marked at first, or by a transition. */
  public PlaceCapacities(
      Map<FlatPlace, FlatTerm> initial,
      List<FlatTransition> all,
      TokenCountInvariants totals,
      TokenLayout layout) {
    this.initial = initial;
    Set<FlatPlace> markable = MarkablePlaces.of(initial.keySet(), all);
    this.places = markable.stream().sorted().toList();
    this.transitions =
        all.stream().filter(t -> !t.cuts() && markable.containsAll(t.input().support())).toList();
    for (FlatPlace place : places) {
      if (!(place instanceof FlatPlace.RateVariable)) {
        note(place, totals.room(TokenCountInvariants.totalsOf(place)));
      }
      note(
          place,
          FlatPlace.tokenOf(place).flatMap(t -> layout.holderOf(t.place())).map(h -> FlatTerm.ONE));
    }
    proveForEachToken();
    collectUpdates();
    proveByGuards();
    if (!unproved().isEmpty() && places.size() <= MAX_EQUATION) {
      proveByEquation();
      proveByGuards();
    }
  }

  /** The capacities that were proved. */
  public Map<FlatPlace, FlatTerm> proved() {
    return proved;
  }

  public List<FlatPlace> unproved() {
    return places.stream().filter(place -> !proved.containsKey(place)).toList();
  }

  /** What the updates of the unproved places, and their guards, are made of. */
  public Subterms obstacles() {
    List<Update> left = updates.stream().filter(u -> !proved.containsKey(placeOf(u))).toList();
    return Subterms.of(
        left.stream().map(Update::value).toList(), left.stream().map(Update::guard).toList());
  }

  private static FlatPlace placeOf(Update update) {
    return ((FlatTerm.Tokens) update.variable()).place();
  }

  private void note(FlatPlace place, Optional<FlatTerm> most) {
    most.filter(term -> FlatTerms.value(term).isInt())
        .ifPresent(term -> proved.merge(place, term, TokenCountInvariants::tighter));
  }

  private void proveForEachToken() {
    Map<Kind, List<FlatPlace.Counter>> counters = new LinkedHashMap<>();
    for (FlatPlace place : places) {
      if (place instanceof FlatPlace.Counter counter) {
        counters.computeIfAbsent(place.kind(), kind -> new ArrayList<>()).add(counter);
      }
    }
    counters.forEach(
        (kind, some) -> {
          if (some.stream().anyMatch(c -> !c.holder().isWholeKind() || !proved.containsKey(c))) {
            MarkInvariants invariants = new MarkInvariants(kind, some, transitions, initial);
            some.forEach(counter -> note(counter, invariants.capacity(counter)));
          }
        });
  }

  /** For the places whose capacity a guard may give or lower. */
  private void collectUpdates() {
    Predicate<FlatPlace> isWanted =
        place ->
            !proved.containsKey(place)
                || FlatPlace.tokenOf(place).map(token -> token.place().isBlack()).orElse(true);
    for (FlatPlace place : places.stream().filter(isWanted).toList()) {
      FlatTerm start = initial.getOrDefault(place, FlatTerm.ZERO);
      updates.add(new Update(FlatTerms.tokens(place), start, FlatCondition.TRUE));
    }
    for (FlatTransition t : transitions) {
      t.changed().stream()
          .filter(isWanted)
          .forEach(
              place ->
                  updates.add(new Update(FlatTerms.tokens(place), t.after(place), t.enabling())));
    }
  }

  private void proveByGuards() {
    Set<FlatPlace> markable = Set.copyOf(places);
    RangeAnalysis known =
        new RangeAnalysis(
            place ->
                markable.contains(place) ? ValueRange.upTo(proved.get(place)) : ValueRange.of(0));
    IntervalAnalysis.ranges(updates, known)
        .forEach(
            (tokens, range) -> {
              if (range.most() <= Integer.MAX_VALUE) {
                note(
                    ((FlatTerm.Tokens) tokens).place(),
                    Optional.of(FlatTerms.of((long) range.most())));
              }
            });
    CapacityTerms terms = new CapacityTerms(updates, proved);
    for (int before = -1; before != proved.size(); ) {
      before = proved.size();
      unproved().forEach(place -> note(place, terms.of(place)));
    }
  }

  private void proveByEquation() {
    List<TokenCountInvariants.Limit> limits =
        updates.stream()
            .map(PlaceCapacities::placeOf)
            .distinct()
            .filter(proved::containsKey)
            .map(
                p ->
                    new TokenCountInvariants.Limit(
                        List.of(new OnFlatPlace(p)), requireNonNull(proved.get(p))))
            .toList();
    TokenCountInvariants equation =
        new TokenCountInvariants(PossibleMarkings.onFlatPlaces(initial), limits);
    transitions.forEach(
        t -> equation.add(PossibleMarkings.onFlatPlaces(t.changes().orElseThrow())));
    unproved().forEach(p -> note(p, equation.room(LinearForm.unknown(new OnFlatPlace(p)))));
  }
}
