package hornet.flat.unfolding;

import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.engine.Event.Move;
import hornet.engine.rule.PooledMark;
import hornet.flat.net.SingleTokenKinds;
import hornet.flat.term.FlatPlace;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An event, with the modes that have been found for it so far. */
final class FlatEvent {
  private final Event event;
  private final Multiset<NetOnPlace> inputs;
  private final Multiset<PooledMark> pooledPreset;
  private final Multiset<PooledMark> pooledPostset;
  private final Multiset<FlatPlace> taken;
  private final Multiset<FlatPlace> given;
  private final Set<Multiset<NetToken>> tried = new HashSet<>(2);
  private final List<FiringMode> modes = new ArrayList<>();

  FlatEvent(Event event, Multiset<NetOnPlace> inputs, SingleTokenKinds solo) {
    Multiset<Move> moves = event.moves();
    Multiset<Move> pooled = moves.filter(move -> !solo.contains(move.net().kind()));
    this.pooledPreset = pooled.flatMap(move -> PooledMark.of(move.net(), move.transition().pre()));
    this.pooledPostset =
        pooled.flatMap(move -> PooledMark.of(move.net(), move.transition().post()));
    this.taken = moves.flatMap(move -> solo.counters(move.net().kind(), move.transition().pre()));
    this.given = moves.flatMap(move -> solo.counters(move.net().kind(), move.transition().post()));
    this.event = event;
    this.inputs = inputs;
  }

  Event event() {
    return event;
  }

  Multiset<NetOnPlace> inputs() {
    return inputs;
  }

  /** The marks that it takes from the pool of whole net-tokens. */
  Multiset<PooledMark> pooledPreset() {
    return pooledPreset;
  }

  Multiset<PooledMark> pooledPostset() {
    return pooledPostset;
  }

  /** The marks that it takes from counters. */
  Multiset<FlatPlace> taken() {
    return taken;
  }

  Multiset<FlatPlace> given() {
    return given;
  }

  List<FiringMode> modes() {
    return modes;
  }

  /** Notes a pick, and tells whether it is a new one. */
  boolean isFirstTry(Multiset<NetToken> pick) {
    return tried.add(pick);
  }

  void add(FiringMode mode) {
    modes.add(mode);
  }
}
