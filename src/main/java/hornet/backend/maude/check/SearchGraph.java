package hornet.backend.maude.check;

import hornet.backend.maude.theory.MaudeNames;
import hornet.backend.verification.ChainDifference;
import hornet.backend.verification.Verdict;
import hornet.engine.Event;
import hornet.engine.Firing;
import hornet.engine.StateSpace;
import hornet.engine.rule.FiringRule;
import hornet.model.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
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
    FiringRule rule = new FiringRule(space.model());
    State initial = space.model().initialState();
    if (!states.get(0).equals(initial)) {
      ChainDifference difference = new ChainDifference(space, 0);
      difference.add("search starts in: " + difference.name(states.get(0)));
      return difference.verdict("the initial states differ");
    }
    if (rule.isVanishing(initial) && !steps(0).equals(steps(rule, initial, names))) {
      return stepsDiffer(
          new ChainDifference(space, 0),
          steps(rule, initial, names),
          steps(0),
          "the vanishing start");
    }
    Map<State, List<Integer>> numbers = new HashMap<>();
    for (int number = 0; number < states.size(); number++) {
      numbers.computeIfAbsent(states.get(number), state -> new ArrayList<>()).add(number);
    }
    long steps = 0;
    for (int state = 0; state < space.size(); state++) {
      List<Integer> found = numbers.getOrDefault(space.state(state), List.of());
      if (found.size() != 1) {
        return new ChainDifference(space, state)
            .verdict("search finds a state " + found.size() + " times");
      }
      Set<Step> expected = steps(rule, space.state(state), names);
      Set<Step> actual = steps(found.get(0));
      if (!actual.equals(expected)) {
        return stepsDiffer(new ChainDifference(space, state), expected, actual, "a state");
      }
      steps += expected.size();
    }
    return Verdict.agrees("search takes the same " + steps + " steps, rule by rule");
  }

  private static Verdict stepsDiffer(
      ChainDifference difference, Set<Step> expected, Set<Step> actual, String source) {
    list(difference, "the engine's steps:", expected, actual);
    list(difference, "the rules' steps:", actual, expected);
    return difference.verdict("the rules take other steps out of " + source);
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

  /** Each firing, followed on through vanishing states, under the rule of its first event. */
  private static Set<Step> steps(FiringRule rule, State source, MaudeNames names) {
    Set<Step> steps = new LinkedHashSet<>();
    Set<Step> passed = new HashSet<>();
    Deque<Step> open = new ArrayDeque<>();
    rule.firings(source).forEach(f -> open.add(new Step(label(f, names), f.successor())));
    while (!open.isEmpty()) {
      Step step = open.remove();
      if (!rule.isVanishing(step.successor())) {
        steps.add(step);
      } else if (passed.add(step)) {
        rule.firings(step.successor()).forEach(f -> open.add(new Step(step.rule(), f.successor())));
      }
    }
    return steps;
  }

  private static String label(Firing firing, MaudeNames names) {
    return firing.event() instanceof Event.OfSystem system
        ? names.rule(system.transition())
        : MaudeNames.AUTONOMOUS;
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
