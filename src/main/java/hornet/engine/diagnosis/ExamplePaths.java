package hornet.engine.diagnosis;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.chain.MarkovChain;
import hornet.engine.Event;
import hornet.engine.EventSequence;
import hornet.engine.Firing;
import hornet.engine.StateSpace;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.FiringRule;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.model.State;
import hornet.model.UndefinedException;
import hornet.symmetry.ModelSymmetry;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** Paths from the initial state, to show a user how something comes about. */
public final class ExamplePaths {
  /** What an initial state has for a parent. */
  public static final int NO_PARENT = -1;

  /** How many steps are shown at either end of a long path. */
  private static final int SHOWN = 12;

  private ExamplePaths() {}

  /** A shortest path from an initial state to a state. */
  public static List<State> to(StateSpace space, int target) {
    MarkovChain chain = space.chain();
    BitSet found = chain.start().states();
    int[] parents = new int[target + 1];
    Arrays.fill(parents, NO_PARENT);
    for (int state = 0; state < target; state++) {
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        if (chain.target(edge) <= target && !found.get(chain.target(edge))) {
          found.set(chain.target(edge));
          parents[chain.target(edge)] = state;
        }
      }
    }
    return to(target, state -> parents[state], space::state);
  }

  /** The path along the parents. Its states are decoded only when they are read. */
  public static List<State> to(int target, IntUnaryOperator parent, IntFunction<State> states) {
    IntArrayList backwards = new IntArrayList();
    for (int state = target; state != NO_PARENT; state = parent.applyAsInt(state)) {
      backwards.add(state);
    }
    return new AbstractList<>() {
      @Override
      public State get(int index) {
        return states.apply(backwards.getInt(size() - 1 - index));
      }

      @Override
      public int size() {
        return backwards.size();
      }
    };
  }

  /**
   * The fewest events that lead from one state to another, through vanishing states alone. Where
   * there is a choice, the firing of the highest rate comes first.
   */
  public static Optional<EventSequence> between(FiringRule rule, State from, State to) {
    record Arrival(State source, Event event) {}
    Map<State, Arrival> arrivals = new HashMap<>();
    Queue<State> waiting = new ArrayDeque<>(List.of(from));
    while (!waiting.isEmpty() && !arrivals.containsKey(to)) {
      State state = waiting.remove();
      if (arrivals.isEmpty() || rule.isVanishing(state)) {
        List<Firing> firings = new ArrayList<>(rule.firings(state));
        firings.sort(Comparator.comparing(Firing::rate).reversed());
        for (Firing firing : firings) {
          if (arrivals.putIfAbsent(firing.successor(), new Arrival(state, firing.event()))
              == null) {
            waiting.add(firing.successor());
          }
        }
      }
    }
    List<Event> events = new ArrayList<>();
    for (Arrival last = arrivals.get(to);
        last != null;
        last = last.source.equals(from) ? null : arrivals.get(last.source)) {
      events.add(last.event);
    }
    Collections.reverse(events);
    return events.isEmpty() ? Optional.empty() : Optional.of(EventSequence.of(events));
  }

  /**
   * A line for each state and for each event between them. The middle of a long path is left out.
   */
  public static List<String> describe(Model model, List<State> path, NetLegend legend) {
    FiringRule rule = new FiringRule(model);
    List<String> lines = new ArrayList<>(List.of(legend.state(path.get(0))));
    int skipped = Math.max(0, path.size() - 1 - 2 * SHOWN);
    for (int step = 1; step < path.size(); step++) {
      if (step <= SHOWN || step > SHOWN + skipped) {
        State next = path.get(step);
        between(rule, path.get(step - 1), next)
            .ifPresent(events -> lines.add("  -> " + events.describe(legend)));
        lines.add(legend.state(next));
      } else if (step == SHOWN + 1) {
        lines.add("  ... " + skipped + " more steps ...");
      }
    }
    return lines;
  }

  /**
   * Runs a computation on a state. If a term has no value there, the error names the event, if
   * there is one, and shows the path, which is asked for only then.
   */
  public static <T> T explaining(Model model, Supplier<List<State>> path, Supplier<T> computation) {
    return explaining(model, Optional.empty(), path, computation);
  }

  /** The same on a state that may only represent its orbit: the error is shown in the model. */
  public static <T> T explaining(
      Model model,
      Optional<ModelSymmetry> symmetry,
      Supplier<List<State>> path,
      Supplier<T> computation) {
    try {
      return computation.get();
    } catch (FiringException e) {
      List<State> real = inModel(model, symmetry, path.get());
      if (symmetry.isPresent()) { // This throws the error of the real state, with its own event.
        explaining(
            model, () -> real, () -> new FiringRule(model).firings(real.get(real.size() - 1)));
      }
      NetLegend legend = new NetLegend(model);
      String event = "while firing " + e.event().describe(legend);
      throw located(e.diagnostic().withDetails(List.of(event)), model, real, legend);
    } catch (UndefinedException e) {
      throw located(
          e.diagnostic(), model, inModel(model, symmetry, path.get()), new NetLegend(model));
    }
  }

  /** A path that the model really has, for one whose states may only represent their orbits. */
  public static List<State> inModel(
      Model model, Optional<ModelSymmetry> symmetry, List<State> path) {
    return symmetry.map(found -> OrbitPaths.inModel(model, found, path)).orElse(path);
  }

  static BadInputException located(
      Diagnostic error, Model model, List<State> path, NetLegend legend) {
    List<String> details = new ArrayList<>();
    details.add(path.size() == 1 ? "in the state" : "in the last state of the path");
    describe(model, path, legend).forEach(line -> details.add("  " + line));
    legend.lines().forEach(line -> details.add("where " + line));
    return new BadInputException(List.of(error.withDetails(details)));
  }
}
