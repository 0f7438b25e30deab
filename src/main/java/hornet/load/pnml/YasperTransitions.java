package hornet.load.pnml;

import static hornet.load.gspn.SyntaxTerms.apply;

import hornet.base.LimitException;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What Yasper adds to transitions. An XOR takes from one input and gives to one output, so it
 * becomes a transition for each pair; for each input, the outputs share its rate by their weights.
 */
final class YasperTransitions {
  static final String TOOL = "Yasper";

  private static final int MOST_PAIRS = 100_000;

  private final PipeScope scope;
  private final ImportFindings findings;
  private long pairs;

  YasperTransitions(PipeScope scope, ImportFindings findings) {
    this.scope = scope;
    this.findings = findings;
  }

  /** The transitions that one stands for, which is only itself unless it is an XOR. */
  List<ImportedGspn.Transition> expand(
      PnmlDocument.Transition drawn, ImportedGspn.Transition whole, List<Connection> connections) {
    if (drawn
        .addition(TOOL, tool -> tool.roles)
        .filter(roles -> !roles.role.isEmpty())
        .isPresent()) {
      findings.warn(drawn, "roles are dropped, so no transition waits for a resource");
    }
    String type = Label.text(drawn.type);
    if (!type.equalsIgnoreCase("XOR")) {
      if (!type.matches("(?i)|AND")) {
        findings.warn(
            drawn,
            "the <type> "
                + QuotedExcerpts.quote(type)
                + " of a transition is not known and is ignored");
      }
      return List.of(whole);
    }
    return pairsOf(drawn, whole, connections);
  }

  private List<ImportedGspn.Transition> pairsOf(
      PnmlDocument.Transition drawn, ImportedGspn.Transition whole, List<Connection> connections) {
    List<Optional<Connection>> inputs = side(connections, ArcKind.INPUT);
    List<Optional<Connection>> outputs = side(connections, ArcKind.OUTPUT);
    List<ImportedGspn.Arc> shared =
        whole.arcs().stream()
            .filter(arc -> arc.kind() == ArcKind.INHIBITOR || arc.kind() == ArcKind.RESET)
            .toList();
    pairs += (long) inputs.size() * outputs.size() * (1 + shared.size());
    if (pairs > MOST_PAIRS) {
      throw new LimitException(
          drawn.position()
              + ": the XORs pass the limit of "
              + MOST_PAIRS
              + " pairs of an input and an output");
    }
    List<TermSyntax> shares = shares(drawn, outputs);
    List<ImportedGspn.Transition> transitions = new ArrayList<>();
    for (Optional<Connection> input : inputs) {
      for (int i = 0; i < outputs.size(); i++) {
        List<ImportedGspn.Arc> arcs = new ArrayList<>(shared);
        Stream.concat(input.stream(), outputs.get(i).stream())
            .forEach(each -> arcs.add(each.arc()));
        String name =
            whole.name().text()
                + suffix(" from ", input, inputs)
                + suffix(" to ", outputs.get(i), outputs);
        transitions.add(
            new ImportedGspn.Transition(
                new WrittenName(name, drawn.position()),
                arcs,
                whole.guards(),
                whole
                    .timing()
                    .withRate(apply(Operator.MULTIPLY, shares.get(i), whole.timing().rate())),
                whole.annotation()));
      }
    }
    return transitions;
  }

  /** The choices on one side; a side without arcs has the one choice of none. */
  private static List<Optional<Connection>> side(List<Connection> connections, ArcKind kind) {
    List<Optional<Connection>> side =
        connections.stream().filter(each -> each.arc().kind() == kind).map(Optional::of).toList();
    return side.isEmpty() ? List.of(Optional.empty()) : side;
  }

  private static String suffix(
      String word, Optional<Connection> choice, List<Optional<Connection>> all) {
    return all.size() == 1 ? "" : word + choice.orElseThrow().arc().place();
  }

  private List<TermSyntax> shares(
      PnmlDocument.Transition drawn, List<Optional<Connection>> outputs) {
    Map<String, String> stated = new LinkedHashMap<>();
    drawn
        .addition(TOOL, tool -> tool.connectionWeights)
        .ifPresent(
            all ->
                all.connectionWeight.forEach(
                    each -> stated.put(each.connection, Label.text(each.weight, "1"))));
    Set<String> unused = new LinkedHashSet<>(stated.keySet());
    List<TermSyntax> weights = new ArrayList<>();
    for (Optional<Connection> output : outputs) {
      Optional<String> key =
          output.stream()
              .flatMap(each -> Stream.of(each.drawn().id(), each.drawn().target))
              .filter(stated::containsKey)
              .findFirst();
      key.ifPresent(unused::remove);
      weights.add(
          scope.number(key.map(stated::get).orElse("1"), drawn, "a connection weight of " + drawn));
    }
    TermSyntax total = SyntaxTerms.join(Operator.ADD, weights);
    if (SyntaxTerms.is(0, total)) {
      findings.error(drawn, "the connection weights of " + drawn + " are all 0");
    } else if (!unused.isEmpty()) {
      findings.warn(drawn, "a connection weight that names no output of its XOR is ignored");
    }
    return weights.stream().map(weight -> apply(Operator.DIVIDE, weight, total)).toList();
  }

  /** Yasper chooses among rivals at once, and only then lets the chosen one take its time. */
  void tellRaces(Map<PnmlDocument.Transition, ImportedGspn.Transition> transitions) {
    Map<String, Integer> takers = new HashMap<>();
    transitions
        .values()
        .forEach(
            t ->
                t.weights(ArcKind.INPUT)
                    .keySet()
                    .forEach(place -> takers.merge(place, 1, Integer::sum)));
    transitions.forEach(
        (drawn, t) -> {
          if (SyntaxTerms.is(0, t.timing().priority())
              && t.weights(ArcKind.INPUT).keySet().stream()
                  .anyMatch(place -> takers.getOrDefault(place, 0) > 1)) {
            findings.warn(
                drawn,
                "these race for a place by their processing times, whereas Yasper chooses before the work begins; put an XOR before them");
          }
        });
  }
}
