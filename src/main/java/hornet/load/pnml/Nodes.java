package hornet.load.pnml;

import hornet.base.BadInputException;
import hornet.load.io.Labels;
import hornet.load.io.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** The nodes and arcs of a document's one net, taken off their pages, with references resolved. */
final class Nodes {
  /** What a page may hold without any effect on firing: notes, and declarations left unused. */
  private static final Set<String> INERT =
      Set.of("token", "tokenclass", "labels", "note", "stategroup", "declaration", "variables");

  final Pnml.Page net;
  final List<Pnml.Arc> arcs = new ArrayList<>();
  final List<Pnml.Marking> finalMarkings = new ArrayList<>();
  final List<Pnml.Definition> definitions = new ArrayList<>();

  private final Findings findings;
  private final Map<String, Pnml.Item> byId = new LinkedHashMap<>();
  private final Map<String, Pnml.Place> shared = new HashMap<>();
  private final Set<String> subprocesses = new HashSet<>();

  Nodes(Pnml document, Findings findings) {
    this.findings = findings;
    net = onlyNet(document);
    document.sharedPlaces.forEach(place -> shared.put(place.label(), place));
    collect(net, false);
    arcs.removeIf(arc -> isSubprocess(arc.source) || isSubprocess(arc.target));
  }

  private static Pnml.Page onlyNet(Pnml document) {
    List<Pnml.Page> nets =
        Stream.concat(document.net.stream(), document.module.stream().flatMap(m -> m.net.stream()))
            .filter(net -> !"false".equals(net.active))
            .toList();
    if (nets.size() == 1) {
      return nets.get(0);
    }
    String names = Words.some(nets.stream().map(Findings::quote).toList());
    throw new BadInputException(
        document.position(),
        nets.isEmpty()
            ? "the file holds no <net>"
            : "the file holds several nets (" + names + "); save each to a file of its own");
  }

  /** WoPeD draws a subprocess on a page with its transition's id, and repeats its outer places. */
  private void collect(Pnml.Page page, boolean inSubprocess) {
    for (Pnml.Place place : page.place) {
      if (!(inSubprocess && byId.get(place.id()) instanceof Pnml.Place)) {
        add(place);
      }
    }
    for (Pnml.Transition transition : page.transition) {
      if (isRefined(transition, page)) {
        subprocesses.add(transition.id());
      } else {
        add(transition);
      }
    }
    page.referencePlace.forEach(this::add);
    page.referenceTransition.forEach(this::add);
    Stream.of(page.arc, page.inputArc, page.outputArc).forEach(arcs::addAll);
    finalMarkings.addAll(Objects.requireNonNullElse(page.finalMarkings, List.of()));
    definitions.addAll(page.definition);
    page.unknown.forEach(element -> notice(page, element));
    page.net.forEach(inner -> collect(inner, true));
    page.page.forEach(inner -> collect(inner, false));
  }

  private static boolean isRefined(Pnml.Transition transition, Pnml.Page page) {
    return transition.tool("WoPeD").filter(tool -> "true".equals(tool.subprocess)).isPresent()
        && page.page.stream()
            .filter(inner -> inner.id().equals(transition.id()))
            .flatMap(inner -> inner.net.stream())
            .anyMatch(inner -> !inner.transition.isEmpty());
  }

  private boolean isSubprocess(String id) {
    return subprocesses.contains(Labels.clean(id));
  }

  private void notice(Pnml.Page page, Element element) {
    String name = element.getLocalName();
    if (name.endsWith("Arc")) {
      findings.refuse(page, "the net has an <" + name + ">", name.replace("Arc", " arcs"));
    } else if (!INERT.contains(name)) {
      findings.unknown(page, element);
    }
  }

  private void add(Pnml.Item node) {
    if (node.id().isEmpty()) {
      findings.error(node, "this node has no id");
    } else if (byId.putIfAbsent(node.id(), node) != null) {
      findings.error(node, "two nodes have the id " + Words.quote(node.id()));
    }
    node.unknown.forEach(element -> findings.unknown(node, element));
  }

  <T extends Pnml.Item> List<T> all(Class<T> type) {
    return byId.values().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Where the place's marking stands: with it, unless TAPAAL shares it among nets. */
  Pnml.Place declarationOf(Pnml.Place place) {
    return shared.getOrDefault(place.label(), place);
  }

  /** The place or transition behind an id; nothing if there is none or its references circle. */
  Optional<Pnml.Item> resolve(String id) {
    Pnml.Item node = byId.get(Labels.clean(id));
    for (int steps = 0; node instanceof Pnml.Reference reference; steps++) {
      node = steps < byId.size() ? byId.get(Labels.clean(reference.ref)) : null;
    }
    return Optional.ofNullable(node);
  }
}
