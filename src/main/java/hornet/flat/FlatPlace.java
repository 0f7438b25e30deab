package hornet.flat;

import hornet.base.Multiset;
import hornet.model.Kind;
import hornet.model.ModelNotation;
import hornet.model.NetLegend;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A place of a {@link FlatNet}, which is what its tokens stand for. A <em>solo</em> kind, one that
 * never has more than one net-token, has positions and counters; any other has whole net-tokens.
 */
public sealed interface FlatPlace extends Comparable<FlatPlace> {
  Kind kind();

  String describe(NetLegend legend);

  /** The net-token on a place that is no counter; that of a position has no marks. */
  static Optional<NetToken> tokenOf(FlatPlace place) {
    if (place instanceof Position position) {
      return Optional.of(position.slot.with(Multiset.<String>empty()));
    }
    return place instanceof Whole whole ? Optional.of(whole.token) : Optional.empty();
  }

  /** Those of the places whose tokens lie on one of the system places. */
  static List<FlatPlace> on(List<SystemPlace> systemPlaces, Collection<FlatPlace> places) {
    return places.stream()
        .filter(p -> tokenOf(p).filter(token -> systemPlaces.contains(token.place())).isPresent())
        .toList();
  }

  /** Each token is one such net-token, or one black token. */
  record Whole(NetToken token) implements FlatPlace {
    @Override
    public Kind kind() {
      return token.place().kind();
    }

    @Override
    public String describe(NetLegend legend) {
      String place = ModelNotation.name(token.place().name());
      return token.place().isBlack() ? place : place + ": " + legend.token(token);
    }
  }

  /** Marked if the net-token of a solo kind is of this net and on this system place. */
  record Position(NetOnPlace slot) implements FlatPlace {
    @Override
    public Kind kind() {
      return slot.place().kind();
    }

    @Override
    public String describe(NetLegend legend) {
      return ModelNotation.name(slot.place().name()) + ": " + legend.net(slot.net());
    }
  }

  /** The marks on one object place in the net-token of a solo kind, wherever that is. */
  record Counter(@Override Kind kind, String place) implements FlatPlace {
    @Override
    public String describe(NetLegend legend) {
      return "marks on " + ModelNotation.name(place) + " in the " + ModelNotation.name(kind.name());
    }
  }

  /** Positions, then whole net-tokens, then counters. */
  @Override
  default int compareTo(FlatPlace other) {
    if (this instanceof Position a && other instanceof Position b) {
      return a.slot.compareTo(b.slot);
    }
    if (this instanceof Whole a && other instanceof Whole b) {
      return a.token.compareTo(b.token);
    }
    if (this instanceof Counter a && other instanceof Counter b) {
      int order = a.kind.name().compareTo(b.kind.name());
      return order != 0 ? order : a.place.compareTo(b.place);
    }
    return this instanceof Position || other instanceof Counter ? -1 : 1;
  }
}
