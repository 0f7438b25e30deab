package hornet.flat.coloured;

import hornet.base.Multiset;
import hornet.flat.term.FlatPlace;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.NetLegend;

/** What a token of a coloured place stands for, wherever it lies. */
public sealed interface Colour {
  String describe(NetLegend legend);

  /** A net-token. */
  record OfToken(Net net, Multiset<String> marking) implements Colour {
    @Override
    public String describe(NetLegend legend) {
      return legend.net(net)
          + "["
          + (marking.isEmpty() ? "" : ModelNotation.marking(marking))
          + "]";
    }
  }

  /** The net of a lone net-token, whose marks lie on a place of their own. */
  record OfNet(Net net) implements Colour {
    @Override
    public String describe(NetLegend legend) {
      return legend.net(net);
    }
  }

  /** A mark of a lone net-token. */
  record OfMark(String place) implements Colour {
    @Override
    public String describe(NetLegend legend) {
      return ModelNotation.name(place);
    }
  }

  static Colour of(FlatPlace place) {
    if (place instanceof FlatPlace.Whole whole) {
      return new OfToken(whole.token().net(), whole.token().marking());
    }
    return place instanceof FlatPlace.Position position
        ? new OfNet(position.slot().net())
        : new OfMark(((FlatPlace.Counter) place).place());
  }
}
