package hornet.backend.prism.variables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import hornet.backend.prism.syntax.PrismNames;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatStart;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.TermSubstitution;
import hornet.model.NetLegend;
import hornet.template.IdentifierScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * The variables that hold a flat net's marking. {@link ExclusivePlaces} share a {@link
 * PlaceEnumeration}. Any other place has a variable of its own, unless its tokens never change.
 */
public final class PrismVariables {
  /** A place that needs no variable. */
  public record FixedPlace(FlatTerm tokens, String meaning) {}

  /** Places that are encoded together, and the variables that they need. */
  private record Unit(List<FlatPlace> places, int module, List<VariableDraft> drafts) {}

  private final FlatNet net;
  private final NetLegend legend;
  private final ExclusivePlaces exclusive;
  private final Map<FlatPlace, FlatTerm> fixed = new LinkedHashMap<>();
  private final List<PrismVariable> variables = new ArrayList<>();
  private final List<List<String>> moduleNames = new ArrayList<>();
  private final Map<FlatPlace, PrismVariable> counting = new HashMap<>();
  private final Map<FlatPlace, PlaceEnumeration> enumerated = new LinkedHashMap<>();
  private final Optional<PrismVariable> truncated;
  private final TermSubstitution withoutRedundant;
  private final FlatCondition invariant;
  private final Map<FlatTerm, FlatTerm> maxima = new HashMap<>();

  public PrismVariables(FlatNet net, IdentifierScope identifiers, NetLegend legend) {
    this.net = net;
    this.legend = legend;
    PlaceEffects effects = new PlaceEffects(net);
    for (FlatPlace place : net.places()) {
      List<FlatTerm> starts =
          net.starts().stream()
              .filter(s -> !s.isTruncated())
              .map(s -> s.tokensOn(place))
              .distinct()
              .toList();
      if (effects.on(place).isEmpty() && starts.size() <= 1) {
        fixed.put(place, starts.isEmpty() ? FlatTerm.ZERO : starts.get(0));
      }
    }
    List<FlatPlace> places =
        net.places().stream().filter(p -> !fixed.containsKey(p)).collect(toList());
    exclusive = new ExclusivePlaces(places, net, effects);
    places.removeIf(exclusive.twins()::containsKey);
    // PRISM takes no module without a variable.
    boolean hasTruncated =
        net.cuts() || net.starts().stream().anyMatch(FlatStart::isTruncated) || places.isEmpty();
    Optional<String> flag =
        hasTruncated ? Optional.of(identifiers.fresh("truncated")) : Optional.empty();
    truncated =
        flag.map(
            name ->
                new PrismVariable(
                    name,
                    0,
                    0,
                    FlatTerm.ONE,
                    "1 once a bound is broken; all others are then 0",
                    List.of()));
    truncated.ifPresent(variables::add);
    List<VariableOrder.Block> blocks =
        new VariableOrder(places, exclusive.groups(), net, effects).blocks();
    declare(units(blocks), identifiers);
    invariant = TokenLimits.of(blocks, counting.keySet(), net, effects);
    withoutRedundant =
        TermSubstitution.ofPlaces(
            place ->
                fixed.getOrDefault(
                    place, FlatTerms.tokens(exclusive.twins().getOrDefault(place, place))));
  }

  private List<Unit> units(List<VariableOrder.Block> blocks) {
    Map<FlatPlace, List<FlatPlace>> groupOf = new HashMap<>();
    exclusive.groups().forEach(group -> group.forEach(place -> groupOf.put(place, group)));
    Map<FlatPlace, List<FlatPlace>> twinsOf =
        net.places().stream()
            .filter(exclusive.twins()::containsKey)
            .collect(groupingBy(exclusive.twins()::get));
    List<Unit> units = new ArrayList<>();
    for (VariableOrder.Block block : blocks) {
      int first = units.size();
      for (FlatPlace place : block.places()) {
        List<FlatPlace> group = groupOf.get(place);
        if (group == null) {
          units.add(
              new Unit(
                  List.of(place),
                  moduleNames.size(),
                  List.of(VariableDraft.counting(place, net, legend))));
        } else if (group.get(0).equals(place)) {
          units.add(new Unit(group, moduleNames.size(), drafts(group, block.owner(), twinsOf)));
        }
      }
      String owner = block.owner().name();
      String leader = units.get(first).drafts.get(0).names().get(0);
      moduleNames.add(List.of(owner.isEmpty() ? leader : owner, owner + " " + leader));
    }
    return units;
  }

