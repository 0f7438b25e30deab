package hornet.load.pnml;

import static hornet.load.gspn.SyntaxTerms.apply;

import hornet.base.Diagnostic;
import hornet.base.Multiset;
import hornet.base.SourcePosition;
import hornet.load.gspn.ImportFindings;
import hornet.load.gspn.ImportedGspn;
import hornet.load.gspn.ImportedGspn.ArcKind;
import hornet.load.gspn.SyntaxTerms;
import hornet.load.io.QuotedExcerpts;
import hornet.load.pnml.PnmlArcReader.Connection;
import hornet.load.pnml.PnmlDocument.Label;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Operator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gives a PNML document its meaning. */
final class GspnBuilder {
  /** ProM's and pm4py's activity of a silent transition. */
  static final String INVISIBLE = "$invisible$";

  private final ImportFindings findings = new ImportFindings();
  private final PnmlNodes nodes;
  private final List<PnmlDocument.Place> places;
  private final NodeNames placeNames;
  private final PipeScope scope;
  private final TokenCounts counts;

  GspnBuilder(PnmlDocument document) {
    nodes = new PnmlNodes(document, findings);
    findings.check();
    places = nodes.all(PnmlDocument.Place.class);
    placeNames = new NodeNames(places);
    scope = new PipeScope(nodes, placeNames, findings);
    counts = new TokenCounts(scope, nodes.isRenews(), findings);
  }

  ImportedGspn build(Consumer<Diagnostic> warnings) {
    List<ImportedGspn.Place> marked = places.stream().map(this::place).toList();
    TransitionTimings timings = new TransitionTimings(nodes, scope, findings);
    List<ImportedGspn.Transition> transitions = transitions(timings);
    ImportedGspn.Ends ends =
        new ImportedGspn.Ends(statedEnd("source"), statedEnd("sink"), finalMarkings());
    findings.tell(warnings);
    return new ImportedGspn(
        nodes.net.label(),
        List.of(),
        marked,
        transitions,
        ends,
        timings.origin(),
        nodes.net.position());
  }

  private ImportedGspn.Place place(PnmlDocument.Place drawn) {
    String type = Label.text(drawn.type);
    if (!type.matches("(?i)|dot|channel")) {
      String finding = "the place " + drawn + " has the type " + QuotedExcerpts.quote(type);
      findings.refuse(drawn, finding, type.equals("store") ? "data stores" : "colours");
    }
    if (Label.text(
            drawn.addition(YasperTransitions.TOOL, tool -> tool.tokenCaseSensitive).orElse(null))
        .equals("true")) {
      findings.warn(
          drawn, "tokens do not keep their case, so a join may match those of different cases");
    }
    PnmlDocument.Place place = nodes.declarationOf(drawn);
    List<Label> labels =
        place.hlinitialMarking != null ? List.of(place.hlinitialMarking) : place.initialMarking;
    int tokens =
        counts.marking(place, "the marking of " + place, labels, place.markingAttribute).orElse(0);
    String stated = Label.text(drawn.capacity, drawn.capacityAttribute);
    int capacity =
        stated.matches("(?i)inf|infinite|infinity")
            ? 0
            : counts.marking(drawn, "the capacity of " + drawn, List.of(), stated).orElse(0);
    if (capacity > 0 && tokens > capacity) {
      findings.error(drawn, "the place " + drawn + " starts with more tokens than its capacity");
    }
    scope.setCapacity(placeNames.of(drawn), capacity);
    return new ImportedGspn.Place(
        new WrittenName(placeNames.of(drawn), drawn.position()),
        SyntaxTerms.number(tokens, drawn.position()),
        point(drawn));
  }

  private List<Multiset<String>> finalMarkings() {
    String what = "a final marking";
    Multiset.Builder<String> onPlaces = Multiset.builder();
    for (PnmlDocument.Place place : places) {
      List<Label> labels = Stream.ofNullable(place.finalMarking).toList();
      onPlaces.add(placeNames.of(place), counts.marking(place, what, labels, null).orElse(0));
    }
    List<Multiset<String>> markings = new ArrayList<>(List.of(onPlaces.build()));
    for (PnmlDocument.Marking stated : nodes.finalMarkings) {
      Multiset.Builder<String> marking = Multiset.builder();
      for (PnmlDocument.Tokens tokens : stated.place) {
        int count = counts.marking(tokens, what, List.of(tokens), null).orElse(1);
        if (nodes.resolve(tokens.idref).orElse(null) instanceof PnmlDocument.Place place) {
          marking.add(placeNames.of(place), count);
        } else if (count > 0) {
          findings.error(
              tokens, what + " names " + QuotedExcerpts.quote(tokens.idref) + ", no place");
        }
      }
      markings.add(marking.build());
    }
    return markings.stream().filter(marking -> !marking.isEmpty()).distinct().toList();
  }

