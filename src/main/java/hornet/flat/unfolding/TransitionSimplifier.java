package hornet.flat.unfolding;

import hornet.base.Multiset;
import hornet.flat.net.FlatRate;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.ValueRange;
import hornet.model.Kind;
import hornet.model.NetToken;
import hornet.model.RateSharing;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Shares an event's rate among its picks, and drops what the places' capacities make idle. */
final class TransitionSimplifier {
  private final Map<FlatPlace, Integer> capacities;
  private final Function<SystemPlace, Optional<Integer>> mostTokens;
  private final RateSharing sharing;
  private final RangeAnalysis ranges;
  private final Map<FlatCondition, FlatCondition> simplified = new HashMap<>();

  TransitionSimplifier(
      Map<FlatPlace, Integer> capacities,
      Function<SystemPlace, Optional<Integer>> mostTokens,
      RateSharing sharing) {
    this.capacities = capacities;
    this.mostTokens = mostTokens;
    this.sharing = sharing;
    this.ranges = new RangeAnalysis(place -> new ValueRange(0, capacity(place)));
  }

  /** The transitions of one event. */
  List<FlatTransition> finish(List<FlatTransition> drafts) {
    List<FlatTransition> live = drafts.stream().filter(this::mayFire).toList();
    List<Multiset<FlatPlace>> picks = live.stream().map(t -> t.rate().picked()).distinct().toList();
    // Whether a pick is enabled is decided kind by kind, so their number is a product over kinds.
    List<Kind> weighed = new ArrayList<>();
    List<FlatTerm> divisors = new ArrayList<>();
    for (Kind kind : kindsWithChoice(picks)) {
      List<Multiset<FlatPlace>> rivals =
          picks.stream().map(pick -> pick.filter(p -> p.kind().equals(kind))).distinct().toList();
      if (sharing == RateSharing.PER_TOKEN) {
        weighed.add(kind);
      } else if (rivals.size() > 1) {
        weighed.add(kind);
        divisors.add(FlatTerms.sum(rivals.stream().map(FlatTerms::picks).toList()));
      }
    }
    return live.stream().map(draft -> finish(draft, weighed, divisors)).toList();
  }

  private FlatTransition finish(FlatTransition draft, List<Kind> weighed, List<FlatTerm> divisors) {
    Multiset<FlatPlace> pick = draft.rate().picked();
    Multiset<FlatPlace> inhibitors = draft.inhibitors();
    return new FlatTransition(
        draft.event(),
        draft.input(),
        draft.output(),
        inhibitors.filter(place -> inhibitors.count(place) <= capacity(place)),
        guard(draft),
        Map.of(),
        new FlatRate(
            draft.rate().factor(),
            FlatTerm.ONE,
            pick.filter(
                place ->
                    weighed.contains(place.kind())
                        && pick.count(place) < capacity(place)
                        && !takesAll(pick, place)),
            divisors),
        0,
        draft.earnings(),
        draft.cuts());
  }

  private boolean mayFire(FlatTransition draft) {
    return fits(draft.input()) && fits(draft.output()) && !guard(draft).equals(FlatCondition.FALSE);
  }

  private FlatCondition guard(FlatTransition draft) {
    return simplified.computeIfAbsent(draft.guard(), ranges::simplify);
  }

  private boolean fits(Multiset<FlatPlace> tokens) {
    return tokens.support().stream().allMatch(place -> tokens.count(place) <= capacity(place));
  }

  /** The kinds of which a marking may offer more than one pick. */
  private List<Kind> kindsWithChoice(List<Multiset<FlatPlace>> picks) {
    return picks.stream()
        .limit(1)
        .flatMap(pick -> pick.support().stream().filter(place -> !takesAll(pick, place)))
        .map(FlatPlace::kind)
        .distinct()
        .toList();
  }

  /** Whether the pick leaves nothing behind on the system place of one of its net-tokens. */
  private boolean takesAll(Multiset<FlatPlace> pick, FlatPlace place) {
    Function<FlatPlace, SystemPlace> home =
        picked -> FlatPlace.tokenOf(picked).map(NetToken::place).orElseThrow();
    return place instanceof FlatPlace.Position
        || mostTokens
            .apply(home.apply(place))
            .filter(most -> most <= pick.map(home).count(home.apply(place)))
            .isPresent();
  }

  private int capacity(FlatPlace place) {
    return capacities.getOrDefault(place, 0);
  }
}
