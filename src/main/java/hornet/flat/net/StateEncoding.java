package hornet.flat.net;

import static java.util.Objects.requireNonNull;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import hornet.model.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Which marking stands for which state, one for one, with the constants at their values. */
public final class StateEncoding {
  /** A variable is the rate of a transition, less an offset, in steps. */
  private record Reading(FlatPlace variable, ObjectTransition of, Rational offset, Rational step) {}

  private record Structure(NetOnPlace slot, List<Reading> readings) {}

  private final TokenLayout layout;
  private final Map<NetOnPlace, SymbolicNet> nets;
  private final Map<NetOnPlace, Structure> structures = new HashMap<>();

  /**
   * @param nets what the net of each slot stands for. Each rate variable that one of them uses is
   *     the only variable in one of its rates.
   */
  public StateEncoding(TokenLayout layout, Map<NetOnPlace, SymbolicNet> nets) {
    this.layout = layout;
    this.nets = Map.copyOf(nets);
    nets.forEach(
        (slot, net) -> structures.put(structureOf(slot), new Structure(slot, readings(net))));
  }

  private static List<Reading> readings(SymbolicNet net) {
    Map<FlatPlace, Reading> readings = new TreeMap<>();
    net.terms()
        .forEach(
            (transition, rate) -> {
              List<FlatPlace> read = FlatTerms.placesIn(rate);
              if (read.size() == 1) {
                Rational offset = FlatTerms.value(rate);
                Rational step = FlatTerms.valueIn(rate, Multiset.of(read.get(0))).subtract(offset);
                readings.put(read.get(0), new Reading(read.get(0), transition, offset, step));
              }
            });
    return List.copyOf(readings.values());
  }

  public TokenLayout layout() {
    return layout;
  }

  /** What the net of a position or whole token stands for. */
  public SymbolicNet netOn(NetOnPlace slot) {
    SymbolicNet net = nets.get(slot);
    return net != null ? net : SymbolicNet.of(slot.net());
  }

  public Multiset<FlatPlace> marking(State state) {
    Multiset.Builder<FlatPlace> marking = Multiset.builder();
    state.tokens().forEach((token, copies) -> marking.addAll(marking(token), copies));
    return marking.build();
  }

  private Multiset<FlatPlace> marking(NetToken token) {
    Multiset.Builder<FlatPlace> marking = Multiset.builder();
    Structure structure = structures.get(structureOf(token.slot()));
    NetOnPlace slot = structure == null ? token.slot() : structure.slot;
    marking.add(layout.placeOf(slot.with(token.marking())), 1).addAll(layout.counters(token), 1);
    if (structure != null && !structure.readings.isEmpty()) {
      Map<ObjectTransition, List<FlatTerm>> rates = SymbolicNet.of(token.net()).ratesByTwins();
      for (Reading reading : structure.readings) {
        Rational rate = FlatTerms.value(requireNonNull(rates.get(reading.of)).get(0));
        marking.add(
            reading.variable, rate.subtract(reading.offset).divide(reading.step).intValueExact());
      }
    }
    return marking.build();
  }

  public State state(Multiset<FlatPlace> marking) {
    Multiset.Builder<NetToken> tokens = Multiset.builder();
    marking.forEach(
        (place, count) ->
            FlatPlace.tokenOf(place).ifPresent(bare -> tokens.add(token(bare, marking), count)));
    return State.of(tokens.build());
  }

  private NetToken token(NetToken bare, Multiset<FlatPlace> marking) {
    Multiset<String> marks =
        layout
            .countingHolderOf(bare.place())
            .map(
                holder ->
                    marking
                        .filter(p -> p instanceof FlatPlace.Counter c && c.holder().equals(holder))
                        .map(counter -> ((FlatPlace.Counter) counter).place()))
            .orElse(bare.marking());
    return new NetToken(bare.place(), netOn(bare.slot()).valueIn(marking), marks);
  }

  private NetOnPlace structureOf(NetOnPlace slot) {
    return new NetOnPlace(slot.place(), layout.structureOf(slot));
  }
}
