package hornet.engine;

import hornet.base.Multiset;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.NetLegend;
import hornet.model.NetOnPlace;
import hornet.model.ObjectTransition;
import hornet.model.SystemTransition;
import hornet.model.VariableBinding;

/** What can happen in a state, before net-tokens are picked for it. */
public sealed interface Event {
  /** The object transitions that fire in it. */
  Multiset<Move> moves();

  String describe(NetLegend legend);

  /** A transition of an object net. */
  record Move(Net net, ObjectTransition transition) implements Comparable<Move> {
    @Override
    public int compareTo(Move other) {
      int order = net.compareTo(other.net);
      return order != 0 ? order : transition.compareTo(other.transition);
    }

    String describe(NetLegend legend) {
      return legend.net(net) + "." + ModelNotation.name(transition.name());
    }
  }

  /** A bound system transition, synchronised with the moves or, if there are none, autonomous. */
  record OfSystem(SystemTransition transition, VariableBinding binding, Multiset<Move> moves)
      implements Event {
    @Override
    public String describe(NetLegend legend) {
      return ModelNotation.name(transition.name())
          + (binding.entries().isEmpty() ? "" : "(" + legend.binding(binding) + ")")
          + (moves.isEmpty() ? "" : " with " + moves.toString(move -> move.describe(legend)));
    }
  }

  /** An object transition without a channel, firing by itself in a net-token. */
  record OfObject(NetOnPlace slot, ObjectTransition transition) implements Event {
    @Override
    public Multiset<Move> moves() {
      return Multiset.of(new Move(slot.net(), transition));
    }

    @Override
    public String describe(NetLegend legend) {
      return new Move(slot.net(), transition).describe(legend)
          + " on "
          + ModelNotation.name(slot.place().name());
    }
  }
}