  private List<ImportedGspn.Transition> transitions(TransitionTimings timings) {
    List<PnmlDocument.Transition> all = nodes.all(PnmlDocument.Transition.class);
    NodeNames names = new NodeNames(all);
    PnmlArcReader arcs = new PnmlArcReader(nodes, placeNames, counts, findings);
    YasperTransitions yasper = new YasperTransitions(scope, findings);
    Map<PnmlDocument.Transition, ImportedGspn.Transition> asDrawn = new LinkedHashMap<>();
    List<ImportedGspn.Transition> transitions = new ArrayList<>();
    for (PnmlDocument.Transition t : all) {
      refuseGuard(t);
      List<Connection> connections = arcs.of(t);
      ImportedGspn.Transition whole =
          new ImportedGspn.Transition(
              new WrittenName(
                  t.property(PnmlWriter.TOOL, "name").orElse(names.of(t)), t.position()),
              PnmlArcReader.arcs(connections),
              List.of(),
              timings.of(t, connections.stream().map(Connection::drawn).toList()),
              new ImportedGspn.Annotation(
                  t.label(), isSilent(t), t.property(PnmlWriter.TOOL, "channel"), point(t)));
      asDrawn.put(t, whole);
      yasper.expand(t, whole, connections).forEach(each -> transitions.add(withCapacities(each)));
    }
    if (timings.origin() == ImportedGspn.RateOrigin.DELAYS && nodes.isYaspers()) {
      yasper.tellRaces(asDrawn);
    }
    return transitions;
  }

  /** A capacity disables a firing whose result would exceed it, as an inhibitor arc can. */
  private ImportedGspn.Transition withCapacities(ImportedGspn.Transition t) {
    SourcePosition position = t.name().position();
    Map<String, TermSyntax> inputs = t.weights(ArcKind.INPUT);
    Set<String> emptied = t.weights(ArcKind.RESET).keySet();
    List<ImportedGspn.Arc> arcs = new ArrayList<>(t.arcs());
    TermSyntax none = SyntaxTerms.number(0, position);
    t.weights(ArcKind.OUTPUT)
        .forEach(
            (place, weight) -> {
              TermSyntax taken =
                  emptied.contains(place)
                      ? SyntaxTerms.tokensOn(place, position)
                      : inputs.getOrDefault(place, none);
              TermSyntax gain = apply(Operator.SUBTRACT, weight, taken);
              if (scope.capacity(place) > 0
                  && SyntaxTerms.valueOf(gain).map(n -> n.signum() > 0).orElse(true)) {
                TermSyntax tooMany =
                    apply(
                        Operator.SUBTRACT,
                        SyntaxTerms.number(scope.capacity(place) + 1L, position),
                        gain);
                arcs.add(
                    new ImportedGspn.Arc(
                        ArcKind.INHIBITOR, place, apply(Operator.MAX, none, tooMany)));
              }
            });
    return new ImportedGspn.Transition(t.name(), arcs, t.guards(), t.timing(), t.annotation());
  }

  private void refuseGuard(PnmlDocument.Transition t) {
    Label label = t.guard != null ? t.guard : t.condition;
    String guard = Label.text(label, t.guardAttribute);
    if (guard.isEmpty()
        ? label != null && !label.structure.isEmpty()
        : !guard.matches("(?i)(?:guard )?true")) {
      findings.refuse(t, "the transition " + t + " has a guard", "guards on data or colours");
    }
  }

  private static boolean isSilent(PnmlDocument.Transition t) {
    return t.toolspecific.stream().anyMatch(tool -> INVISIBLE.equals(tool.activity))
        || t.property(StatedDelays.STOCHASTIC, "invisible")
            .filter("true"::equalsIgnoreCase)
            .isPresent()
        || "true".equals(t.invisible);
  }

  private static Optional<ImportedGspn.Point> point(PnmlDocument.Item node) {
    return Optional.ofNullable(node.graphics)
        .map(graphics -> graphics.position)
        .map(position -> new ImportedGspn.Point(position.x, position.y));
  }

  private Optional<String> statedEnd(String end) {
    return places.stream()
        .filter(place -> place.property(PnmlWriter.TOOL, end).isPresent())
        .map(placeNames::of)
        .findFirst();
  }
}
