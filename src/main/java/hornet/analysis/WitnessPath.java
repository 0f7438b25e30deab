package hornet.analysis;

import hornet.chain.graph.MostProbablePath;
import hornet.chain.numeric.ProvenValue;
import hornet.engine.EventSequence;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.rule.FiringRule;
import hornet.model.Model;
import hornet.model.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A most probable path from one of a model's initial states to some goal.
 *
 * @param probability that a run begins with these states, however long it stays in each
 */
public record WitnessPath(Model model, State start, List<Step> steps, ProvenValue probability) {
  /**
   * One step of the chain.
   *
   * @param events the fewest that lead to the state, and among single ones the likeliest
   */
  public record Step(EventSequence events, State state) {}

  public WitnessPath {
    steps = List.copyOf(steps);
  }

  /** To one of the deadlocks that were explored. */
  public static Optional<WitnessPath> toDeadlock(StateSpace space) {
    BitSet deadlocks = new BitSet();
    IntStream.range(0, space.size()).filter(space::isDeadlock).forEach(deadlocks::set);
    BitSet anywhere = new BitSet();
    anywhere.set(0, space.size());
    return find(space, anywhere, deadlocks, Integer.MAX_VALUE);
  }

  static Optional<WitnessPath> find(StateSpace space, BitSet stay, BitSet goal, int maxSteps) {
    return goal.isEmpty()
        ? Optional.empty()
        : MostProbablePath.find(space.chain(), stay, goal, maxSteps).map(path -> of(space, path));
  }

  private static WitnessPath of(StateSpace space, MostProbablePath path) {
    FiringRule rule = new FiringRule(space.model());
    List<Step> steps = new ArrayList<>();
    State start = space.state(path.states().get(0));
    State state = start;
    for (int index : path.states().subList(1, path.states().size())) {
      State next = space.state(index);
      steps.add(new Step(ExamplePaths.between(rule, state, next).orElseThrow(), next));
      state = next;
    }
    return new WitnessPath(space.model(), start, steps, path.probability());
  }
}
