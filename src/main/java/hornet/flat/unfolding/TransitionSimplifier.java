package hornet.flat.unfolding;

import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.flat.firing.EventEffect;
import hornet.flat.firing.FiringMode;
import hornet.flat.net.FlatRate;
import hornet.flat.net.FlatTransition;
import hornet.flat.net.MarkingRanges;
import hornet.flat.net.TokenLayout;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.unfolding.TransitionAssembly.Draft;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.RateSharing;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shares an event's rate among its picks, and drops what the places' capacities make idle. */
final class TransitionSimplifier {
  private final Model model;
  private final TokenLayout layout;
  private final MarkingRanges ranges;
  private final Function<SystemPlace, Optional<Integer>> mostTokens;

  /**
   * @param mostTokens the most tokens on a system place, where that is a known number
   */
  TransitionSimplifier(
      Model model,
      TokenLayout layout,
      MarkingRanges ranges,
      Function<SystemPlace, Optional<Integer>> mostTokens) {
    this.model = model;
    this.layout = layout;
    this.ranges = ranges;
    this.mostTokens = mostTokens;
  }

  /** The transitions of one event. */
  List<FlatTransition> finish(List<Draft> drafts) {
    Map<EventEffect, List<Draft>> live = new LinkedHashMap<>();
    for (Draft draft : drafts) {
      ranges
          .simplify(draft.transition())
          .ifPresent(
              simpler ->
                  live.computeIfAbsent(draft.mode().effect(), effect -> new ArrayList<>())
                      .add(new Draft(draft.mode(), simpler, draft.facts())));
    }
    return live.values().stream().flatMap(this::shareRate).toList();
  }

  private Stream<FlatTransition> shareRate(List<Draft> rivals) {
    FiringMode first = rivals.get(0).mode();
    List<Multiset<NetToken>> picks = rivals.stream().map(d -> d.mode().pick()).distinct().toList();
    // Whether a pick is enabled is decided kind by kind, so their number is a product over kinds.
    Set<Kind> weighed = new HashSet<>();
    List<FlatTerm> divisors = new ArrayList<>();
    for (Kind kind :
        first.pick().support().stream().map(t -> t.place().kind()).distinct().toList()) {
      List<Multiset<NetToken>> ofKind =
          picks.stream()
              .map(pick -> pick.filter(t -> t.place().kind().equals(kind)))
              .distinct()
              .toList();
      if (sharing(rivals.get(0).transition().event()) == RateSharing.PER_TOKEN) {
        weighed.add(kind);
      } else if (ofKind.size() > 1
          && !ofKind.get(0).support().stream().allMatch(t -> takesAll(first, t))) {
        weighed.add(kind);
        divisors.add(
            FlatTerms.sum(ofKind.stream().map(pick -> ways(pick, first.taken())).toList()));
      }
    }
    return rivals.stream().map(draft -> weigh(draft, weighed, divisors));
  }

  private RateSharing sharing(Event event) {
    return event instanceof Event.OfSystem system
        ? model.rateSharingOf(system.transition())
        : model.rateSharingOf(((Event.OfObject) event).slot().place().kind());
  }

  /** The ways to pick some tokens among those that were not taken. */
  private FlatTerm ways(Multiset<NetToken> pick, Multiset<NetToken> taken) {
    List<FlatTerm> factors = new ArrayList<>();
    pick.forEach(
        (token, k) -> {
          FlatTerm left =
              FlatTerms.difference(
                  FlatTerms.tokens(layout.placeOf(token)), FlatTerms.of(taken.count(token)));
          factors.add(FlatTerms.binomial(left, k));
        });
    return ranges.all().simplify(FlatTerms.product(factors));
  }

  /** Each way of giving individual tokens to the {@code take}s is an event of its own. */
  private FlatTransition weigh(Draft draft, Set<Kind> weighed, List<FlatTerm> divisors) {
    FiringMode mode = draft.mode();
    Multiset.Builder<FlatPlace> picked = Multiset.builder();
    List<FlatTerm> factors = new ArrayList<>(List.of(draft.transition().rate().term()));
    for (NetToken token : mode.consumed().support()) {
      FlatPlace place = layout.placeOf(token);
      int consumed = mode.consumed().count(token);
      int taken = mode.taken().count(token);
      int more = weighed.contains(token.place().kind()) ? consumed - taken : 0;
      boolean isAll = takesAll(mode, token) || ranges.of(place).most() <= consumed;
      // Choose all the tokens, and then one of them for each take in turn.
      IntStream.range(0, taken).forEach(i -> factors.add(FlatTerms.of(taken + more - i)));
      if (isAll) {
        factors.add(
            FlatTerms.binomial(
                FlatTerms.of(consumed), Math.min(taken + more, consumed - taken - more)));
      } else {
        picked.add(place, taken + more);
      }
    }
    FlatRate rate = FlatRate.of(FlatTerms.product(factors));
    return draft
        .transition()
        .withRate(new FlatRate(rate.factor(), rate.multiplier(), picked.build(), divisors));
  }

  /** Whether the mode leaves nothing behind on the system place of one of its net-tokens. */
  private boolean takesAll(FiringMode mode, NetToken token) {
    return layout.holderOf(token.place()).isPresent()
        || mostTokens
            .apply(token.place())
            .filter(most -> most <= mode.consumed().map(NetToken::place).count(token.place()))
            .isPresent();
  }
}
