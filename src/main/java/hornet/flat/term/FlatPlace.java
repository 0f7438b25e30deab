package hornet.flat.term;

import hornet.base.Multiset;
import hornet.model.Kind;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.NetLegend;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A variable of a flat net, which holds a natural number of tokens. The net-token of a {@link
 * TokenHolder} may be split into a position, counters and rate variables; any other is whole. Where
 * rates are variables, the net of a position or a whole token stands for its structure.
 */
public sealed interface FlatPlace extends Comparable<FlatPlace> {
  Kind kind();

  String describe(NetLegend legend);

  /** The net-token on a position or whole place; that of a position has no marks. */
  static Optional<NetToken> tokenOf(FlatPlace place) {
    if (place instanceof Position position) {
      return Optional.of(position.slot.with(Multiset.<String>empty()));
    }
    return place instanceof Whole whole ? Optional.of(whole.token) : Optional.empty();
  }

  static NetToken blackToken(SystemPlace place) {
    return new NetToken(place, Net.BLACK, Multiset.<String>empty());
  }

  /** The place for the tokens of a black system place. */
  static FlatPlace black(SystemPlace place) {
    return new Whole(blackToken(place));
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

  /** Marked if the net-token of a holder with counters is of this net and on this system place. */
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

  /** The marks on one object place in the net-token of a holder. */
  record Counter(TokenHolder holder, String place) implements FlatPlace {
    @Override
    public Kind kind() {
      return holder.kind();
    }

    @Override
    public String describe(NetLegend legend) {
      return "marks on " + ModelNotation.name(place) + " in " + holder.describe();
    }
  }

  /**
   * One of the whole numbers of which the changing rates of a holder's net-token are made. It is 0
   * where the token is absent, or its net has no use for it.
   *
   * @param name a suggestion, as {@code a0_steps}
   * @param meaning as "steps of +3 on a0 and +1 on a1"
   */
  record RateVariable(TokenHolder holder, int index, String name, String meaning)
      implements FlatPlace {
    @Override
    public Kind kind() {
      return holder.kind();
    }

    @Override
    public String describe(NetLegend legend) {
      return meaning + " in " + holder.describe();
    }
  }

  /** Positions, then whole net-tokens, then counters, then rate variables. */
  @Override
  default int compareTo(FlatPlace other) {
    if (this instanceof Position a && other instanceof Position b) {
      return a.slot.compareTo(b.slot);
    }
    if (this instanceof Whole a && other instanceof Whole b) {
      return a.token.compareTo(b.token);
    }
    if (this instanceof Counter a && other instanceof Counter b) {
      int order = a.holder.compareTo(b.holder);
      return order != 0 ? order : a.place.compareTo(b.place);
    }
    if (this instanceof RateVariable a && other instanceof RateVariable b) {
      int order = a.holder.compareTo(b.holder);
      return order != 0 ? order : Integer.compare(a.index, b.index);
    }
    return Integer.compare(rank(this), rank(other));
  }

  private static int rank(FlatPlace place) {
    if (place instanceof Position) {
      return 0;
    }
    return place instanceof Whole ? 1 : place instanceof Counter ? 2 : 3;
  }
}
