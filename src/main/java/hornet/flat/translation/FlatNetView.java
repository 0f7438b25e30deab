package hornet.flat.translation;

import hornet.base.SourcePosition;
import hornet.flat.net.FlatNet;
import hornet.flat.net.SymbolicNet;
import hornet.flat.net.TokenLayout;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.Subterms;
import hornet.flat.term.ValueRange;
import hornet.model.NetOnPlace;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A finished flat net, for the terms that are asked of its markings. */
public final class FlatNetView implements StateView {
  private final FlatNet net;
  private final NamedConstants constants;
  private final Map<SystemPlace, List<FlatPlace>> places = new HashMap<>();

  public FlatNetView(FlatNet net, NamedConstants constants) {
    this.net = net;
    this.constants = constants;
    for (FlatPlace place : net.places()) {
      FlatPlace.tokenOf(place)
          .ifPresent(
              token -> places.computeIfAbsent(token.place(), p -> new ArrayList<>()).add(place));
    }
  }

  @Override
  public TokenLayout layout() {
    return net.encoding().layout();
  }

  @Override
  public List<FlatPlace> placesOn(SystemPlace place) {
    return places.getOrDefault(place, List.of());
  }

  @Override
  public SymbolicNet netOn(NetOnPlace slot) {
    return net.encoding().netOn(slot);
  }

  @Override
  public ValueRange rangeOf(FlatPlace place) {
    Subterms capacity = Subterms.of(net.capacityTerm(place));
    constants.fix(capacity, SourcePosition.NONE, "it limits a count whose values are listed");
    return new ValueRange(0, net.capacity(place));
  }

  @Override
  public FlatCondition enabling() {
    return net.enabling();
  }
}
