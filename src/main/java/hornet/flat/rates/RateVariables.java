package hornet.flat.rates;

import static java.util.Objects.requireNonNull;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.range.IntervalAnalysis;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatPlace.RateVariable;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermSubstitution;
import hornet.flat.term.ValueRange;
import hornet.model.ModelNotation;
import hornet.model.ObjectTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The places that hold the changing rates. A holder has as many as the widest lattice of its
 * structures has coordinates, since its net-token has one structure at a time. A coordinate shares
 * its place with the one that it was inherited from, and is shifted so that it is never negative.
 */
public final class RateVariables {
  /** A rate that takes few values, spread over more units than this, is better listed. */
  private static final int MAX_SPARSE_RANGE = 64;

  /** One of a structure's coordinates. */
  private record Coordinate(RateStructure structure, int pivot) {
    FlatTerm symbol() {
      return RateLattices.coordinate(structure, pivot);
    }
  }

  private final UnfoldingPlan plan;
  private final RateLattices lattices;
  private final Map<FlatTerm, RateVariable> places = new HashMap<>();
  private final Map<RateVariable, List<Coordinate>> coordinates = new TreeMap<>();
  private final Map<FlatTerm, FlatTerm> meanings = new HashMap<>();
  private final Map<RateVariable, FlatTerm> shifts = new HashMap<>();
  private final TermSubstitution substitution =
      new TermSubstitution(leaf -> meanings.getOrDefault(leaf, leaf));

  /**
   * @param assignments those of the initial state first
   * @param reachedRates the rates that a structure has in the reachable states, if all else fails
   */
  public RateVariables(
      UnfoldingPlan plan,
      List<RateAssignment> assignments,
      Function<RateStructure, Stream<List<FlatTerm>>> reachedRates) {
    this.plan = plan;
    this.lattices = new RateLattices(plan, assignments);
    List<RateAssignment> ready = assignments.stream().filter(lattices::isReady).toList();
    Map<RateStructure, List<RateAssignment>> byTarget = new HashMap<>();
    ready.forEach(a -> byTarget.computeIfAbsent(a.target(), s -> new ArrayList<>()).add(a));
    lattices.all().keySet().forEach(s -> allocate(s, requireNonNull(byTarget.get(s)).get(0)));
    Map<FlatTerm, ValueRange> ranges = ranges(ready);
    coordinates.forEach(
        (place, sharing) -> {
          Rational least =
              sharing.stream()
                  .map(c -> least(c, ranges, reachedRates))
                  .reduce(Rational::min)
                  .orElseThrow();
          shifts.put(place, FlatTerms.of(least));
          sharing.forEach(
              c ->
                  meanings.put(
                      c.symbol(), FlatTerms.sum(FlatTerms.tokens(place), FlatTerms.of(least))));
        });
    lattices.all().forEach(this::nameRates);
  }

  private void allocate(RateStructure structure, RateAssignment first) {
    Map<Integer, RateVariable> chosen = new TreeMap<>();
    SortedMap<Integer, FlatTerm> values = lattices.coordinates(first);
    values.forEach(
        (pivot, value) ->
            Subterms.of(value).parameters().stream()
                .map(places::get)
                .filter(place -> place != null && place.holder().equals(structure.holder()))
                .filter(place -> !chosen.containsValue(place))
                .findFirst()
                .ifPresent(place -> chosen.put(pivot, place)));
    for (int pivot : values.keySet()) {
      List<RateVariable> own =
          coordinates.keySet().stream().filter(p -> p.holder().equals(structure.holder())).toList();
      Coordinate coordinate = new Coordinate(structure, pivot);
      RateVariable fresh = newPlace(coordinate, own.size());
      RateVariable place =
          Optional.ofNullable(chosen.get(pivot))
              .or(
                  () ->
                      own.stream()
                          .filter(free -> !chosen.containsValue(free))
                          .min(Comparator.comparing(free -> !free.name().equals(fresh.name()))))
              .orElse(fresh);
      chosen.put(pivot, place);
      places.put(coordinate.symbol(), place);
      coordinates.computeIfAbsent(place, unused -> new ArrayList<>()).add(coordinate);
    }
  }

  private RateVariable newPlace(Coordinate coordinate, int index) {
    List<ObjectTransition> transitions = coordinate.structure.transitions();
    StringJoiner steps = new StringJoiner(" and ", "steps of ", "");
    new TreeMap<>(latticeOf(coordinate.structure).step(coordinate.pivot).weights())
        .forEach(
            (entry, amount) ->
                steps.add(
                    (amount.signum() > 0 ? "+" : "")
                        + amount.toReadableString()
                        + " on the rate of "
                        + ModelNotation.name(transitions.get(entry).name())));
    String name = transitions.get(coordinate.pivot).name() + "_steps";
    return new RateVariable(coordinate.structure.holder(), index, name, steps.toString());
  }

