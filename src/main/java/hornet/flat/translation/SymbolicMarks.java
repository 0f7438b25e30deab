package hornet.flat.translation;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.net.TokenLayout;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.TokenHolder;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The marks on each object place, as terms. Those of a holder's net-token are written as a change
 * to its counters, so that the work of a firing follows its arcs and not the size of the net.
 *
 * @param counted the counters whose tokens are among the marks
 * @param beyond what there is beyond those, by place
 */
public record SymbolicMarks(Optional<Counters> counted, Map<String, FlatTerm> beyond) {
  public static final SymbolicMarks NONE = new SymbolicMarks(Optional.empty(), Map.of());

  /** The counters of a holder for the places of a net. */
  public record Counters(TokenHolder holder, Net net) {}

  public static SymbolicMarks of(Multiset<String> marks) {
    return NONE.plus(marks, 1);
  }

  /** Those of a bare net-token. */
  public static SymbolicMarks of(NetToken token, TokenLayout layout) {
    return layout
        .countingHolderOf(token.place())
        .map(holder -> new SymbolicMarks(Optional.of(new Counters(holder, token.net())), Map.of()))
        .orElseGet(() -> of(token.marking()));
  }

  public FlatTerm on(String place) {
    FlatTerm more = beyond.getOrDefault(place, FlatTerm.ZERO);
    return counted
        .filter(counters -> counters.net.hasPlace(place))
        .map(c -> FlatTerms.sum(FlatTerms.tokens(new FlatPlace.Counter(c.holder, place)), more))
        .orElse(more);
  }

  /** The marks, which must all be numbers. */
  public Multiset<String> asKnown() {
    Multiset.Builder<String> marks = Multiset.builder();
    beyond.forEach((place, count) -> marks.add(place, FlatTerms.value(count).intValueExact()));
    return marks.build();
  }

  /** The places that may have marks. */
  public SortedSet<String> places() {
    SortedSet<String> places = new TreeSet<>(beyond.keySet());
    counted.ifPresent(counters -> places.addAll(counters.net.places()));
    return places;
  }

  /** Those of the places that may have marks which a net lacks. */
  public List<String> placesOutside(Net net) {
    boolean fits = counted.map(counters -> counters.net.places().equals(net.places())).orElse(true);
    return (fits ? beyond.keySet() : places()).stream().filter(p -> !net.hasPlace(p)).toList();
  }

  public SymbolicMarks plus(Multiset<String> marks, long times) {
    Map<String, FlatTerm> more = new TreeMap<>();
    marks.forEach((place, count) -> more.put(place, FlatTerms.of(times * count)));
    return plus(more);
  }

  public SymbolicMarks plus(Map<String, FlatTerm> more) {
    Map<String, FlatTerm> sum = new TreeMap<>(beyond);
    more.forEach((place, term) -> sum.merge(place, term, FlatTerms::sum));
    sum.values().removeIf(FlatTerm.ZERO::equals);
    return new SymbolicMarks(counted, sum);
  }

  public SymbolicMarks plus(SymbolicMarks other, FlatTerm times) {
    if (counted.isEmpty() && times.equals(FlatTerm.ONE)) {
      return other.plus(beyond);
    }
    Map<String, FlatTerm> more = new TreeMap<>();
    other.places().forEach(place -> more.put(place, FlatTerms.product(times, other.on(place))));
    return plus(more);
  }

  /** Without any marks on some places. */
  public SymbolicMarks without(Collection<String> places) {
    Map<String, FlatTerm> less = new TreeMap<>();
    places.forEach(place -> less.put(place, FlatTerms.difference(FlatTerm.ZERO, on(place))));
    return plus(less);
  }

  /** How many more marks it has than others, on the places where they may differ. */
  public Map<String, FlatTerm> changesFrom(SymbolicMarks before) {
    boolean isAlike =
        counted
            .map(c -> List.of(c.holder, c.net.places()))
            .equals(before.counted.map(c -> List.of(c.holder, c.net.places())));
    Set<String> places = new TreeSet<>(isAlike ? beyond.keySet() : places());
    places.addAll(isAlike ? before.beyond.keySet() : before.places());
    Map<String, FlatTerm> changes = new TreeMap<>();
    places.forEach(place -> changes.put(place, FlatTerms.difference(on(place), before.on(place))));
    changes.values().removeIf(FlatTerm.ZERO::equals);
    return changes;
  }

  /** That it holds a preset. */
  public FlatCondition covers(Multiset<String> preset) {
    return FlatConditions.all(
        preset.support().stream()
            .map(p -> FlatConditions.atLeast(on(p), preset.count(p)))
            .toList());
  }

  /** That none of a transition's inhibitors disables it. */
  public FlatCondition permits(ObjectTransition transition) {
    Multiset<String> unless = transition.unless();
    return FlatConditions.all(
        unless.support().stream()
            .map(place -> FlatConditions.atMost(on(place), unless.count(place) - 1L))
            .toList());
  }

  /** The factor of an enabled transition's rate: the smaller of its servers and its degree. */
  public FlatTerm busyServers(ObjectTransition transition) {
    Multiset<String> pre = transition.pre();
    if (transition.servers() <= 1 || pre.isEmpty()) {
      return FlatTerms.of(Math.min(transition.servers(), 1));
    }
    FlatTerm degree =
        pre.support().stream()
            .map(
                place ->
                    FlatTerms.floor(FlatTerms.scale(Rational.of(1, pre.count(place)), on(place))))
            .reduce((a, b) -> FlatTerms.extremum(false, a, b))
            .orElseThrow();
    return transition.servers() == ObjectTransition.ALL_SERVERS
        ? degree
        : FlatTerms.extremum(false, FlatTerms.of(transition.servers()), degree);
  }
}
