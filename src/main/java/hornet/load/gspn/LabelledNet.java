package hornet.load.gspn;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.gspn.ImportedGspn.ArcKind;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A marked place/transition net with a weight on each transition, and with what a file knows beyond
 * that: labels, silence, final markings and the drawing. It is what an event log is replayed on. It
 * has no inhibitors, priorities or servers, and a net that has them is refused by name.
 */
public record LabelledNet(
    String name,
    List<Place> places,
    List<Transition> transitions,
    Multiset<String> initialMarking,
    List<Multiset<String>> finalMarkings,
    Optional<String> source,
    Optional<String> sink,
    SourcePosition position) {

  /** A place. */
  public record Place(String name, Optional<ImportedGspn.Point> point) {}

  /**
   * A transition.
   *
   * @param label the activity that it stands for; others may share it, and it may be empty
   * @param silent whether it is known to leave no event in a log
   */
  public record Transition(
      ObjectTransition value, String label, boolean silent, Optional<ImportedGspn.Point> point) {

    public String labelOrName() {
      return label.isEmpty() ? value.name() : label;
    }

    public Transition with(Rational rate, boolean isSilent) {
      return new Transition(value.withRate(rate), label, isSilent, point);
    }
  }

  public LabelledNet {
    places = List.copyOf(places);
    transitions = List.copyOf(transitions);
    finalMarkings = List.copyOf(finalMarkings);
  }

  /** A net of a model, with one mark on its source. Names serve as labels. */
  public static LabelledNet of(String name, Net net, SourcePosition position) {
    for (ObjectTransition t : net.transitions()) {
      WrittenName where = new WrittenName(t.name(), position);
      refuseIf(!t.unless().isEmpty(), where, "an inhibitor");
      refuseIf(t.priority() > 0, where, "a priority");
      refuseIf(t.servers() != 1, where, "several servers");
    }
    return new LabelledNet(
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

  /** The net of a file, whose delays give way to weights, with a warning. */
  public static LabelledNet of(ImportedGspn file, Consumer<Diagnostic> warnings) {
    ImportedGspn net = new GspnConstants(file).writtenOut();
    Map<String, TermSyntax> tokens = new HashMap<>();
    net.places().forEach(place -> tokens.put(place.name().text(), place.tokens()));
    LabelledNet labelled =
        new LabelledNet(
            net.name(),
            net.places().stream().map(p -> new Place(p.name().text(), p.point())).toList(),
            net.transitions().stream().map(LabelledNet::transition).toList(),
            multiset(tokens),
            net.ends().finalMarkings(),
            net.source(),
            net.sink(),
            net.position());
    if (net.rateOrigin() == ImportedGspn.RateOrigin.DELAYS) {
      String message =
          "timing is dropped: delays, servers and the priority of immediate transitions give way to"
              + " weights of choices";
      warnings.accept(Diagnostic.warning(net.position(), message));
    }
    return labelled;
  }

  private static Transition transition(ImportedGspn.Transition t) {
    refuseIf(
        !t.weights(ArcKind.INHIBITOR).isEmpty(),
        t.name(),
        "an inhibitor arc, or fills a place that has a capacity");
    refuseIf(!t.weights(ArcKind.RESET).isEmpty(), t.name(), "a reset arc");
    refuseIf(
        !t.guards().stream().allMatch(guard -> SyntaxTerms.is(true, guard)), t.name(), "a guard");
    refuseIf(
        t.terms().anyMatch(SyntaxTerms::readsMarking),
        t.name(),
        "a rate or an arc that depends on the marking");
    ImportedGspn.Annotation about = t.annotation();
    ObjectTransition value =
        new ObjectTransition(
            t.name().text(),
            multiset(t.weights(ArcKind.INPUT)),
            multiset(t.weights(ArcKind.OUTPUT)),
            about.channel(),
            valueOf(t.timing().rate(), any -> true));
    return new Transition(value, about.label(), about.silent(), about.point());
  }

  private static void refuseIf(boolean has, WrittenName transition, String what) {
    if (has) {
      throw new BadInputException(
          transition.position(),
          transition + " has " + what + "; rates are estimated only for place/transition nets");
    }
  }

  private static Multiset<String> multiset(Map<String, TermSyntax> counts) {
    Multiset.Builder<String> multiset = Multiset.builder();
    counts.forEach((place, n) -> multiset.add(place, valueOf(n, Rational::isInt).intValueExact()));
    return multiset.build();
  }

  private static Rational valueOf(TermSyntax term, Predicate<Rational> fits) {
    return SyntaxTerms.valueOf(term)
        .filter(value -> value.signum() >= 0 && fits.test(value))
        .orElseThrow(
            () ->
                new BadInputException(
                    term.position(),
                    "a marking, weight or rate here is out of range or has no value, as when it uses a template"));
  }

  public LabelledNet with(List<Transition> others, Multiset<String> marking) {
    return new LabelledNet(name, places, others, marking, finalMarkings, source, sink, position);
  }

  public ImportedGspn toGspn() {
    return new ImportedGspn(
        name,
        List.of(),
        places.stream()
            .map(
                p ->
                    new ImportedGspn.Place(
                        new WrittenName(p.name, position),
                        SyntaxTerms.number(initialMarking.count(p.name), position),
                        p.point))
            .toList(),
        transitions.stream().map(this::toGspn).toList(),
        new ImportedGspn.Ends(source, sink, finalMarkings),
        ImportedGspn.RateOrigin.WEIGHTS,
        position);
  }

  private ImportedGspn.Transition toGspn(Transition t) {
    List<ImportedGspn.Arc> arcs = new ArrayList<>();
    t.value
        .pre()
        .forEach(
            (p, n) ->
                arcs.add(new ImportedGspn.Arc(ArcKind.INPUT, p, SyntaxTerms.number(n, position))));
    t.value
        .post()
        .forEach(
            (p, n) ->
                arcs.add(new ImportedGspn.Arc(ArcKind.OUTPUT, p, SyntaxTerms.number(n, position))));
    return new ImportedGspn.Transition(
        new WrittenName(t.value.name(), position),
        arcs,
        List.of(),
        ImportedGspn.Timing.timed(new TermSyntax.Numeral(t.value.rate(), position)),
        new ImportedGspn.Annotation(t.label, t.silent, t.value.channel(), t.point));
  }
}
