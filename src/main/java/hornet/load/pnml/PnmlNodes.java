package hornet.load.pnml;

import hornet.base.BadInputException;
import hornet.load.gspn.ImportFindings;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The nodes and arcs of a document's one net, taken off their pages, with references resolved. */
final class PnmlNodes {
  /** What a page may hold without any effect on firing: notes, and declarations left unused. */
  private static final Set<String> INERT =
      Set.of("token", "tokenclass", "labels", "note", "stategroup", "declaration", "variables");

  /** The inscriptions by which a transition of Renew does more than move black tokens. */
  private static final Set<String> OF_REFERENCE_NETS =
      Set.of("uplink", "downlink", "create", "expression");

  /** The tools whose additions to transitions and arcs are read, or are known not to matter. */
  private static final Pattern KNOWN_TOOL =
      Pattern.compile(
          "(?i)|Hornet|StochasticPetriNet|ProM|WoPeD|PIPE|Yasper|renew|GreatSPN-tags|org\\.pnml\\.tool.*|nupn|snakes");

  final PnmlDocument document;
  final PnmlDocument.Page net;
  final List<PnmlDocument.Arc> arcs = new ArrayList<>();
  final List<PnmlDocument.Marking> finalMarkings = new ArrayList<>();
  final List<PnmlDocument.Definition> definitions = new ArrayList<>();

  private final ImportFindings findings;
  private final Map<String, PnmlDocument.Item> byId = new LinkedHashMap<>();
  private final Map<String, PnmlDocument.Place> shared = new HashMap<>();
  private final Map<PnmlDocument.Item, Optional<PnmlDocument.Item>> referents = new HashMap<>();
  private final Set<String> subprocesses = new HashSet<>();

  PnmlNodes(PnmlDocument document, ImportFindings findings) {
    this.findings = findings;
    this.document = document;
    net = onlyNet(document);
    definitions.addAll(document.constant);
    document.sharedPlaces.forEach(place -> shared.put(place.label(), place));
    collect(net, false);
    arcs.removeIf(arc -> isSubprocess(arc.source) || isSubprocess(arc.target));
    arcs.forEach(this::noticeUnknown);
    all(PnmlDocument.Reference.class).forEach(this::follow);
  }

  private static PnmlDocument.Page onlyNet(PnmlDocument document) {
    List<PnmlDocument.Page> nets =
        Stream.concat(document.net.stream(), document.module.stream().flatMap(m -> m.net.stream()))
            .filter(net -> !"false".equals(net.active))
            .toList();
    if (nets.size() == 1) {
      return nets.get(0);
    }
    String names = QuotedExcerpts.some(nets.stream().map(Object::toString).toList());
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
    page.inhibitorArc.forEach(arc -> arc.typeAttribute = "inhibitor");
    Stream.of(page.arc, page.inputArc, page.outputArc, page.inhibitorArc).forEach(arcs::addAll);
    finalMarkings.addAll(Objects.requireNonNullElse(page.finalMarkings, List.of()));
    definitions.addAll(page.definition);
    page.unknown.forEach(element -> notice(page, element));
    page.net.forEach(inner -> collect(inner, true));
    page.page.forEach(inner -> collect(inner, false));
  }

  private static boolean isRefined(PnmlDocument.Transition transition, PnmlDocument.Page page) {
    return transition.tools("WoPeD").anyMatch(tool -> "true".equals(tool.subprocess))
        && page.page.stream()
            .filter(inner -> inner.id().equals(transition.id()))
            .flatMap(inner -> inner.net.stream())
            .anyMatch(inner -> !inner.transition.isEmpty());
  }

  private boolean isSubprocess(String id) {
    return subprocesses.contains(LabelNormaliser.clean(id));
  }

  private void notice(PnmlDocument.Item node, Element element) {
    String name = element.getLocalName();
    if (name.endsWith("Arc")) {
      findings.refuse(node, "the net has an <" + name + ">", name.replace("Arc", " arcs"));
    } else if (isRenews() && OF_REFERENCE_NETS.contains(name)) {
      findings.refuse(
          node,
          node + " has the inscription <" + name + ">",
          "Renew's channels and Java expressions");
    } else if (!(node instanceof PnmlDocument.Page && INERT.contains(name))) {
      findings.warn(node, "the element <" + name + "> is not known and is ignored");
    }
  }

  private void noticeUnknown(PnmlDocument.Item node) {
    node.unknown.forEach(element -> notice(node, element));
    for (PnmlDocument.Tool tool : node.toolspecific) {
      if (!(node instanceof PnmlDocument.Place) && !KNOWN_TOOL.matcher(tool.tool).matches()) {
        findings.warn(
            node,
            "of what the tool "
                + QuotedExcerpts.quote(tool.tool)
                + " adds, only a number in a transition's <rate> or <weight> is read");
      }
    }
  }

  boolean isRenews() {
    return PnmlLabelFilter.RENEW.equals(net.type);
  }

  boolean isYaspers() {
    return Objects.toString(net.type, "").contains("yasper")
        || all(PnmlDocument.Transition.class).stream()
            .anyMatch(t -> t.tools(YasperTransitions.TOOL).findAny().isPresent());
  }

  private void add(PnmlDocument.Item node) {
    if (node.id().isEmpty()) {
      findings.error(node, "this node has no id");
    } else if (byId.putIfAbsent(node.id(), node) != null) {
      findings.error(node, "two nodes have the id " + QuotedExcerpts.quote(node.id()));
    }
    noticeUnknown(node);
  }

  <T extends PnmlDocument.Item> List<T> all(Class<T> type) {
    return byId.values().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Where the place's marking stands: with it, unless TAPAAL shares it among nets. */
  PnmlDocument.Place declarationOf(PnmlDocument.Place place) {
    return shared.getOrDefault(place.label(), place);
  }

  /** Finds what a reference stands for, and so for each reference on the way there. */
  private void follow(PnmlDocument.Reference first) {
    List<PnmlDocument.Reference> chain = new ArrayList<>();
    PnmlDocument.Item node = first;
    while (node instanceof PnmlDocument.Reference reference
        && referents.putIfAbsent(reference, Optional.empty()) == null) {
      chain.add(reference);
      node = byId.get(LabelNormaliser.clean(reference.ref));
    }
    Optional<PnmlDocument.Item> referent = referentOf(node);
    for (PnmlDocument.Reference reference : chain) {
      referents.put(reference, referent);
      boolean isPlace = reference instanceof PnmlDocument.PlaceReference;
      if (referent.filter(found -> found instanceof PnmlDocument.Place != isPlace).isPresent()) {
        String fault =
            isPlace
                ? "the <referencePlace> %s stands for the transition %s"
                : "the <referenceTransition> %s stands for the place %s";
        findings.error(reference, fault.formatted(reference, referent.get()));
      }
    }
  }

  private Optional<PnmlDocument.Item> referentOf(PnmlDocument.@Nullable Item node) {
    return referents.getOrDefault(node, Optional.ofNullable(node));
  }

  /** The place or transition behind an id; nothing if there is none or its references circle. */
  Optional<PnmlDocument.Item> resolve(String id) {
    return referentOf(byId.get(LabelNormaliser.clean(id)));
  }
}
