package hornet.backend.verification;

import hornet.base.Rational;
import hornet.engine.StateSpace;
import hornet.model.State;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Holds a tool's chain against the engine's, state by state and rate by rate. The engine numbers
 * states breadth first, so the first that differs is one nearest to the initial state.
 */
public final class ChainComparison<K> {
  private final StateSpace space;
  private final ToolChain<K> theirs;
  private final Tolerance tolerance;
  private final List<K> keys;
  private final Map<K, Integer> numbers = new HashMap<>();

  private ChainComparison(
      StateSpace space, IntFunction<K> keyOfState, ToolChain<K> theirs, Tolerance tolerance) {
    this.space = space;
    this.theirs = theirs;
    this.tolerance = tolerance;
    this.keys = IntStream.range(0, space.size()).mapToObj(keyOfState).toList();
    for (int state = 0; state < keys.size(); state++) {
      numbers.putIfAbsent(keys.get(state), state);
    }
  }

  /** For a tool whose states were decoded. */
  public static Verdict compare(StateSpace space, ToolChain<State> theirs, Tolerance tolerance) {
    return compare(space, space::state, theirs, tolerance);
  }

  /** For a tool whose states stand as they are, given what it calls each state of the engine. */
  public static <K> Verdict compare(
      StateSpace space, IntFunction<K> keyOfState, ToolChain<K> theirs, Tolerance tolerance) {
    return new ChainComparison<>(space, keyOfState, theirs, tolerance).verdict();
  }

  private Verdict verdict() {
    Map<K, Rational> start = new LinkedHashMap<>();
    space
        .chain()
        .start()
        .probabilities()
        .forEach((state, probability) -> start.merge(keys.get(state), probability, Rational::add));
    Map<K, Rational> told = theirs.initialProbabilities();
    if (!start.keySet().equals(theirs.initial()) || !(told.isEmpty() || matches(start, told))) {
      return startsDiffer(start);
    }
    long edges = 0;
    for (int state = 0; state < keys.size(); state++) {
      K key = keys.get(state);
      if (!Integer.valueOf(state).equals(numbers.get(key))) {
        return new ChainDifference(space, state)
            .verdict("the tool takes this state for an earlier one");
      }
      if (!theirs.states().contains(key) || theirs.isRepeated(key)) {
        String fault = theirs.isRepeated(key) ? "has a state more than once" : "lacks a state";
        return new ChainDifference(space, state).verdict("the tool " + fault);
      }
      Map<K, Rational> expected = expectedRow(state);
      if (!matches(expected, theirs.row(key))) {
        return rowsDiffer(state);
      }
      edges += expected.size();
    }
    return theirs.states().size() > keys.size() ? strayState() : agreement(edges);
  }

  private Map<K, Rational> expectedRow(int state) {
    Map<K, Rational> row = new LinkedHashMap<>();
    theirs
        .weights()
        .row(space.chain(), state)
        .forEach((target, weight) -> row.merge(keys.get(target), weight, Rational::add));
    return row;
  }

  private boolean matches(Map<K, Rational> expected, Map<K, Rational> actual) {
    return expected.size() == actual.size()
        && expected.keySet().stream().allMatch(target -> matches(target, expected, actual));
  }

  private boolean matches(K target, Map<K, Rational> expected, Map<K, Rational> actual) {
    Rational ours = expected.get(target);
    Rational other = actual.get(target);
    return ours != null && other != null && tolerance.accepts(ours, other);
  }

  private Verdict startsDiffer(Map<K, Rational> start) {
    ChainDifference difference = new ChainDifference(space);
    start.forEach(
        (key, probability) ->
            difference.add("the engine starts in: " + name(key, difference) + chance(probability)));
    for (K key : theirs.initial()) {
      Rational probability = theirs.initialProbabilities().getOrDefault(key, Rational.ONE);
      difference.add("the tool starts in: " + name(key, difference) + chance(probability));
    }
    return difference.verdict("the initial states differ");
  }

  private static String chance(Rational probability) {
    return probability.equals(Rational.ONE)
        ? ""
        : " with probability " + probability.toReadableString();
  }

  private Verdict rowsDiffer(int state) {
    Map<K, Rational> expected = expectedRow(state);
    Map<K, Rational> actual = theirs.row(keys.get(state));
    ChainDifference difference = new ChainDifference(space, state);
    addRow(difference, "the engine's", expected, expected, actual);
    addRow(difference, "the tool's", actual, expected, actual);
    return difference.verdict("the " + theirs.weights().noun() + " out of a state differ");
  }

  private void addRow(
      ChainDifference difference,
      String owner,
      Map<K, Rational> row,
      Map<K, Rational> expected,
      Map<K, Rational> actual) {
    difference.add(owner + " row:" + (row.isEmpty() ? " empty" : ""));
    row.forEach(
        (target, weight) ->
            difference.add(
                (matches(target, expected, actual) ? "    " : "  ! ")
                    + weight.toReadableString()
                    + " -> "
                    + name(target, difference)));
  }

  private Verdict strayState() {
    K stray = theirs.states().stream().filter(key -> !numbers.containsKey(key)).findFirst().get();
    ChainDifference difference = new ChainDifference(space);
    difference.add(name(stray, difference));
    return difference.verdict("the tool has a state that cannot be reached");
  }

  private String name(K key, ChainDifference difference) {
    Integer number = numbers.get(key);
    if (number != null) {
      return difference.name(space.state(number));
    }
    return (key instanceof State state ? difference.name(state) : key) + " (unknown to the engine)";
  }

  private Verdict agreement(long edges) {
    String states = keys.size() == 1 ? "1 state" : keys.size() + " states";
    return Verdict.agrees(states + " and " + theirs.weights().count(edges) + " " + tolerance);
  }
}
