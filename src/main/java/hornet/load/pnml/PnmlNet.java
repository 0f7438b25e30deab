package hornet.load.pnml;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import java.util.List;
import java.util.Optional;

/**
 * A marked net, with what a PNML file knows beyond an object net: labels, silence, final markings
 * and the drawing. Everything refers to places by their names in the model.
 */
public record PnmlNet(
    String name,
    List<Place> places,
    List<Transition> transitions,
    Multiset<String> initialMarking,
    List<Multiset<String>> finalMarkings,
    Optional<String> source,
    Optional<String> sink,
    SourcePosition position) {

  /** Where a node is drawn, as its file spells it. */
  public record Point(String x, String y) {}

  /** A place. */
  public record Place(String name, Optional<Point> point) {}

  /**
   * A transition.
   *
   * @param label the activity that it stands for; others may share it, and it may be empty
   * @param silent whether it is known to leave no event in a log
   */
  public record Transition(
      ObjectTransition value, String label, boolean silent, Optional<Point> point) {

    public String labelOrName() {
      return label.isEmpty() ? value.name() : label;
    }

    public Transition with(Rational rate, boolean isSilent) {
      return new Transition(value.withRate(rate), label, isSilent, point);
    }
  }

  public PnmlNet {
    places = List.copyOf(places);
    transitions = List.copyOf(transitions);
    finalMarkings = List.copyOf(finalMarkings);
  }

  /** A net of a model, with one mark on its source. Names serve as labels. */
  public static PnmlNet of(String name, Net net, SourcePosition position) {
    return new PnmlNet(
        name,
        net.places().stream().map(place -> new Place(place, Optional.empty())).toList(),
        net.transitions().stream()
            .map(t -> new Transition(t, t.name(), false, Optional.empty()))
            .toList(),
        Multiset.copyOf(net.source().stream().toList()),
        List.of(),
        net.source(),
        net.sink(),
        position);
  }

  public PnmlNet with(List<Transition> others, Multiset<String> marking) {
    return new PnmlNet(name, places, others, marking, finalMarkings, source, sink, position);
  }
}
