package hornet.analysis;

import com.google.common.collect.Lists;
import hornet.base.Rational;
import hornet.chain.graph.MostProbablePath;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.WideFloat;
import hornet.engine.EventSequence;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.reference.ReferenceEngine;
import hornet.engine.rule.FiringRule;
import hornet.model.Model;
import hornet.model.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A most probable path from one of a model's initial states to some goal. Under a symmetry it is a
 * path of the model through the most probable sequence of orbits.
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
    Model model = space.model();
    List<State> states =
        ExamplePaths.inModel(model, space.symmetry(), Lists.transform(path.states(), space::state));
    ProvenValue probability =
        space.symmetry().isPresent()
            ? product(ReferenceEngine.probabilities(model, states))
            : path.probability();
    FiringRule rule = new FiringRule(model);
    List<Step> steps = new ArrayList<>();
    for (int i = 1; i < states.size(); i++) {
      State next = states.get(i);
      steps.add(new Step(ExamplePaths.between(rule, states.get(i - 1), next).orElseThrow(), next));
    }
    return new WitnessPath(model, states.get(0), steps, probability);
  }

  private static ProvenValue product(List<Rational> factors) {
    WideFloat product =
        factors.stream().map(WideFloat::of).reduce(WideFloat::multiply).orElseThrow();
    return ProvenValue.around(product, 8.0 * factors.size() * WideFloat.ROUNDING);
  }
}
