package hornet.flat.firing;

import hornet.flat.net.SymbolicNet;
import hornet.flat.net.TokenLayout;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.ValueRange;
import hornet.flat.translation.StateView;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a transition that reads the state is told of it while the flat net is still being found:
 * which net-tokens there are, and how many tokens a place can hold. If the net that is found under
 * these assumptions keeps them, it is the model's, since a first state that broke them would be one
 * of its own. If not, they are widened and the net is found again.
 */
public final class AssumedStates implements StateView {
  private final TokenLayout layout;
  private final NetStructures structures;
  private final Map<SystemPlace, SortedSet<FlatPlace>> tokens = new HashMap<>();
  private final Map<FlatPlace, Integer> capacities = new HashMap<>();
  private final Set<SystemPlace> placesRead = new HashSet<>();
  private final Set<FlatPlace> rangesRead = new TreeSet<>();

  public AssumedStates(TokenLayout layout, NetStructures structures) {
    this.layout = layout;
    this.structures = structures;
  }

  /** Assumes these bare net-tokens too, and tells whether a term has missed one of them. */
  public boolean include(Collection<NetToken> found) {
    boolean wasMissed = false;
    for (NetToken token : found) {
      wasMissed |=
          tokens
                  .computeIfAbsent(token.place(), unused -> new TreeSet<>())
                  .add(layout.placeOf(token))
              && placesRead.contains(token.place());
    }
    return wasMissed;
  }

  /** The places whose values were told apart. */
  public Set<FlatPlace> rangesRead() {
    return rangesRead;
  }

  /** Assumes that a place may hold so many tokens, and tells whether that is more than before. */
  public boolean include(FlatPlace place, int capacity) {
    int before = capacities.getOrDefault(place, 0);
    capacities.put(place, Math.max(before, capacity));
    return capacity > before;
  }

  @Override
  public TokenLayout layout() {
    return layout;
  }

  @Override
  public List<FlatPlace> placesOn(SystemPlace place) {
    if (place.isBlack()) {
      return List.of(FlatPlace.black(place));
    }
    placesRead.add(place);
    return List.copyOf(tokens.getOrDefault(place, Collections.emptySortedSet()));
  }

  @Override
  public SymbolicNet netOn(NetOnPlace slot) {
    return structures.netOn(slot);
  }

  @Override
  public ValueRange rangeOf(FlatPlace place) {
    if (FlatPlace.tokenOf(place).flatMap(token -> layout.holderOf(token.place())).isPresent()) {
      return new ValueRange(0, 1);
    }
    rangesRead.add(place);
    return new ValueRange(0, capacities.getOrDefault(place, 0));
  }

  @Override
  public void listRate(FlatTerm.Parameter rate, String reason) {
    structures.listRate(rate, reason);
  }

  @Override
  public FlatCondition enabling() {
    throw new IllegalStateException("no transition may ask for a deadlock");
  }
}
