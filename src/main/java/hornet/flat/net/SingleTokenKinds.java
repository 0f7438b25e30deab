package hornet.flat.net;

import hornet.base.Multiset;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.TokenHolder;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.projection.SystemNetProjection;
import java.util.List;
import java.util.function.Predicate;

/** The kinds whose one net-token is flattened into a position and counters. */
public record SingleTokenKinds(List<Kind> kinds, List<SystemPlace> places) {
  public static final SingleTokenKinds NONE = new SingleTokenKinds(List.of(), List.of());

  /** A transition that makes two net-tokens shares marks out, even if a bound then cuts it. */
  public static SingleTokenKinds of(
      Model model, List<SystemTransition> live, Predicate<Kind> hasAtMostOne) {
    return new SingleTokenKinds(
        model.kinds().stream()
            .filter(kind -> live.stream().allMatch(transition -> made(kind, transition) <= 1))
            .filter(hasAtMostOne)
            .toList(),
        model.places());
  }

  public TokenHolder holder(Kind kind) {
    return new TokenHolder(places.stream().filter(p -> p.kind().equals(kind)).toList(), true);
  }

  private static long made(Kind kind, SystemTransition transition) {
    return SystemNetProjection.tokens(transition.outputs())
        .filter(p -> p.kind().equals(kind))
        .size();
  }

  public static List<SystemPlace> placesOf(Kind kind, Model model) {
    return model.places().stream().filter(place -> place.kind().equals(kind)).toList();
  }

  public boolean contains(Kind kind) {
    return kinds.contains(kind);
  }

  /** The net-token without the marks that counters hold. */
  public NetToken bare(NetToken token) {
    return contains(token.place().kind()) ? token.slot().with(Multiset.<String>empty()) : token;
  }

  /** The place of a {@linkplain #bare bare} net-token. */
  public FlatPlace placeOf(NetToken token) {
    return contains(token.place().kind())
        ? new FlatPlace.Position(token.slot())
        : new FlatPlace.Whole(token);
  }

  public Multiset<FlatPlace> marking(Multiset<NetToken> tokens) {
    return tokens.flatMap(
        token -> Multiset.of(placeOf(token)).plus(counters(token.place().kind(), token.marking())));
  }

  /** The marks as tokens on counters; none unless the kind is solo. */
  public Multiset<FlatPlace> counters(Kind kind, Multiset<String> marks) {
    return contains(kind)
        ? marks.map(place -> new FlatPlace.Counter(holder(kind), place))
        : Multiset.<FlatPlace>empty();
  }
}
