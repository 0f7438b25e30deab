package hornet.load.pnml;

import static hornet.load.gspn.SyntaxTerms.apply;

import hornet.load.gspn.ImportFindings;
import hornet.load.gspn.ImportedGspn;
import hornet.load.gspn.ImportedGspn.ArcKind;
import hornet.load.gspn.SyntaxTerms;
import hornet.load.io.QuotedExcerpts;
import hornet.load.pnml.PnmlDocument.Label;
import hornet.load.syntax.TermSyntax;
import hornet.model.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the arcs of each transition, under the names that the tools give their types. */
final class PnmlArcReader {
  /** What an arc is for. Only an ordinary one has a direction. */
  private enum Type {
    ORDINARY("|normal|regular|ordinary|timed|transport"),
    READ("read|test"),
    BOTH_WAYS("both|double|biflow"),
    INHIBITOR("(?:tapn)?inhibit(?:or|ion)"),
    RESET("reset|clear|flush");

    private final Pattern names;

    Type(String names) {
      this.names = Pattern.compile(names);
    }
  }

  /** An arc as it is drawn, and its effect. */
  record Connection(PnmlDocument.Arc drawn, ImportedGspn.Arc arc) {}

  private final Map<PnmlDocument.Item, List<Connection>> connections = new HashMap<>();
  private final Map<PnmlDocument.Item, List<Connection>> reads = new HashMap<>();
  private final NodeNames places;
  private final TokenCounts counts;
  private final ImportFindings findings;

  PnmlArcReader(PnmlNodes nodes, NodeNames places, TokenCounts counts, ImportFindings findings) {
    this.places = places;
    this.counts = counts;
    this.findings = findings;
    for (PnmlDocument.Arc arc : nodes.arcs) {
      Optional<PnmlDocument.Item> source = nodes.resolve(arc.source);
      Optional<PnmlDocument.Item> target = nodes.resolve(arc.target);
      if (source.isPresent() && target.isPresent()) {
        add(arc, source.get(), target.get());
      } else {
        String id = QuotedExcerpts.quote(source.isEmpty() ? arc.source : arc.target);
        findings.error(arc, arc + ": " + id + " is no place or transition");
      }
    }
  }

  /** A read arc is a loop, for those tokens that the transition does not take anyway. */
  List<Connection> of(PnmlDocument.Item transition) {
    List<Connection> all = new ArrayList<>(connections.getOrDefault(transition, List.of()));
    List<Connection> read = reads.getOrDefault(transition, List.of());
    Map<String, TermSyntax> taken = ImportedGspn.Arc.weights(arcs(all), ArcKind.INPUT);
    Map<String, TermSyntax> needed = ImportedGspn.Arc.weights(arcs(read), ArcKind.INPUT);
    for (Connection connection : read) {
      String place = connection.arc.place();
      TermSyntax weight = needed.remove(place);
      if (weight != null) {
        TermSyntax none = SyntaxTerms.number(0, weight.position());
        TermSyntax more =
            apply(
                Operator.MAX,
                none,
                apply(Operator.SUBTRACT, weight, taken.getOrDefault(place, none)));
        all.add(new Connection(connection.drawn, new ImportedGspn.Arc(ArcKind.INPUT, place, more)));
        all.add(
            new Connection(connection.drawn, new ImportedGspn.Arc(ArcKind.OUTPUT, place, more)));
      }
    }
    return all;
  }

  static List<ImportedGspn.Arc> arcs(List<Connection> connections) {
    return connections.stream().map(Connection::arc).toList();
  }

  private void add(PnmlDocument.Arc arc, PnmlDocument.Item source, PnmlDocument.Item target) {
    String name =
        Label.text(arc.arctype, Label.text(arc.type, arc.typeAttribute)).toLowerCase(Locale.ROOT);
    Optional<Type> type =
        Stream.of(Type.values()).filter(each -> each.names.matcher(name).matches()).findFirst();
    boolean inward = source instanceof PnmlDocument.Place;
    if (name.startsWith("prio")) {
      findings.warn(arc, TransitionTimings.PRIORITIES_DROPPED);
    } else if (type.isEmpty()) {
      findings.refuse(arc, arc + " is of type " + QuotedExcerpts.quote(name), name + " arcs");
    } else if (inward == (target instanceof PnmlDocument.Place)) {
      findings.error(arc, arc + " joins two " + (inward ? "places" : "transitions"));
    } else {
      add(arc, type.get(), inward, inward ? source : target, inward ? target : source);
    }
  }

  private void add(
      PnmlDocument.Arc arc,
      Type type,
      boolean inward,
      PnmlDocument.Item place,
      PnmlDocument.Item transition) {
    TermSyntax weight = type == Type.RESET ? SyntaxTerms.number(1, arc.position()) : weight(arc);
    if (SyntaxTerms.is(0, weight) && type == Type.INHIBITOR) {
      findings.error(arc, arc + " is an inhibitor of weight 0, on which the tools disagree");
    } else if (SyntaxTerms.is(0, weight)) {
      findings.warn(arc, "an arc whose <inscription> is 0 has no effect");
    }
    List<ArcKind> kinds =
        switch (type) {
          case ORDINARY -> List.of(inward ? ArcKind.INPUT : ArcKind.OUTPUT);
          case READ -> List.of(ArcKind.INPUT);
          case BOTH_WAYS -> List.of(ArcKind.INPUT, ArcKind.OUTPUT);
          case INHIBITOR -> List.of(ArcKind.INHIBITOR);
          case RESET -> List.of(ArcKind.RESET);
        };
    List<Connection> known =
        (type == Type.READ ? reads : connections)
            .computeIfAbsent(transition, key -> new ArrayList<>());
    kinds.forEach(
        kind ->
            known.add(new Connection(arc, new ImportedGspn.Arc(kind, places.of(place), weight))));
  }

  /** TAPAAL's inscription is an interval of ages on input arcs; its weight is an attribute. */
  private TermSyntax weight(PnmlDocument.Arc arc) {
    String attribute =
        arc.weight != null || ages(arc).isPresent() ? arc.weight : arc.inscriptionAttribute;
    List<Label> labels = arc.hlinscription != null ? List.of(arc.hlinscription) : arc.inscription;
    return counts
        .weight(arc, "the weight of " + arc, labels, attribute)
        .orElse(SyntaxTerms.number(1, arc.position()));
  }

  static Optional<String> ages(PnmlDocument.Arc arc) {
    return Optional.of(Label.text(null, arc.inscriptionAttribute).replace(" ", ""))
        .filter(text -> text.startsWith("[") || text.startsWith("("));
  }
}
