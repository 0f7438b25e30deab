package hornet.backend.prism.language;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import hornet.backend.prism.language.PrismSource.Branch;
import hornet.backend.prism.language.PrismSource.Command;
import hornet.backend.prism.language.PrismSource.Earning;
import hornet.backend.prism.language.PrismSource.Term;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stands in for PRISM where that is not installed, or would be started too often. It builds and
 * exports the reachable chain of a model in PRISM's language, and answers no property.
 */
public final class PrismInterpreter {
  private record Edge(String action, double weight, Map<String, Integer> changes) {}

  private final PrismSource source;
  private final List<Map<String, Integer>> states = new ArrayList<>();
  private final Map<Map<String, Integer>, Integer> numbers = new HashMap<>();
  private final List<List<Edge>> rows = new ArrayList<>();
  private final int initial;

  /** The open constants get the given values. */
  public PrismInterpreter(String text, Map<String, Double> open) {
    source = new PrismSource(text, open);
    source.initialStates.forEach(state -> number(values(state, Map.of())));
    if (states.isEmpty()) {
      number(
          values(Maps.transformValues(source.variables, PrismSource.Variable::initial), Map.of()));
    }
    initial = states.size();
    while (rows.size() < states.size()) {
      Map<String, Integer> state = states.get(rows.size());
      rows.add(edges(state));
      rows.get(rows.size() - 1).forEach(edge -> target(state, edge));
    }
  }

  /** Runs jobs on their first file, once for each text. */
  public static ToolRunner runner() {
    Map<String, Map<String, String>> exports = new HashMap<>();
    return job ->
        new ToolOutput(
            job.tool(),
            0,
            "",
            exports.computeIfAbsent(
                job.inputs().get(0).text(), text -> new PrismInterpreter(text, Map.of()).files()));
  }

  public int size() {
    return states.size();
  }

  private static Map<String, Integer> values(Map<String, Term> terms, Map<String, Integer> state) {
    return new HashMap<>(Maps.transformValues(terms, term -> (int) term.applyAsDouble(state)));
  }

  private int number(Map<String, Integer> state) {
    if (numbers.putIfAbsent(state, states.size()) == null) {
      states.add(state);
      source.variables.forEach(
          (name, variable) ->
              assertThat(state.get(name))
                  .as(name)
                  .isBetween(0, (int) variable.maximum().applyAsDouble(state)));
    }
    return requireNonNull(numbers.get(state));
  }

  private int target(Map<String, Integer> state, Edge edge) {
    Map<String, Integer> after = new HashMap<>(state);
    after.putAll(edge.changes);
    return number(after);
  }

  /** All modules that have an action take part in it. */
  private List<Edge> edges(Map<String, Integer> state) {
    Map<String, Map<String, List<Edge>>> byAction = new TreeMap<>();
    int enabled = 0;
    for (Command command : source.commands) {
      List<Edge> own =
          byAction
              .computeIfAbsent(command.action(), action -> new TreeMap<>())
              .computeIfAbsent(
                  command.action().isEmpty() ? "" : command.module(), module -> new ArrayList<>());
      if (command.guard().holds(state)) {
        enabled++;
        for (Branch branch : command.branches()) {
          if (source.isDiscrete && !branch.weight().holds(state)) {
            continue;
          }
          own.add(
              new Edge(
                  command.action(),
                  branch.weight().applyAsDouble(state),
                  values(branch.update(), state)));
        }
      }
    }
    assertThat(enabled)
        .as("commands enabled in %s", state)
        .isBetween(1, source.isDiscrete ? 1 : Integer.MAX_VALUE);
    return byAction.values().stream()
        .flatMap(modules -> Lists.cartesianProduct(List.copyOf(modules.values())).stream())
        .map(PrismInterpreter::together)
        .toList();
  }

  private static Edge together(List<Edge> parts) {
    Map<String, Integer> changes = new HashMap<>();
    parts.forEach(part -> changes.putAll(part.changes));
    return new Edge(
        parts.get(0).action,
        parts.stream().mapToDouble(Edge::weight).reduce(1, (a, b) -> a * b),
        changes);
  }

  /** In the formats of PRISM's symbolic engines, where parallel edges earn their mean. */
  private Map<String, String> files() {
    Map<String, String> files = new HashMap<>();
    Set<String> names = source.variables.keySet();
    files.put(
        "built.sta",
        lines(
            String.join(",", names),
            s ->
                Stream.of(
                    s
                        + ":"
                        + names.stream()
                            .map(name -> "" + states.get(s).get(name))
                            .collect(joining(",")))));
    files.put(
        "built.tra",
        lines(
            "edges",
            s ->
                sums(s, edge -> 1).entrySet().stream()
                    .map(sum -> s + " " + sum.getKey() + " " + sum.getValue())));
    List<String> labels =
        Stream.concat(Stream.of("init"), source.labels.keySet().stream()).toList();
    files.put(
        "built.lab",
        lines(
            labels.stream().map(label -> label + "=" + label).collect(joining(" ")),
            s ->
                labels.stream()
                    .filter(
                        label ->
                            source
                                .labels
                                .getOrDefault(label, state -> s < initial ? 1 : 0)
                                .holds(states.get(s)))
                    .map(label -> s + ": " + label)));
    for (int i = 0; i < source.rewards.size(); i++) {
      List<Earning> reward = source.rewards.get(i);
      String stem = "built" + (source.rewards.size() == 1 ? "" : i + 1);
      files.put(
          stem + ".srew",
          lines("states", s -> Stream.of(s + " " + earned(reward, Optional.empty(), s))));
      files.put(stem + ".trew", lines("edges", s -> transitionRewards(reward, s)));
    }
    return files;
  }

  private Stream<String> transitionRewards(List<Earning> reward, int state) {
    Map<Integer, Double> weights = sums(state, edge -> 1);
    return sums(state, edge -> earned(reward, Optional.of(edge.action), state)).entrySet().stream()
        .map(
            sum ->
                state
                    + " "
                    + sum.getKey()
                    + " "
                    + sum.getValue() / requireNonNull(weights.get(sum.getKey())));
  }

  private Map<Integer, Double> sums(int state, ToDoubleFunction<Edge> factor) {
    Map<Integer, Double> sums = new TreeMap<>();
    rows.get(state)
        .forEach(
            edge ->
                sums.merge(
                    target(states.get(state), edge),
                    edge.weight * factor.applyAsDouble(edge),
                    Double::sum));
    return sums;
  }

  private double earned(List<Earning> reward, Optional<String> action, int state) {
    return reward.stream()
        .filter(
            earning -> earning.action().equals(action) && earning.guard().holds(states.get(state)))
        .mapToDouble(earning -> earning.amount().applyAsDouble(states.get(state)))
        .sum();
  }

  /** What each state earns by itself under the first reward structure. */
  public double[] stateRewards() {
    return IntStream.range(0, size())
        .mapToDouble(state -> earned(source.rewards.get(0), Optional.empty(), state))
        .toArray();
  }

  private String lines(String header, IntFunction<Stream<String>> ofState) {
    return IntStream.range(0, size())
        .boxed()
        .flatMap(ofState::apply)
        .collect(joining("\n", header + "\n", "\n"));
  }
}
