package hornet.flat;

import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.model.NetToken;
import hornet.model.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An event, with the modes that have been found for it so far. */
final class FlatEvent {
  private final Event event;
  private final Multiset<Slot> inputs;
  private final Set<Multiset<NetToken>> tried = new HashSet<>(2);
  private final List<Mode> modes = new ArrayList<>();

  FlatEvent(Event event, Multiset<Slot> inputs) {
    this.event = event;
    this.inputs = inputs;
  }

  Event event() {
    return event;
  }

  Multiset<Slot> inputs() {
    return inputs;
  }

  List<Mode> modes() {
    return modes;
  }

  /** Notes a pick, and tells whether it is a new one. */
  boolean isFirstTry(Multiset<NetToken> pick) {
    return tried.add(pick);
  }

  void add(Mode mode) {
    modes.add(mode);
  }
}
