package hornet.flat.firing;

import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.engine.rule.PooledMark;
import hornet.flat.net.TokenLayout;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.translation.TranslationScope;
import hornet.model.Kind;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An event, in the markings that its scope allows, with the modes found for it so far. */
public final class FlatEvent {
  /** An object transition that fires in it, with its rate. */
  record RatedMove(Event.Move move, FlatTerm rate) {}

  /**
   * What it takes.
   *
   * @param taken the bare net-tokens that it takes with their marks, in their order
   * @param slots what its {@code in} arcs pick
   * @param varying the black tokens that they take beyond those, where that is no number
   */
  public record Inputs(
      List<NetToken> taken, Multiset<NetOnPlace> slots, Map<FlatPlace, FlatTerm> varying) {}

  private final Event event;
  private final TranslationScope scope;
  private final Inputs inputs;
  private final List<RatedMove> moves;
  private final Multiset<PooledMark> listedPreset;
  private final Set<Multiset<NetToken>> tried = new HashSet<>(2);
  private final List<FiringMode> modes = new ArrayList<>();
  private @Nullable List<EventEffect> effects;

  FlatEvent(
      Event event,
      TranslationScope scope,
      Inputs inputs,
      List<RatedMove> moves,
      TokenLayout layout) {
    this.event = event;
    this.scope = scope;
    this.inputs = inputs;
    this.moves = moves;
    this.listedPreset = listed(ObjectTransition::pre, layout);
  }

  /** One side of the moves that fire in a pool whose marks are not counted. */
  Multiset<PooledMark> listed(
      Function<ObjectTransition, Multiset<String>> side, TokenLayout layout) {
    return event
        .moves()
        .filter(move -> move.token().isEmpty() && !isCounted(move.net().kind(), layout))
        .flatMap(move -> PooledMark.of(move.net(), side.apply(move.transition())));
  }

  /** Whether the marks of a kind's pool come from counters. An empty pool may be called so too. */
  boolean isCounted(Kind kind, TokenLayout layout) {
    Stream<SystemPlace> places = inputs.slots.support().stream().map(NetOnPlace::place);
    if (event instanceof Event.OfSystem system) {
      places =
          Stream.concat(places, system.transition().outputs().stream().map(arc -> arc.place()));
    }
    return places.anyMatch(place -> place.kind().equals(kind) && layout.hasCounters(place));
  }

  public Event event() {
    return event;
  }

  public Inputs inputs() {
    return inputs;
  }

  public List<FiringMode> modes() {
    return modes;
  }

  public void add(FiringMode mode) {
    modes.add(mode);
  }

  /** Notes a pick, and tells whether it is a new one. */
  public boolean isFirstTry(Multiset<NetToken> pick) {
    return tried.add(pick);
  }

  /** Whether the picked net-tokens hold the presets, as far as their marks are listed. */
  public boolean mayFireWith(Multiset<NetToken> pick) {
    return PooledMark.pool(pick).covers(listedPreset);
  }

  TranslationScope scope() {
    return scope;
  }

  List<RatedMove> moves() {
    return moves;
  }

  /** They are worked out when the first pick needs them. */
  List<EventEffect> effects(Function<FlatEvent, List<EventEffect>> evaluation) {
    if (effects == null) {
      effects = evaluation.apply(this);
    }
    return effects;
  }
}
