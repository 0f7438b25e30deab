package hornet.backend.prism.check;

import hornet.backend.prism.properties.PrismProperties;
import hornet.backend.prism.properties.StartWeights;
import hornet.backend.process.ToolOutput;
import hornet.backend.verification.EdgeWeights;
import hornet.backend.verification.ToolChain;
import hornet.base.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** The chain, labels and rewards that PRISM exported, with its own numbers for the states. */
final class ExportedChain {
  /** What the exported files are called, before their extensions. */
  static final String NAME = "built";

  private record Entry(int target, Rational value) {}

  /** What a number is known to lie in. */
  record Range(double least, double most) {
    double nearestTo(double number) {
      return Math.max(least, Math.min(most, number));
    }
  }

  private final ToolOutput output;
  private final List<String> valuations = new ArrayList<>();
  private final List<List<Entry>> rows;
  private final Map<String, BitSet> labels = new HashMap<>();
  private final Map<String, Rational> numerals = new HashMap<>();

  /** The symbolic engines give parallel edges one reward between them, which is their mean. */
  private final boolean isSymbolic;

  ExportedChain(ToolOutput output, boolean isSymbolic) {
    this.output = output;
    this.isSymbolic = isSymbolic;
    readStates();
    this.rows = readMatrix(NAME + ".tra");
    readLabels();
  }

  /** The files that are read. */
  static List<String> files(PrismProperties properties) {
    return Stream.concat(
            Stream.of(NAME + ".sta", NAME + ".tra", NAME + ".lab"),
            properties.rewards().stream()
                .map(structure -> rewardStem(structure, properties))
                .flatMap(stem -> Stream.of(stem + ".srew", stem + ".trew")))
        .toList();
  }

  static String rewardStem(PrismProperties.Structure structure, PrismProperties properties) {
    List<PrismProperties.Structure> all = properties.rewards();
    return all.size() == 1 ? NAME : NAME + (all.indexOf(structure) + 1);
  }

  /** What identifies a state on both sides: its variables that are not 0, by name. */
  static String valuation(Map<String, Integer> values) {
    Map<String, Integer> sorted = new TreeMap<>(values);
    sorted.values().removeIf(value -> value == 0);
    return sorted.toString();
  }

  /** The valuation of each state. */
  List<String> valuations() {
    return valuations;
  }

  /** It starts in PRISM's initial states, with the weights that their labels have. */
  ToolChain<String> chain(EdgeWeights weights, StartWeights start) {
    Map<String, Rational> distribution = new LinkedHashMap<>();
    label("init").stream().forEach(state -> distribution.put(valuations.get(state), Rational.ZERO));
    start
        .all()
        .forEach(
            (name, weight) ->
                label(name).stream()
                    .forEach(
                        state ->
                            distribution.merge(
                                valuations.get(state), weight.value(), Rational::add)));
    ToolChain<String> chain = ToolChain.startingIn(weights, distribution);
    for (int state = 0; state < rows.size(); state++) {
      chain.addState(valuations.get(state));
      for (Entry edge : rows.get(state)) {
        chain.addEdge(valuations.get(state), valuations.get(edge.target), edge.value);
      }
    }
    return chain;
  }

  BitSet label(String identifier) {
    BitSet states = labels.get(identifier);
    if (states == null) {
      throw output.failure("has no label \"" + identifier + "\"");
    }
    return states;
  }

  /** What each state earns by itself. */
  double[] stateRewards(String stem) {
    double[] rewards = new double[valuations.size()];
    lines(stem + ".srew")
        .skip(1)
        .map(line -> fields(line, " ", 2))
        .forEach(entry -> rewards[state(entry[0])] = number(entry[1]).doubleValue());
    return rewards;
  }

  /**
   * For each state, the sum of weight times reward over its edges. PRISM leaves out the edges that
   * earn nothing and names no action, so where only some parallel edges earn, this is a range.
   */
  List<Range> transitionRewards(String stem) {
    List<List<Entry>> earnings = readMatrix(stem + ".trew");
    List<Range> sums = new ArrayList<>();
    for (int state = 0; state < rows.size(); state++) {
      Map<Integer, List<Double>> weights = byTarget(rows.get(state));
      double least = 0;
      double most = 0;
      for (Map.Entry<Integer, List<Double>> earned : byTarget(earnings.get(state)).entrySet()) {
        List<Double> parallel = weights.getOrDefault(earned.getKey(), List.of());
        if (isSymbolic && !parallel.isEmpty()) {
          parallel = List.of(parallel.stream().reduce(0.0, Double::sum));
        }
        if (parallel.size() < earned.getValue().size()) {
          throw output.failure("exported a reward for an edge that its chain lacks");
        }
        least += extremeSum(parallel, earned.getValue(), Math::min);
        most += extremeSum(parallel, earned.getValue(), Math::max);
      }
      sums.add(new Range(least, most));
    }
    return sums;
  }