  private Map<FlatTerm, ValueRange> ranges(List<RateAssignment> assignments) {
    List<IntervalAnalysis.Update> updates = new ArrayList<>();
    for (RateAssignment assignment : assignments) {
      FlatCondition guard = lattices.inCoordinates().apply(assignment.guard());
      lattices
          .coordinates(assignment)
          .forEach(
              (pivot, value) ->
                  updates.add(
                      new IntervalAnalysis.Update(
                          RateLattices.coordinate(assignment.target(), pivot), value, guard)));
    }
    return IntervalAnalysis.ranges(updates, RangeAnalysis.UNKNOWN);
  }

  private Rational least(
      Coordinate coordinate,
      Map<FlatTerm, ValueRange> ranges,
      Function<RateStructure, Stream<List<FlatTerm>>> reachedRates) {
    double proved = ranges.getOrDefault(coordinate.symbol(), ValueRange.of(0)).least();
    if (Math.abs(proved) <= Integer.MAX_VALUE) {
      return Rational.of((long) proved);
    }
    AffineLattice lattice = latticeOf(coordinate.structure);
    plan.constants()
        .fix(
            Subterms.of(lattice.base().get(coordinate.pivot)),
            SourcePosition.NONE,
            "a changing rate falls from it, by no proved amount");
    return reachedRates
        .apply(coordinate.structure)
        .map(
            rates ->
                FlatTerms.value(lattice.coordinate(coordinate.pivot, rates.get(coordinate.pivot))))
        .reduce(Rational.ZERO, Rational::min);
  }

  private void nameRates(RateStructure structure, AffineLattice lattice) {
    List<FlatTerm> rates =
        lattice.member(pivot -> substitution.apply(RateLattices.coordinate(structure, pivot)));
    for (int i = 0; i < rates.size(); i++) {
      String name = structure.transitions().get(i).name();
      String meaning =
          "the rate of " + ModelNotation.name(name) + " in " + structure.holder().describe();
      FlatTerm rate = rates.get(i);
      meanings.put(
          structure.unknowns().get(i),
          FlatTerms.placesIn(rate).isEmpty() ? rate : new FlatTerm.Named(name, meaning, rate));
    }
  }

  /** Replaces the unknown rates by terms over the places. */
  public TermSubstitution substitution() {
    return new TermSubstitution(
        leaf ->
            leaf instanceof FlatTerm.Tokens || plan.constants().contains(leaf)
                ? leaf
                : meanings.getOrDefault(leaf, FlatTerms.of(((FlatTerm.Parameter) leaf).value())));
  }

  /** Whether there is no unknown rate to replace. */
  public boolean isEmpty() {
    return meanings.isEmpty();
  }

  /** The places that a net-token of the structure uses. */
  public List<FlatPlace> placesOf(RateStructure structure) {
    return latticeOf(structure).pivots().stream().<FlatPlace>map(p -> place(structure, p)).toList();
  }

  /** The tokens that an assignment leaves on the places of its structure. */
  public Map<FlatPlace, FlatTerm> tokensAfter(RateAssignment assignment) {
    Map<FlatPlace, FlatTerm> tokens = new TreeMap<>();
    lattices
        .coordinates(assignment)
        .forEach(
            (pivot, value) -> {
              RateVariable place = place(assignment.target(), pivot);
              FlatTerm shift = requireNonNull(shifts.get(place));
              tokens.put(place, FlatTerms.difference(substitution.apply(value), shift));
            });
    return tokens;
  }

  /** Lists the rates whose variables would be too wide, for a tool or for their few values. */
  public void checkRanges(Function<FlatPlace, Rational> capacity) {
    coordinates.forEach(
        (place, sharing) -> {
          Rational most = capacity.apply(place);
          boolean isSparse =
              most.compareTo(Rational.of(MAX_SPARSE_RANGE)) > 0
                  && sharing.stream().noneMatch(c -> lattices.movesInSteps(c.structure, c.pivot));
          if (isSparse || !most.isInt()) {
            throw lattices.list(
                sharing.get(0).structure, sharing.get(0).pivot, "its values lie too far apart");
          }
        });
  }

  private RateVariable place(RateStructure structure, int pivot) {
    return requireNonNull(places.get(RateLattices.coordinate(structure, pivot)));
  }

  private AffineLattice latticeOf(RateStructure structure) {
    return requireNonNull(lattices.all().get(structure));
  }
}
