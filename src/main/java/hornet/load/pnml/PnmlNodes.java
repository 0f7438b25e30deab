package hornet.load.pnml;

import hornet.base.BadInputException;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.QuotedExcerpts;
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
final class PnmlNodes {
  /** What a page may hold without any effect on firing: notes, and declarations left unused. */
  private static final Set<String> INERT =
      Set.of("token", "tokenclass", "labels", "note", "stategroup", "declaration", "variables");

  final PnmlDocument.Page net;
  final List<PnmlDocument.Arc> arcs = new ArrayList<>();
  final List<PnmlDocument.Marking> finalMarkings = new ArrayList<>();
  final List<PnmlDocument.Definition> definitions = new ArrayList<>();

  private final ImportWarnings findings;
  private final Map<String, PnmlDocument.Item> byId = new LinkedHashMap<>();
  private final Map<String, PnmlDocument.Place> shared = new HashMap<>();
  private final Set<String> subprocesses = new HashSet<>();

  PnmlNodes(PnmlDocument document, ImportWarnings findings) {
    this.findings = findings;
    net = onlyNet(document);
    document.sharedPlaces.forEach(place -> shared.put(place.label(), place));
    collect(net, false);
    arcs.removeIf(arc -> isSubprocess(arc.source) || isSubprocess(arc.target));
  }

  private static PnmlDocument.Page onlyNet(PnmlDocument document) {
    List<PnmlDocument.Page> nets =
        Stream.concat(document.net.stream(), document.module.stream().flatMap(m -> m.net.stream()))
            .filter(net -> !"false".equals(net.active))
            .toList();
    if (nets.size() == 1) {
      return nets.get(0);
    }
    String names = QuotedExcerpts.some(nets.stream().map(ImportWarnings::quote).toList());
    throw new BadInputException(
        document.position(),
        nets.isEmpty()
            ? "the file holds no <net>"
            : "the file holds several nets (" + names + "); save each to a file of its own");
  }

  /** WoPeD draws a subprocess on a page with its transition's id, and repeats its outer places. */
  private void collect(PnmlDocument.Page page, boolean inSubprocess) {
    for (PnmlDocument.Place place : page.place) {
      if (!(inSubprocess && byId.get(place.id()) instanceof PnmlDocument.Place)) {
        add(place);
      }
    }
    for (PnmlDocument.Transition transition : page.transition) {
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

  private static boolean isRefined(PnmlDocument.Transition transition, PnmlDocument.Page page) {
    return transition.tool("WoPeD").filter(tool -> "true".equals(tool.subprocess)).isPresent()
        && page.page.stream()
            .filter(inner -> inner.id().equals(transition.id()))
            .flatMap(inner -> inner.net.stream())
            .anyMatch(inner -> !inner.transition.isEmpty());
  }

  private boolean isSubprocess(String id) {
    return subprocesses.contains(LabelNormaliser.clean(id));
  }

  private void notice(PnmlDocument.Page page, Element element) {
    String name = element.getLocalName();
    if (name.endsWith("Arc")) {
      findings.refuse(page, "the net has an <" + name + ">", name.replace("Arc", " arcs"));
    } else if (!INERT.contains(name)) {
      findings.unknown(page, element);
    }
  }

  private void add(PnmlDocument.Item node) {
    if (node.id().isEmpty()) {
      findings.error(node, "this node has no id");
    } else if (byId.putIfAbsent(node.id(), node) != null) {
      findings.error(node, "two nodes have the id " + QuotedExcerpts.quote(node.id()));
    }
    node.unknown.forEach(element -> findings.unknown(node, element));
  }

  <T extends PnmlDocument.Item> List<T> all(Class<T> type) {
    return byId.values().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Where the place's marking stands: with it, unless TAPAAL shares it among nets. */
  PnmlDocument.Place declarationOf(PnmlDocument.Place place) {
    return shared.getOrDefault(place.label(), place);
  }

  /** The place or transition behind an id; nothing if there is none or its references circle. */
  Optional<PnmlDocument.Item> resolve(String id) {
    PnmlDocument.Item node = byId.get(LabelNormaliser.clean(id));
    for (int steps = 0; node instanceof PnmlDocument.Reference reference; steps++) {
      node = steps < byId.size() ? byId.get(LabelNormaliser.clean(reference.ref)) : null;
    }
    return Optional.ofNullable(node);
  }
}
