package hornet.load.gspn;

import static hornet.load.gspn.SyntaxTerms.apply;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Orders;
import hornet.load.gspn.ImportedGspn.ArcKind;
import hornet.load.gspn.ImportedGspn.Timing;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Operator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A GSPN as an object net, which has no reset arcs and no terms that read its marks. */
public final class ObjectNetForm {
  static final String NET = "N";
  static final String KIND = "Net";
  static final String PLACE = "system";

  private final ImportedGspn net;

  public ObjectNetForm(ImportedGspn net) {
    this.net = net;
  }

  /** What the net has that an object net cannot say, at the first transition that has any. */
  Optional<Diagnostic> obstacle() {
    return net.transitions().stream()
        .flatMap(
            t ->
                obstacleIn(t).stream()
                    .map(
                        what ->
                            Diagnostic.error(
                                t.name().position(),
                                t.name()
                                    + " has "
                                    + what
                                    + ", which an object net cannot have; the file can be opened as a model")))
        .findFirst();
  }

  private static Optional<String> obstacleIn(ImportedGspn.Transition t) {
    Timing timing = timingOf(t);
    if (!t.weights(ArcKind.RESET).isEmpty()) {
      return Optional.of("a reset arc");
    } else if (t.arcs().stream()
        .map(ImportedGspn.Arc::weight)
        .anyMatch(SyntaxTerms::readsMarking)) {
      return Optional.of("an arc whose weight depends on the marking");
    } else if (t.guards().stream().anyMatch(SyntaxTerms::readsMarking)) {
      return Optional.of("a guard on the marking");
    }
    return Optional.of("a rate that depends on the marking")
        .filter(what -> SyntaxTerms.readsMarking(timing.rate()));
  }

  /** A rate in proportion to the tokens on the only input place is an infinite server's. */
  private static Timing timingOf(ImportedGspn.Transition t) {
    Timing timing = t.timing();
    Map<String, TermSyntax> inputs = t.weights(ArcKind.INPUT);
    List<TermSyntax> factors =
        timing.rate() instanceof TermSyntax.Operation product
                && product.operator() == Operator.MULTIPLY
            ? product.operands()
            : List.of(timing.rate(), SyntaxTerms.number(1, t.name().position()));
    for (int i = 0; i < factors.size() && inputs.size() == 1 && timing.hasOneServer(); i++) {
      if (SyntaxTerms.countedPlace(factors.get(i))
          .map(place -> inputs.get(place.text()))
          .filter(weight -> SyntaxTerms.is(1, weight))
          .isPresent()) {
        return timing.withRate(factors.get(1 - i)).withServers(Optional.empty());
      }
    }
    return timing;
  }

  /** The net {@code N} of kind {@code Net}, as one marked net-token on the place {@code system}. */
  List<DeclarationSyntax> model() {
    WrittenName kind = name(KIND);
    WrittenName place = name(PLACE);
    TermSyntax token = new TermSyntax.Marked(name(NET), marking(), net.position());
    return List.of(
        new DeclarationSyntax.Kind(kind, List.of(), Optional.empty()),
        new DeclarationSyntax.DrawnNet(name(NET), List.of(), kind, body()),
        new DeclarationSyntax.Places(List.of(place), Optional.of(kind)),
        new DeclarationSyntax.Init(place, List.of(token)));
  }

  /** Refuses by name what an object net cannot say. */
  public NetBody body() {
    obstacle()
        .ifPresent(
            error -> {
              throw new BadInputException(List.of(error));
            });
    Set<String> onArcs = new HashSet<>();
    for (ImportedGspn.Transition t : net.transitions()) {
      onArcs.addAll(t.weights(ArcKind.INPUT).keySet());
      onArcs.addAll(t.weights(ArcKind.OUTPUT).keySet());
    }
    return new NetBody(
        net.transitions().stream().map(this::transition).toList(),
        net.places().stream()
            .map(ImportedGspn.Place::name)
            .filter(p -> !onArcs.contains(p.text()))
            .toList(),
        net.source().map(this::name),
        net.sink().map(this::name),
        Optional.of(marking()));
  }

  private List<TermSyntax> marking() {
    Map<String, TermSyntax> tokens = new TreeMap<>(Orders.CODE_POINTS);
    net.places().forEach(place -> tokens.put(place.name().text(), place.tokens()));
    return sum(tokens);
  }

  private NetBody.Transition transition(ImportedGspn.Transition t) {
    Timing timing = timingOf(t);
    Map<String, TermSyntax> inhibitors = t.weights(ArcKind.INHIBITOR);
    TermSyntax zero = SyntaxTerms.number(0, t.name().position());
    List<TermSyntax> conditions = new ArrayList<>(t.guards());
    // An inhibitor of weight 0 always disables, but is no addend of a sum.
    inhibitors.values().forEach(weight -> conditions.add(apply(Operator.GREATER, weight, zero)));
    conditions.removeIf(condition -> SyntaxTerms.is(true, condition));
    TermSyntax rate =
        conditions.isEmpty()
            ? timing.rate()
            : apply(Operator.IF, SyntaxTerms.join(Operator.AND, conditions), timing.rate(), zero);
    return new NetBody.Transition(
        t.name(),
        sum(t.weights(ArcKind.INPUT)),
        sum(t.weights(ArcKind.OUTPUT)),
        unless(1, rate),
        t.annotation().channel().map(this::name),
        sum(inhibitors),
        unless(1, timing.servers().orElse(name("all"))),
        unless(0, timing.priority()));
  }

  private static Optional<TermSyntax> unless(int usual, TermSyntax term) {
    return Optional.of(term).filter(stated -> !SyntaxTerms.is(usual, stated));
  }

  private List<TermSyntax> sum(Map<String, TermSyntax> weights) {
    return weights.entrySet().stream()
        .filter(addend -> !SyntaxTerms.is(0, addend.getValue()))
        .map(addend -> apply(Operator.MULTIPLY, addend.getValue(), name(addend.getKey())))
        .toList();
  }

  private WrittenName name(String text) {
    return new WrittenName(text, net.position());
  }
}
