package hornet.flat.unfolding;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.rule.PooledMark;
import hornet.flat.term.FlatPlace;
import hornet.model.Kind;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import hornet.projection.LinearForm;
import hornet.projection.StateEquation;
import hornet.projection.StateEquation.Invariant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Invariants over the number of tokens on each system place and of marks on each object place,
 * whichever net-tokens hold them. They are what keeps a merge from doubling the marks for ever.
 * They know only the modes that were added, and weaken as more are.
 */
final class TokenCountInvariants {
  /** Something that is counted. */
  private sealed interface Total {}

  private record TokensOn(SystemPlace place) implements Total {}

  private record MarksOn(FlatPlace counter) implements Total {}

  private record PooledOn(Kind kind, String place) implements Total {}

  /** Past this many effects, solving the equation once for each total takes too long. */
  private static final int MANY_EFFECTS = 200;

  private final Set<Total> markable = new HashSet<>();
  private final Map<Total, Optional<Invariant<Total>>> tightest = new HashMap<>();
  private final StateEquation<Total> equation;
  private int effects;

  TokenCountInvariants(
      Multiset<NetToken> initial,
      Multiset<FlatPlace> counters,
      List<BoundConditions.Limit> limits) {
    LinearForm<Total> start = totals(initial, counters);
    markable.addAll(start.weights().keySet());
    StateEquation<Total> bounded = new StateEquation<>(start);
    for (BoundConditions.Limit limit : limits) {
      LinearForm<Total> tokens =
          LinearForm.sum(limit.places().stream().map(TokensOn::new).toList());
      bounded =
          bounded.where(LinearForm.<Total>constant(limit.most()).minus(tokens)).orElse(bounded);
    }
    equation = bounded;
  }

  /** How many different effects the modes so far have. */
  int effects() {
    return effects;
  }

  /** All the outcomes of a mode have one effect on the totals. */
  void add(FiringMode mode) {
    for (Multiset<NetToken> made : mode.outcomes().keySet().stream().limit(1).toList()) {
      LinearForm<Total> after = totals(made, mode.given());
      if (equation.add(after.minus(totals(mode.pick(), mode.taken())))) {
        markable.addAll(after.weights().keySet());
        tightest.clear();
        effects++;
      }
    }
  }

  /** Whether one state may hold the net-tokens, and the marks on the counters. */
  boolean mayHold(Multiset<NetToken> tokens, Multiset<FlatPlace> counters) {
    LinearForm<Total> totals = totals(tokens, counters);
    if (effects > MANY_EFFECTS && PooledMark.pool(tokens).isEmpty()) {
      return markable.containsAll(totals.weights().keySet());
    }
    return room(totals).map(copies -> copies.signum() > 0).orElse(true);
  }

  Optional<Rational> capacity(FlatPlace place) {
    Optional<NetToken> token = FlatPlace.tokenOf(place);
    return room(
        token
            .map(TokenCountInvariants::totals)
            .orElseGet(() -> LinearForm.unknown(new MarksOn(place))));
  }

  Optional<Rational> capacity(SystemPlace place) {
    return room(LinearForm.unknown(new TokensOn(place)));
  }

  /** The places in their order, but with the counters of one invariant next to each other. */
  List<FlatPlace> grouped(List<FlatPlace> places) {
    List<FlatPlace> grouped = new ArrayList<>();
    Set<FlatPlace> left = new HashSet<>(places);
    for (FlatPlace place : places) {
      if (left.contains(place)) {
        List<FlatPlace> group =
            place instanceof FlatPlace.Counter ? boundWith(place) : List.of(place);
        int last =
            group.stream()
                .filter(p -> !left.contains(p))
                .mapToInt(grouped::indexOf)
                .max()
                .orElse(-1);
        List<FlatPlace> fresh = group.stream().filter(left::contains).toList();
        grouped.addAll(last < 0 ? grouped.size() : last + 1, fresh);
        fresh.forEach(left::remove);
      }
    }
    return grouped;
  }

  /** The counters in the invariant that bounds this one. */
  private List<FlatPlace> boundWith(FlatPlace counter) {
    Total own = new MarksOn(counter);
    return tightest(own)
        .map(Invariant::weights)
        .orElse(LinearForm.unknown(own))
        .weights()
        .keySet()
        .stream()
        .flatMap(total -> total instanceof MarksOn on ? Stream.of(on.counter) : Stream.empty())
        .sorted()
        .toList();
  }

  private Optional<Invariant<Total>> tightest(Total total) {
    Optional<Invariant<Total>> known = tightest.get(total);
    if (known != null) {
      return known;
    }
    Optional<Invariant<Total>> found = equation.bound(LinearForm.unknown(total));
    tightest.put(total, found);
    if (effects > MANY_EFFECTS && found.isPresent()) {
      found.get().weights().weights().keySet().forEach(other -> tightest.putIfAbsent(other, found));
    }
    return found;
  }

  /** The most copies of something that one state holds, if an invariant says. */
  private Optional<Rational> room(LinearForm<Total> totals) {
    if (!markable.containsAll(totals.weights().keySet())) {
      return Optional.of(Rational.ZERO);
    }
    return totals.weights().keySet().stream()
        .flatMap(total -> tightest(total).stream())
        .map(invariant -> invariant.room(totals))
        .reduce(Rational::min);
  }

  private static LinearForm<Total> totals(Multiset<NetToken> tokens, Multiset<FlatPlace> counters) {
    LinearForm<Total> totals = LinearForm.of(counters, MarksOn::new);
    for (NetToken token : tokens.support()) {
      totals = totals.plus(Rational.of(tokens.count(token)), totals(token));
    }
    return totals;
  }

  private static LinearForm<Total> totals(NetToken token) {
    LinearForm<Total> marks =
        LinearForm.of(token.marking(), place -> new PooledOn(token.place().kind(), place));
    return marks.plus(Rational.ONE, LinearForm.unknown(new TokensOn(token.place())));
  }
}
