package hornet.backend.verification;

import hornet.base.Rational;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A chain as a tool reported it, filled in while its output is read.
 *
 * @param <K> what identifies a state: a {@link hornet.model.State} decoded from the tool's, or the
 *     tool's own marking
 */
public final class ToolChain<K> {
  private record Edge<K>(K target, Rational weight) {}

  private final EdgeWeights weights;
  private final Set<K> initial;
  private final Map<K, Rational> initialProbabilities;
  private final Map<K, List<Edge<K>>> rows = new LinkedHashMap<>();
  private final Set<K> repeated = new HashSet<>();

  public ToolChain(EdgeWeights weights, K initial) {
    this(weights, Set.of(initial), Map.of(initial, Rational.ONE));
  }

  private ToolChain(EdgeWeights weights, Set<K> initial, Map<K, Rational> probabilities) {
    this.weights = weights;
    this.initial = new LinkedHashSet<>(initial);
    this.initialProbabilities = new LinkedHashMap<>(probabilities);
  }

  /** For a tool that starts in a distribution. */
  public static <K> ToolChain<K> startingIn(EdgeWeights weights, Map<K, Rational> distribution) {
    return new ToolChain<>(weights, distribution.keySet(), distribution);
  }

  /** For a tool that tells its initial states, but not how likely each is. */
  public static <K> ToolChain<K> startingInOneOf(EdgeWeights weights, Set<K> initial) {
    return new ToolChain<>(weights, initial, Map.of());
  }

  /** Call once for each of the tool's states, before its edges. Two equal ones are a difference. */
  public void addState(K state) {
    if (rows.putIfAbsent(state, new ArrayList<>()) != null) {
      repeated.add(state);
    }
  }

  /** Parallel edges add up. */
  public void addEdge(K source, K target, Rational weight) {
    rows.computeIfAbsent(source, state -> new ArrayList<>()).add(new Edge<>(target, weight));
  }

  EdgeWeights weights() {
    return weights;
  }

  Set<K> initial() {
    return initial;
  }

  /** Empty if the tool does not tell them. */
  Map<K, Rational> initialProbabilities() {
    return initialProbabilities;
  }

  Set<K> states() {
    return rows.keySet();
  }

  boolean isRepeated(K state) {
    return repeated.contains(state);
  }

  Map<K, Rational> row(K state) {
    Map<K, Rational> row = new LinkedHashMap<>();
    for (Edge<K> edge : rows.getOrDefault(state, List.of())) {
      if (weights != EdgeWeights.RATES_WITHOUT_LOOPS || !edge.target.equals(state)) {
        row.merge(edge.target, edge.weight, Rational::add);
      }
    }
    return row;
  }
}
