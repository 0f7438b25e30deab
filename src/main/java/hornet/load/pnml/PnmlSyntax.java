package hornet.load.pnml;

import hornet.base.Multiset;
import hornet.base.Position;
import hornet.base.Rational;
import hornet.load.syntax.Declaration;
import hornet.load.syntax.Name;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.Term;
import hornet.model.ObjectTransition;
import hornet.model.Operator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A PNML net as it would be written in a model. */
public final class PnmlSyntax {
  private final PnmlNet net;
  private final Position position;

  public PnmlSyntax(PnmlNet net) {
    this.net = net;
    this.position = net.position();
  }

  /** The net {@code N} of kind {@code Net}, as one marked net-token on the place {@code system}. */
  public List<Declaration> model() {
    Name kind = name("Net");
    Name place = name("system");
    Term token = new Term.Marked(name("N"), sum(net.initialMarking()), position);
    return List.of(
        new Declaration.Kind(kind, List.of()),
        new Declaration.DrawnNet(name("N"), List.of(), kind, body()),
        new Declaration.Places(List.of(place), Optional.of(kind)),
        new Declaration.Init(place, List.of(token)));
  }

  public NetBody body() {
    List<ObjectTransition> transitions =
        net.transitions().stream().map(PnmlNet.Transition::value).toList();
    Set<String> onArcs = new HashSet<>();
    for (ObjectTransition transition : transitions) {
      onArcs.addAll(transition.pre().support());
      onArcs.addAll(transition.post().support());
    }
    return new NetBody(
        transitions.stream().map(this::transition).toList(),
        net.places().stream()
            .map(PnmlNet.Place::name)
            .filter(place -> !onArcs.contains(place))
            .map(this::name)
            .toList(),
        net.source().map(this::name),
        net.sink().map(this::name),
        Optional.of(sum(net.initialMarking())));
  }

  private NetBody.Transition transition(ObjectTransition t) {
    return new NetBody.Transition(
        name(t.name()),
        sum(t.pre()),
        sum(t.post()),
        Optional.of(t.rate()).filter(rate -> !rate.equals(Rational.ONE)).map(this::number),
        t.channel().map(this::name));
  }

  private List<Term> sum(Multiset<String> marks) {
    return marks.support().stream().map(place -> addend(marks.count(place), name(place))).toList();
  }

  private Term addend(int times, Name place) {
    return times == 1
        ? place
        : new Term.Operation(
            Operator.MULTIPLY, List.of(number(Rational.of(times)), place), position);
  }

  private Term number(Rational value) {
    return new Term.Numeral(value, position);
  }

  private Name name(String text) {
    return new Name(text, position);
  }
}
