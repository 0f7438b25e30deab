package hornet.load.pnml;

import hornet.base.Diagnostic;
import hornet.base.Multiset;
import hornet.load.io.QuotedExcerpts;
import hornet.load.pnml.PnmlDocument.Label;
import hornet.model.ObjectTransition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Gives a PNML document its meaning. */
final class NetBuilder {
  /** ProM's and pm4py's activity of a silent transition. */
  static final String INVISIBLE = "$invisible$";

  private final ImportWarnings findings = new ImportWarnings();
  private final TokenCounts counts = new TokenCounts(findings);
  private final PnmlNodes nodes;
  private final List<PnmlDocument.Place> places;
  private final NodeNames placeNames;

  NetBuilder(PnmlDocument document) {
    nodes = new PnmlNodes(document, findings);
    findings.check();
    places = nodes.all(PnmlDocument.Place.class);
    placeNames = new NodeNames(places);
  }

  PnmlNet build(Consumer<Diagnostic> warnings) {
    places.forEach(this::inspect);
    Multiset<String> initial = marking(this::initialTokens);
    List<PnmlNet.Transition> transitions = transitions();
    List<Multiset<String>> finals = finalMarkings();
    findings.check();
    findings.tell(warnings);
    List<ObjectTransition> values = transitions.stream().map(PnmlNet.Transition::value).toList();
    Optional<String> source =
        statedEnd("source")
            .or(() -> onlyPlace(values, ObjectTransition::pre, ObjectTransition::post))
            .or(() -> onlyToken(List.of(initial)));
    Optional<String> sink =
        statedEnd("sink")
            .or(() -> onlyToken(finals))
            .or(() -> onlyPlace(values, ObjectTransition::post, ObjectTransition::pre));
    return new PnmlNet(
        nodes.net.label(),
        places.stream().map(p -> new PnmlNet.Place(placeNames.of(p), point(p))).toList(),
        transitions,
        initial,
        finals,
        source,
        sink,
        nodes.net.position());
  }

  private void inspect(PnmlDocument.Place place) {
    String subject = "the place " + ImportWarnings.quote(place);
    String capacity = Label.text(place.capacity, place.capacityAttribute);
    if (!capacity.matches("(?i)0*|inf|infinite|infinity")) {
      findings.refuse(
          place, subject + " has the capacity " + QuotedExcerpts.quote(capacity), "capacities");
    }
    String type = Label.text(place.type);
    if (!type.isEmpty() && !type.equalsIgnoreCase("dot")) {
      findings.refuse(place, subject + " has the type " + QuotedExcerpts.quote(type), "colours");
    }
    String invariant = nodes.declarationOf(place).invariant;
    if (invariant != null && !invariant.contains("inf")) {
      findings.timingDropped(place);
    }
  }

  private int initialTokens(PnmlDocument.Place drawn) {
    PnmlDocument.Place place = nodes.declarationOf(drawn);
    Label label = place.hlinitialMarking != null ? place.hlinitialMarking : place.initialMarking;
    String what = "the marking of " + ImportWarnings.quote(place);
    return counts.read(place, what, label, place.markingAttribute).orElse(0);
  }

  private Multiset<String> marking(Function<PnmlDocument.Place, Integer> tokens) {
    Multiset.Builder<String> marking = Multiset.builder();
    places.forEach(place -> marking.add(placeNames.of(place), tokens.apply(place)));
    return marking.build();
  }

  private List<Multiset<String>> finalMarkings() {
    String what = "a final marking";
    List<Multiset<String>> markings = new ArrayList<>();
    markings.add(marking(place -> counts.read(place, what, place.finalMarking, null).orElse(0)));
    for (PnmlDocument.Marking stated : nodes.finalMarkings) {
      Multiset.Builder<String> marking = Multiset.builder();
      for (PnmlDocument.Tokens tokens : stated.place) {
        int count = counts.read(tokens, what, tokens, null).orElse(1);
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

  private List<PnmlNet.Transition> transitions() {
    List<PnmlDocument.Transition> all = nodes.all(PnmlDocument.Transition.class);
    NodeNames names = new NodeNames(all);
    ArcTotals arcs = new ArcTotals(nodes, placeNames, counts, findings);
    TransitionWeights weights = new TransitionWeights(nodes, findings);
    List<PnmlNet.Transition> transitions = new ArrayList<>();
    for (PnmlDocument.Transition t : all) {
      refuseGuard(t);
      ArcTotals.Surroundings around = arcs.of(t);
      ObjectTransition value =
          new ObjectTransition(
              t.property(PnmlWriter.TOOL, "name").orElse(names.of(t)),
              around.pre(),
              around.post(),
              t.property(PnmlWriter.TOOL, "channel"),
              weights.rateOf(t, around.arcs));
      transitions.add(new PnmlNet.Transition(value, t.label(), isSilent(t), point(t)));
    }
    return transitions;
  }

  private void refuseGuard(PnmlDocument.Transition t) {
    Label label = t.guard != null ? t.guard : t.condition;
    String guard = Label.text(label, t.guardAttribute);
    if (guard.isEmpty()
        ? label != null && !label.structure.isEmpty()
        : !guard.equalsIgnoreCase("true")) {
      String finding = "the transition " + ImportWarnings.quote(t) + " has a guard";
      findings.refuse(t, finding, "guards on data or colours");
    }
  }

  private static boolean isSilent(PnmlDocument.Transition t) {
    return t.toolspecific.stream().anyMatch(tool -> INVISIBLE.equals(tool.activity))
        || t.property(TransitionWeights.STOCHASTIC, "invisible")
            .filter("true"::equalsIgnoreCase)
            .isPresent()
        || "true".equals(t.invisible);
  }

  private static Optional<PnmlNet.Point> point(PnmlDocument.Item node) {
    return Optional.ofNullable(node.graphics)
        .map(graphics -> graphics.position)
        .map(position -> new PnmlNet.Point(position.x, position.y));
  }

  private Optional<String> statedEnd(String end) {
    return places.stream()
        .filter(place -> place.property(PnmlWriter.TOOL, end).isPresent())
        .map(placeNames::of)
        .findFirst();
  }

  /** The place that is on the one side of some transition and on the other of none, if unique. */
  private static Optional<String> onlyPlace(
      List<ObjectTransition> transitions,
      Function<ObjectTransition, Multiset<String>> one,
      Function<ObjectTransition, Multiset<String>> other) {
    Set<String> found = new HashSet<>();
    transitions.forEach(t -> found.addAll(one.apply(t).support()));
    transitions.forEach(t -> other.apply(t).support().forEach(found::remove));
    return found.size() == 1 ? found.stream().findAny() : Optional.empty();
  }

  private static Optional<String> onlyToken(List<Multiset<String>> markings) {
    return markings.size() == 1 && markings.get(0).size() == 1
        ? Optional.of(markings.get(0).support().get(0))
        : Optional.empty();
  }
}
