package hornet.backend.maude.check;

import hornet.backend.maude.theory.MaudeNames;
import hornet.backend.verification.ChainDifference;
import hornet.backend.verification.Verdict;
import hornet.engine.Event;
import hornet.engine.Firing;
import hornet.engine.StateSpace;
import hornet.engine.rule.FiringRule;
import hornet.model.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code search} found: the states, and which rule leads from which to which. It has no rates.
 * Rules are told apart, so that one cannot stand in for another that is missing.
 */
final class SearchGraph {
  private static final Pattern STATE = Pattern.compile("state \\d+, \\S+: (.*)");
  private static final Pattern ARC = Pattern.compile("arc \\d+ ===> state (\\d+) (.*)");

  /** Maude prints {@code crl ... [label t]} up to version 3.3.1, and then {@code crl [t] : ...}. */
  private static final Pattern LABEL = Pattern.compile("(?:\\[label |\\(c?rl \\[)([^\\s\\]]+)");

  private record Arc(String rule, int target) {}

  private record Step(String rule, State successor) {}

  private final List<State> states = new ArrayList<>();
  private final List<List<Arc>> arcs = new ArrayList<>();

  /** Reads the lines of {@code show search graph}, and passes over all others. */
  SearchGraph(String printed, StateDecoder decoder) {
    printed.lines().forEach(line -> read(line, decoder));
  }

  private void read(String line, StateDecoder decoder) {
    Matcher state = STATE.matcher(line);
    Matcher arc = ARC.matcher(line);
    if (state.matches()) {
      states.add(decoder.state(PrefixTerm.parse(state.group(1))));
      arcs.add(new ArrayList<>());
    } else if (arc.matches() && !isEmpty()) {
      List<String> rules = LABEL.matcher(arc.group(2)).results().map(r -> r.group(1)).toList();
      for (String rule : rules.isEmpty() ? List.of("without a label") : rules) {
        arcs.get(arcs.size() - 1).add(new Arc(rule, Integer.parseInt(arc.group(1))));
      }
    }
  }

  boolean isEmpty() {
    return states.isEmpty();
  }

  Verdict compare(StateSpace space, MaudeNames names) {
    if (!states.get(0).equals(space.state(0))) {
      ChainDifference difference = new ChainDifference(space, 0);
      difference.add("search starts in: " + difference.name(states.get(0)));
      return difference.verdict("the initial states differ");
    }
    Map<State, List<Integer>> numbers = new HashMap<>();
    for (int number = 0; number < states.size(); number++) {
      numbers.computeIfAbsent(states.get(number), state -> new ArrayList<>()).add(number);
    }
    FiringRule rule = new FiringRule(space.model());
    long steps = 0;
    for (int state = 0; state < space.size(); state++) {
      List<Integer> found = numbers.getOrDefault(space.state(state), List.of());
      if (found.size() != 1) {
        return new ChainDifference(space, state)
            .verdict("search finds a state " + found.size() + " times");
      }
      Set<Step> expected = new LinkedHashSet<>();
      rule.firings(space.state(state)).forEach(firing -> expected.add(step(firing, names)));
      Set<Step> actual = steps(found.get(0));
      if (!actual.equals(expected)) {
        ChainDifference difference = new ChainDifference(space, state);
        list(difference, "the engine's steps:", expected, actual);
        list(difference, "the rules' steps:", actual, expected);
        return difference.verdict("the rules take other steps out of a state");
      }
      steps += expected.size();
    }
    return Verdict.agrees("search takes the same " + steps + " steps, rule by rule");
  }

  private Set<Step> steps(int number) {
    Set<Step> steps = new LinkedHashSet<>();
    for (Arc arc : arcs.get(number)) {
      if (arc.target() >= states.size()) {
        throw new IllegalArgumentException("an arc to the unknown state " + arc.target());
      }
      steps.add(new Step(arc.rule(), states.get(arc.target())));
    }
    return steps;
  }

  private static Step step(Firing firing, MaudeNames names) {
    String rule =
        firing.event() instanceof Event.OfSystem system
            ? names.rule(system.transition())
            : MaudeNames.AUTONOMOUS;
    return new Step(rule, firing.successor());
  }

  private static void list(
      ChainDifference difference, String title, Set<Step> steps, Set<Step> others) {
    difference.add(title + (steps.isEmpty() ? " none" : ""));
    for (Step step : steps) {
      String mark = others.contains(step) ? "    " : "  ! ";
      difference.add(mark + step.rule() + " -> " + difference.name(step.successor()));
    }
  }
}