  private List<VariableDraft> drafts(
      List<FlatPlace> group, PlaceOwner owner, Map<FlatPlace, List<FlatPlace>> twinsOf) {
    boolean isAlwaysMarked = exclusive.isAlwaysMarked(group);
    int offset = isAlwaysMarked ? 0 : 1;
    IntFunction<List<FlatPlace>> twins =
        value ->
            value < offset ? List.of() : twinsOf.getOrDefault(group.get(value - offset), List.of());
    return VariableDraft.enumerating(group, isAlwaysMarked, owner, legend).stream()
        .map(draft -> draft.withTwins(twins, legend))
        .toList();
  }

  private void declare(List<Unit> units, IdentifierScope identifiers) {
    Iterator<String> names =
        identifiers
            .distinct(
                units.stream()
                    .flatMap(unit -> unit.drafts.stream())
                    .map(draft -> draft.names().stream().map(IdentifierScope::spelt).toList())
                    .toList())
            .iterator();
    for (Unit unit : units) {
      int first = variables.size();
      for (VariableDraft draft : unit.drafts) {
        String name = names.next();
        variables.add(
            new PrismVariable(
                name,
                variables.size(),
                unit.module,
                named(draft.maximum(), name),
                draft.meaning(),
                draft.values()));
      }
      if (unit.places.size() == 1) {
        counting.put(unit.places.get(0), variables.get(first));
      } else {
        PlaceEnumeration enumeration =
            new PlaceEnumeration(
                unit.places,
                exclusive.isAlwaysMarked(unit.places),
                variables.subList(first, variables.size()));
        unit.places.forEach(place -> enumerated.put(place, enumeration));
      }
    }
  }

  /** A maximum that takes some computing becomes a constant, which equal ones share. */
  private FlatTerm named(FlatTerm maximum, String variable) {
    boolean isShort =
        FlatTerms.addendsOf(maximum).stream()
            .map(FlatTerms::withoutCoefficient)
            .allMatch(
                part ->
                    part instanceof FlatTerm.Constant
                        || part instanceof FlatTerm.Parameter
                        || part instanceof FlatTerm.Named);
    return isShort
        ? maximum
        : maxima.computeIfAbsent(maximum, term -> new FlatTerm.Named(variable + " max", "", term));
  }

  /** In the order of their declarations. */
  public List<PrismVariable> all() {
    return variables;
  }

  /** Is 1 in the truncated state, where all the others are 0. */
  public Optional<PrismVariable> truncated() {
    return truncated;
  }

  /** A name for each {@linkplain PrismVariable#module module}. */
  public List<String> moduleNames() {
    return PrismNames.scope()
        .distinct(
            moduleNames.stream()
                .map(names -> names.stream().map(IdentifierScope::spelt).toList())
                .toList());
  }

  /** Holds in every reachable state, beyond what the variables' ranges say. */
  public FlatCondition invariant() {
    return invariant;
  }

  public List<FixedPlace> fixedPlaces() {
    return fixed.entrySet().stream()
        .map(
            place ->
                new FixedPlace(
                    place.getValue(),
                    VariableDraft.counting(place.getKey(), net, legend).meaning()))
        .toList();
  }

  public List<PlaceEnumeration> enumerations() {
    return enumerated.values().stream().distinct().toList();
  }

  public Optional<PlaceEnumeration> enumerationOf(FlatPlace place) {
    return Optional.ofNullable(enumerated.get(place));
  }

  /** Whether the place has a variable or is part of an enumeration. */
  public boolean encodes(FlatPlace place) {
    return counting.containsKey(place) || enumerated.containsKey(place);
  }

  /** The variable of a place that is {@linkplain #encodes encoded}, or its enumeration's first. */
  public PrismVariable of(FlatPlace place) {
    return enumerationOf(place)
        .map(some -> some.variables().get(0))
        .orElseGet(() -> requireNonNull(counting.get(place)));
  }

  /** Puts what they are equal to for the places that are not {@linkplain #encodes encoded}. */
  public TermSubstitution withoutRedundantPlaces() {
    return withoutRedundant;
  }

  /** The value of each variable, given the tokens on the marked places. */
  public SortedMap<PrismVariable, FlatTerm> valuation(
      Map<FlatPlace, FlatTerm> tokens, boolean isTruncated) {
    SortedMap<PrismVariable, FlatTerm> valuation = new TreeMap<>();
    variables.forEach(variable -> valuation.put(variable, FlatTerm.ZERO));
    truncated.ifPresent(flag -> valuation.put(flag, FlatTerms.of(isTruncated ? 1 : 0)));
    tokens.forEach(
        (place, count) -> {
          PlaceEnumeration enumeration = enumerated.get(place);
          if (counting.containsKey(place)) {
            valuation.put(of(place), count);
          } else if (enumeration != null && !count.equals(FlatTerm.ZERO)) {
            enumeration
                .values(enumeration.code(place))
                .forEach((v, value) -> valuation.put(v, FlatTerms.of(value)));
          }
        });
    return valuation;
  }
}
