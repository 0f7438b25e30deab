package hornet.backend.prism.variables;

import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.TokenHolder;
import hornet.model.Kind;
import hornet.model.SystemPlace;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a place describes: the one net-token of a holder, or else any of a kind's tokens.
 *
 * @param holder empty for the black tokens, and for net-tokens that nothing tells apart
 */
record PlaceOwner(Kind kind, Optional<TokenHolder> holder) {
  /** The owner of each of the net's places. */
  static Function<FlatPlace, PlaceOwner> in(FlatNet net) {
    Map<SystemPlace, TokenHolder> holders = new HashMap<>();
    net.holders().forEach(holder -> holder.places().forEach(place -> holders.put(place, holder)));
    return place -> {
      if (place instanceof FlatPlace.Counter counter) {
        return new PlaceOwner(place.kind(), Optional.of(counter.holder()));
      }
      if (place instanceof FlatPlace.RateVariable variable) {
        return new PlaceOwner(place.kind(), Optional.of(variable.holder()));
      }
      return new PlaceOwner(
          place.kind(), FlatPlace.tokenOf(place).map(token -> holders.get(token.place())));
    };
  }

  /** Empty for the black tokens. */
  String name() {
    return holder.map(TokenHolder::name).orElse(kind.name());
  }
}
