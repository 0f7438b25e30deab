package hornet.engine;

import hornet.base.Multiset;
import hornet.base.Orders;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.NetLegend;
import hornet.model.NetOnPlace;
import hornet.model.ObjectTransition;
import hornet.model.SystemTransition;
import hornet.model.VariableBinding;
import java.util.Comparator;
import java.util.Optional;

/** What can happen in a state, before net-tokens are picked for it. */
public sealed interface Event {
  /** The object transitions that fire in it. */
  Multiset<Move> moves();

  /** The highest priority of its parts. If that is positive, it is immediate. */
  int priority();

  String describe(NetLegend legend);

  /**
   * A transition of an object net.
   *
   * @param token the {@code take} variable in whose marks it fires; without one it fires in the
   *     pool
   */
  record Move(Net net, ObjectTransition transition, Optional<String> token)
      implements Comparable<Move> {
    private static final Comparator<Move> ORDER =
        Comparator.comparing(Move::token, Orders::emptyFirst)
            .thenComparing(Move::net)
            .thenComparing(Move::transition);

    public Move(Net net, ObjectTransition transition) {
      this(net, transition, Optional.empty());
    }

    @Override
    public int compareTo(Move other) {
      return ORDER.compare(this, other);
    }

    String describe(NetLegend legend) {
      return token.map(ModelNotation::name).orElseGet(() -> legend.net(net))
          + "."
          + ModelNotation.name(transition.name());
    }
  }

  /** A bound system transition, synchronised with the moves or, if there are none, autonomous. */
  record OfSystem(SystemTransition transition, VariableBinding binding, Multiset<Move> moves)
      implements Event {
    @Override
    public int priority() {
      return moves.support().stream()
          .mapToInt(move -> move.transition().priority())
          .reduce(transition.priority(), Math::max);
    }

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
    public int priority() {
      return transition.priority();
    }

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
