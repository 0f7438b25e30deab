package hornet.load.pnml;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.ObjectTransition;
import hornet.model.Operator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A PNML net as it would be written in a model. */
public final class PnmlSyntax {
  private final PnmlNet net;
  private final SourcePosition position;

  public PnmlSyntax(PnmlNet net) {
    this.net = net;
    this.position = net.position();
  }

  /** The net {@code N} of kind {@code Net}, as one marked net-token on the place {@code system}. */
  public List<DeclarationSyntax> model() {
    WrittenName kind = name("Net");
    WrittenName place = name("system");
    TermSyntax token = new TermSyntax.Marked(name("N"), sum(net.initialMarking()), position);
    return List.of(
        new DeclarationSyntax.Kind(kind, List.of()),
        new DeclarationSyntax.DrawnNet(name("N"), List.of(), kind, body()),
        new DeclarationSyntax.Places(List.of(place), Optional.of(kind)),
        new DeclarationSyntax.Init(place, List.of(token)));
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

  private List<TermSyntax> sum(Multiset<String> marks) {
    return marks.support().stream().map(place -> addend(marks.count(place), name(place))).toList();
  }

  private TermSyntax addend(int times, WrittenName place) {
    return times == 1
        ? place
        : new TermSyntax.Operation(
            Operator.MULTIPLY, List.of(number(Rational.of(times)), place), position);
  }

  private TermSyntax number(Rational value) {
    return new TermSyntax.Numeral(value, position);
  }

  private WrittenName name(String text) {
    return new WrittenName(text, position);
  }
}
