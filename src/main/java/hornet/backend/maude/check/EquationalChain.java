package hornet.backend.maude.check;

import hornet.backend.verification.ChainComparison;
import hornet.backend.verification.ChainDifference;
import hornet.backend.verification.EdgeWeights;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.ToolChain;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.Rational;
import hornet.engine.StateSpace;
import hornet.model.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The chain as the theory's equations give it, without its rules: see {@code maude/check.vm}. */
final class EquationalChain {
  private record Edge(int target, Rational weight) {}

  private record Report(List<Edge> rates, List<Edge> probabilities, List<String> facts) {}

  private final List<State> states = new ArrayList<>();
  private final List<Report> reports = new ArrayList<>();

  /** A user's driver may be older than this line of the walk, and then starts in one state. */
  private List<Edge> start = List.of(new Edge(0, Rational.ONE));

  /** Reads the walk's lines, and passes over all others. */
  EquationalChain(String printed, StateDecoder decoder) {
    printed.lines().filter(line -> line.startsWith("$")).forEach(line -> read(line, decoder));
  }

  private void read(String line, StateDecoder decoder) {
    PrefixTerm term = PrefixTerm.parse(line);
    if (term.is("$met")) {
      states.add(decoder.state(term.argumentsOf("$met", 1).get(0)));
      return;
    }
    if (term.is("$start")) {
      start = edges(term.argumentsOf("$start", 1).get(0));
      return;
    }
    List<PrefixTerm> parts = term.argumentsOf("$report", 3);
    List<String> facts =
        parts
            .get(2)
            .elements("$and", "$end")
            .map(f -> f.argumentsOf("$fact", 1).get(0).head())
            .toList();
    reports.add(new Report(edges(parts.get(0)), edges(parts.get(1)), facts));
  }

  private List<Edge> edges(PrefixTerm row) {
    return row.elements("$and", "$end").map(edge -> edge(edge.argumentsOf("$edge", 2))).toList();
  }

  private Edge edge(List<PrefixTerm> parts) {
    int target = Integer.parseInt(parts.get(0).head());
    if (target < 0 || target >= states.size()) {
      throw new IllegalArgumentException("an edge to the unknown state " + target);
    }
    return new Edge(target, Rational.parse(parts.get(1).head()));
  }

  boolean isEmpty() {
    return reports.isEmpty();
  }

  Verdict compare(StateSpace space, List<StateFact> facts) {
    return compare(space, EdgeWeights.RATES, Report::rates)
        .and(() -> quietly(compare(space, EdgeWeights.PROBABILITIES, Report::probabilities)))
        .and(() -> compareFacts(space, facts));
  }

  private Verdict compare(StateSpace space, EdgeWeights weights, Function<Report, List<Edge>> row) {
    Map<State, Rational> distribution = new LinkedHashMap<>();
    start.forEach(edge -> distribution.put(states.get(edge.target()), edge.weight()));
    ToolChain<State> chain = ToolChain.startingIn(weights, distribution);
    for (int state = 0; state < reports.size(); state++) {
      chain.addState(states.get(state));
      for (Edge edge : row.apply(reports.get(state))) {
        chain.addEdge(states.get(state), states.get(edge.target()), edge.weight());
      }
    }
    return ChainComparison.compare(space, chain, Tolerance.EXACT);
  }

  /** The count of states was given with the rates. */
  private static Verdict quietly(Verdict verdict) {
    return verdict.status() == VerdictStatus.AGREES
        ? Verdict.agrees("their probabilities")
        : verdict;
  }

  /** The chains agree by now, so that each of the engine's states has one report. */
  private Verdict compareFacts(StateSpace space, List<StateFact> facts) {
    Map<State, Integer> numbers = new HashMap<>();
    states.forEach(state -> numbers.put(state, numbers.size()));
    for (int state = 0; state < space.size(); state++) {
      List<String> told = reports.get(numbers.getOrDefault(space.state(state), -1)).facts();
      if (told.size() != facts.size()) {
        throw new IllegalArgumentException(told.size() + " facts in place of " + facts.size());
      }
      for (int i = 0; i < facts.size(); i++) {
        String expected = facts.get(i).expected().apply(state);
        if (!expected.equals(told.get(i))) {
          return new ChainDifference(space, state)
              .add("the engine's value: " + expected)
              .add("the tool's value: " + told.get(i))
              .verdict("the " + facts.get(i).title() + " differs in a state");
        }
      }
    }
    return Verdict.agrees("labels and rewards");
  }
}
