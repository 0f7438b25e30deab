package hornet.symmetry.structure;

import hornet.base.Rational;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.Kind;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import hornet.model.PlaceAddend;
import hornet.symmetry.structure.NormalTerm.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The object nets of one kind as terms, in which each place, transition and channel is named. */
final class NetStructure {
  private final TermTable terms;
  private final Kind kind;

  NetStructure(TermTable terms, Kind kind) {
    this.terms = terms;
    this.kind = kind;
  }

  NormalTerm of(Net net) {
    return of(net, transition -> name(transition.name()));
  }

  /** With something else in place of each transition's name. */
  NormalTerm of(Net net, Function<ObjectTransition, NormalTerm> naming) {
    List<NormalTerm> transitions = new ArrayList<>();
    for (ObjectTransition transition : net.transitions()) {
      List<Part> parts = new ArrayList<>();
      parts.add(new Part(Construct.NAME, naming.apply(transition)));
      transition.pre().forEach((place, n) -> parts.add(arc(Construct.PRE, place, whole(n))));
      transition.post().forEach((place, n) -> parts.add(arc(Construct.POST, place, whole(n))));
      transition.unless().forEach((place, n) -> parts.add(arc(Construct.UNLESS, place, whole(n))));
      parts.add(new Part(Construct.RATE, terms.number(transition.rate())));
      parts.add(new Part(Construct.SERVERS, whole(transition.servers())));
      parts.add(new Part(Construct.PRIORITY, whole(transition.priority())));
      transitions.add(transition(parts, transition.channel()));
    }
    return net(net.places(), transitions, net.source(), net.sink());
  }

  /**
   * A net whose numbers are not all constant. The ends that it leaves open follow from its arcs.
   */
  NormalTerm of(Expr.Drawing drawing, Function<Expr, NormalTerm> normal) {
    List<NormalTerm> transitions = new ArrayList<>();
    for (DrawnTransition drawn : drawing.transitions()) {
      List<Part> parts = new ArrayList<>();
      parts.add(new Part(Construct.NAME, name(drawn.name())));
      BiConsumer<Construct, List<PlaceAddend>> side =
          (role, sum) -> sum.forEach(a -> parts.add(arc(role, a.place(), normal.apply(a.times()))));
      side.accept(Construct.PRE, drawn.pre());
      side.accept(Construct.POST, drawn.post());
      side.accept(Construct.UNLESS, drawn.unless());
      parts.add(new Part(Construct.RATE, normal.apply(drawn.rate())));
      parts.add(new Part(Construct.SERVERS, drawn.servers().map(normal).orElse(whole(1))));
      parts.add(new Part(Construct.PRIORITY, drawn.priority().map(normal).orElse(whole(0))));
      transitions.add(transition(parts, drawn.channel()));
    }
    return net(drawing.places(), transitions, drawing.source(), drawing.sink());
  }

  NormalTerm name(String transition) {
    return terms.name(kind, ObjectName.Sort.TRANSITION, transition);
  }

  private NormalTerm transition(List<Part> parts, Optional<String> channel) {
    channel
        .map(text -> terms.name(kind, ObjectName.Sort.CHANNEL, text))
        .ifPresent(name -> parts.add(new Part(Construct.CHANNEL, name)));
    return terms.of(Construct.OBJECT_TRANSITION, parts);
  }

  private NormalTerm net(
      List<String> places,
      List<NormalTerm> transitions,
      Optional<String> source,
      Optional<String> sink) {
    List<Part> parts = new ArrayList<>(List.of(new Part(Construct.KIND, terms.of(kind))));
    Stream.concat(places.stream(), kind.places().stream())
        .distinct()
        .forEach(place -> parts.add(new Part(Construct.MEMBER, place(place))));
    transitions.forEach(transition -> parts.add(new Part(Construct.TRANSITION, transition)));
    source.ifPresent(end -> parts.add(new Part(Construct.SOURCE, place(end))));
    sink.ifPresent(end -> parts.add(new Part(Construct.SINK, place(end))));
    return terms.of(Construct.DRAWING, parts);
  }

  private Part arc(Construct side, String place, NormalTerm weight) {
    return new Part(side, terms.of(Construct.ADDEND, place(place), weight));
  }

  private NormalTerm place(String name) {
    return terms.name(kind, ObjectName.Sort.PLACE, name);
  }

  private NormalTerm whole(int number) {
    return terms.number(Rational.of(number));
  }
}