  /** The least that one of the edges earns, or 0. */
  double leastTransitionReward(String stem) {
    return readMatrix(stem + ".trew").stream()
        .flatMap(List::stream)
        .mapToDouble(entry -> entry.value.doubleValue())
        .reduce(0, Math::min);
  }

  /** Over all ways to hand the rewards, in their order, to some of the edges. */
  private static double extremeSum(
      List<Double> weights, List<Double> rewards, DoubleBinaryOperator better) {
    double[] bySkipped = new double[weights.size() - rewards.size() + 1];
    for (int i = 0; i < rewards.size(); i++) {
      for (int skipped = 0; skipped < bySkipped.length; skipped++) {
        double sum = bySkipped[skipped] + weights.get(i + skipped) * rewards.get(i);
        bySkipped[skipped] = skipped == 0 ? sum : better.applyAsDouble(sum, bySkipped[skipped - 1]);
      }
    }
    return bySkipped[bySkipped.length - 1];
  }

  private static Map<Integer, List<Double>> byTarget(List<Entry> row) {
    Map<Integer, List<Double>> values = new TreeMap<>();
    for (Entry entry : row) {
      values.computeIfAbsent(entry.target, t -> new ArrayList<>()).add(entry.value.doubleValue());
    }
    return values;
  }

  private void readStates() {
    List<String> lines = lines(NAME + ".sta").toList();
    if (lines.size() < 2) {
      throw output.lacks("its states");
    }
    String[] variables = tuple(lines.get(0), 1);
    for (String line : lines.subList(1, lines.size())) {
      String[] values = tuple(fields(line, ":", 2)[1], variables.length);
      Map<String, Integer> state = new HashMap<>();
      for (int i = 0; i < variables.length; i++) {
        String value = values[i].replace("false", "0").replace("true", "1");
        state.put(variables[i], output.integer(value));
      }
      valuations.add(valuation(state));
    }
  }

  private List<List<Entry>> readMatrix(String file) {
    List<List<Entry>> matrix = new ArrayList<>();
    valuations.forEach(state -> matrix.add(new ArrayList<>()));
    lines(file)
        .skip(1)
        .map(line -> fields(line, " ", 3))
        .forEach(
            edge -> matrix.get(state(edge[0])).add(new Entry(state(edge[1]), number(edge[2]))));
    return matrix;
  }

  private void readLabels() {
    Map<String, BitSet> byNumber = new HashMap<>();
    String header = lines(NAME + ".lab").findFirst().orElse("");
    for (String declaration : fields(header, " ", 1)) {
      String[] parts = fields(declaration, "=", 2);
      labels.put(parts[1].replace("\"", ""), byNumber.computeIfAbsent(parts[0], n -> new BitSet()));
    }
    for (String line : lines(NAME + ".lab").skip(1).toList()) {
      String[] parts = fields(line, ":", 2);
      for (String label : fields(parts[1].strip(), " ", 1)) {
        byNumber.computeIfAbsent(label, n -> new BitSet()).set(state(parts[0]));
      }
    }
  }

  private Stream<String> lines(String file) {
    return output.file(file).lines().filter(line -> !line.isBlank() && !line.startsWith("#"));
  }

  private String[] tuple(String text, int atLeast) {
    return fields(text.replace("(", "").replace(")", ""), ",", atLeast);
  }

  private String[] fields(String line, String separator, int atLeast) {
    String[] fields = line.split(separator, -1);
    if (fields.length < atLeast) {
      throw output.unreadable("a line of its chain", line);
    }
    return fields;
  }

  private int state(String text) {
    int state = output.integer(text);
    if (state < 0 || state >= valuations.size()) {
      throw output.unreadable("the number of one of its states", text);
    }
    return state;
  }

  private Rational number(String text) {
    return numerals.computeIfAbsent(text, output::number);
  }
}
