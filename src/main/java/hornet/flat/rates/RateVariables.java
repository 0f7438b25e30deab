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
import hornet.flat.term.TokenHolder;
import hornet.flat.term.ValueRange;
import hornet.model.ModelNotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  private static final String TOO_WIDE = "its values lie too many steps apart";

  /** One of a structure's coordinates. */
  private record Coordinate(RateStructure structure, int pivot) {
    String name() {
      return structure.transitions().get(pivot).name();
    }

    FlatTerm symbol() {
      return RateLattices.coordinate(structure, pivot);
    }
  }

  /** Coordinates of different structures of one holder, which share a place. */
  private static final class Sharing {
    private final int index;
    private final List<Coordinate> coordinates = new ArrayList<>();

    Sharing(int index) {
      this.index = index;
    }

    Coordinate first() {
      return coordinates.get(0);
    }
  }

  /**
   * The tokens on a place say how far a coordinate is from an origin, in a direction of 1 or -1.
   */
  private record Scale(RateVariable place, FlatTerm origin, Rational direction) {}

  private final UnfoldingPlan plan;
  private final RateLattices lattices;
  private final Map<TokenHolder, List<Sharing>> byHolder = new TreeMap<>();
  private final Map<FlatTerm, Sharing> bySymbol = new HashMap<>();
  private final Map<Sharing, Scale> scales = new LinkedHashMap<>();

  /** What the coordinates and the unknown rates are, in terms of the places. */
  private final Map<FlatTerm, FlatTerm> meanings = new HashMap<>();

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
    Map<RateStructure, RateAssignment> first = new HashMap<>();
    ready.forEach(assignment -> first.putIfAbsent(assignment.target(), assignment));
    lattices.all().keySet().forEach(s -> allocate(s, requireNonNull(first.get(s))));
    Map<FlatTerm, ValueRange> ranges = ranges(ready);
    for (Sharing sharing : byHolder.values().stream().flatMap(List::stream).toList()) {
      Scale scale = scale(sharing, ranges, reachedRates);
      scales.put(sharing, scale);
      FlatTerm value =
          FlatTerms.sum(
              FlatTerms.scale(scale.direction, FlatTerms.tokens(scale.place)), scale.origin);
      sharing.coordinates.forEach(coordinate -> meanings.put(coordinate.symbol(), value));
    }
    lattices.all().forEach(this::nameRates);
  }

  private void allocate(RateStructure structure, RateAssignment first) {
    List<Sharing> own = byHolder.computeIfAbsent(structure.holder(), holder -> new ArrayList<>());
    List<Sharing> free = new ArrayList<>(own);
    Map<Integer, Sharing> inherited = new HashMap<>();
    SortedMap<Integer, FlatTerm> values = lattices.coordinates(first);
    values.forEach(
        (pivot, value) -> {
          for (FlatTerm.Parameter source : Subterms.of(value).parameters()) {
            Sharing sharing = bySymbol.get(source);
            if (sharing != null && !inherited.containsKey(pivot) && free.remove(sharing)) {
              inherited.put(pivot, sharing);
            }
          }
        });
    for (int pivot : values.keySet()) {
      Coordinate coordinate = new Coordinate(structure, pivot);
      Sharing sharing = inherited.get(pivot);
      if (sharing == null) {
        sharing =
            free.stream()
                .min(Comparator.comparing(other -> !other.first().name().equals(coordinate.name())))
                .orElse(new Sharing(own.size()));
        if (!free.remove(sharing)) {
          own.add(sharing);
        }
      }
      sharing.coordinates.add(coordinate);
      bySymbol.put(coordinate.symbol(), sharing);
    }
  }

  /** Counts up from the least value if that is proved, and else down from the greatest. */
  private Scale scale(
      Sharing sharing,
      Map<FlatTerm, ValueRange> ranges,
      Function<RateStructure, Stream<List<FlatTerm>>> reachedRates) {
    ValueRange range =
        sharing.coordinates.stream()
            .map(coordinate -> ranges.getOrDefault(coordinate.symbol(), ValueRange.of(0)))
            .reduce(ValueRange::or)
            .orElseThrow();
    if (Double.isFinite(range.magnitude()) && range.most() - range.least() > Integer.MAX_VALUE) {
      throw lattices.list(sharing.first().structure, sharing.first().pivot, TOO_WIDE);
    }
    Rational direction = Rational.ONE;
    Rational origin;
    if (Math.abs(range.least()) <= Integer.MAX_VALUE) {
      origin = Rational.of((long) range.least());
    } else if (Math.abs(range.most()) <= Integer.MAX_VALUE) {
      origin = Rational.of((long) range.most());
      direction = direction.negate();
    } else {
      origin =
          sharing.coordinates.stream()
              .flatMap(c -> reached(c, reachedRates))
              .reduce(Rational.ZERO, Rational::min);
    }
    Coordinate first = sharing.first();
    String meaning =
        describe(first, direction)
            + (sharing.coordinates.stream().allMatch(c -> isPartOf(c, first))
                ? ""
                : ", or of other rates in other nets,");
    RateVariable place =
        new RateVariable(first.structure.holder(), sharing.index, first.name() + "_steps", meaning);
    return new Scale(place, FlatTerms.of(origin), direction);
  }

  private String describe(Coordinate coordinate, Rational direction) {
    StringJoiner steps = new StringJoiner(" and ", "steps of ", "");
    steps(coordinate)
        .forEach(
            (name, step) -> {
              Rational amount = step.multiply(direction);
              steps.add(
                  (amount.signum() > 0 ? "+" : "")
                      + amount.toReadableString()
                      + " on the rate of "
                      + ModelNotation.name(name));
            });
    return steps.toString();
  }

  private boolean isPartOf(Coordinate part, Coordinate whole) {
    return steps(whole).entrySet().containsAll(steps(part).entrySet());
  }

  /** What one unit of a coordinate adds to the rate of each name. */
  private Map<String, Rational> steps(Coordinate coordinate) {
    Map<String, Rational> steps = new TreeMap<>();
    latticeOf(coordinate.structure)
        .step(coordinate.pivot)
        .weights()
        .forEach(
            (entry, amount) ->
                steps.put(coordinate.structure.transitions().get(entry).name(), amount));
    return steps;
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

  private Stream<Rational> reached(
      Coordinate coordinate, Function<RateStructure, Stream<List<FlatTerm>>> reachedRates) {
    AffineLattice lattice = latticeOf(coordinate.structure);
    plan.constants()
        .fix(
            Subterms.of(lattice.base().get(coordinate.pivot)),
            SourcePosition.NONE,
            "a changing rate moves from it, by no proved amount");
    return reachedRates
        .apply(coordinate.structure)
        .map(
            rates ->
                FlatTerms.value(lattice.coordinate(coordinate.pivot, rates.get(coordinate.pivot))));
  }

  private void nameRates(RateStructure structure, AffineLattice lattice) {
    List<FlatTerm> rates =
        lattice.member(pivot -> substitution().apply(RateLattices.coordinate(structure, pivot)));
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
    return latticeOf(structure).pivots().stream()
        .<FlatPlace>map(p -> scaleOf(structure, p).place)
        .toList();
  }

  /** The tokens that an assignment leaves on the places of its structure. */
  public Map<FlatPlace, FlatTerm> tokensAfter(RateAssignment assignment) {
    Map<FlatPlace, FlatTerm> tokens = new TreeMap<>();
    lattices
        .coordinates(assignment)
        .forEach(
            (pivot, value) -> {
              Scale scale = scaleOf(assignment.target(), pivot);
              FlatTerm distance = FlatTerms.difference(substitution().apply(value), scale.origin);
              tokens.put(scale.place, FlatTerms.scale(scale.direction, distance));
            });
    return tokens;
  }

  /** Lists the rates whose variables would be too wide for their few values. */
  public void checkRanges(Function<FlatPlace, Rational> capacity) {
    scales.forEach(
        (sharing, scale) -> {
          if (capacity.apply(scale.place).compareTo(Rational.of(MAX_SPARSE_RANGE)) > 0
              && sharing.coordinates.stream()
                  .noneMatch(c -> lattices.movesInSteps(c.structure, c.pivot))) {
            throw lattices.list(sharing.first().structure, sharing.first().pivot, TOO_WIDE);
          }
        });
  }

  private Scale scaleOf(RateStructure structure, int pivot) {
    return requireNonNull(scales.get(bySymbol.get(RateLattices.coordinate(structure, pivot))));
  }

  private AffineLattice latticeOf(RateStructure structure) {
    return requireNonNull(lattices.all().get(structure));
  }
}
