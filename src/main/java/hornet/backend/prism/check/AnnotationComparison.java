package hornet.backend.prism.check;

import hornet.backend.prism.properties.PrismProperties;
import hornet.backend.verification.ChainDifference;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.Verdict;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.chain.TimeDomain;
import hornet.engine.StateSpace;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Compares the labels and rewards of each state, once the two chains are known to be equal. */
final class AnnotationComparison {
  private final StateSpace space;
  private final ExportedChain exported;
  private final int[] numberInPrism;
  private final Tolerance tolerance;

  /** The tolerance holds for rewards. */
  AnnotationComparison(
      StateSpace space,
      IntFunction<String> valuationOf,
      ExportedChain exported,
      Tolerance tolerance) {
    this.tolerance = tolerance;
    this.space = space;
    this.exported = exported;
    Map<String, Integer> numbers = new HashMap<>();
    exported.valuations().forEach(valuation -> numbers.put(valuation, numbers.size()));
    this.numberInPrism =
        IntStream.range(0, space.size())
            .map(state -> Objects.requireNonNull(numbers.get(valuationOf.apply(state))))
            .toArray();
  }

  Verdict verdict(PrismProperties properties) {
    Verdict verdict = Verdict.agrees(properties.labels().size(), "label", "");
    for (PrismProperties.Label label : properties.labels()) {
      verdict = verdict.and(() -> label(label));
    }
    verdict = verdict.and(() -> Verdict.agrees(properties.rewards().size(), "reward", ""));
    for (PrismProperties.Structure structure : properties.rewards()) {
      verdict = verdict.and(() -> rewards(structure, properties));
    }
    return verdict;
  }

  private Verdict label(PrismProperties.Label label) {
    BitSet ours = space.satisfying(label.condition());
    BitSet theirs = exported.label(label.identifier());
    return compare(
        "the label \"" + label.identifier() + '"',
        ours::get,
        state -> theirs.get(numberInPrism[state]),
        Boolean::equals);
  }

  private Verdict rewards(PrismProperties.Structure structure, PrismProperties properties) {
    String stem = ExportedChain.rewardStem(structure, properties);
    String name = "reward \"" + structure.identifier() + '"';
    RewardStructure ours = space.rewards(structure.reward());
    double[] inState = exported.stateRewards(stem);
    List<ExportedChain.Range> byFiring = exported.transitionRewards(stem);
    IntFunction<Double> expected = state -> expectedByFiring(ours, state, properties.time());
    IntFunction<Double> found =
        state -> byFiring.get(numberInPrism[state]).nearestTo(expected.apply(state));
    return this.<Double>compare(
            "the state " + name,
            state -> ours.inState().get(state).doubleValue(),
            state -> inState[numberInPrism[state]],
            tolerance::accepts)
        .and(() -> compare("the expected transition " + name, expected, found, tolerance::accepts));
  }

  private double expectedByFiring(RewardStructure rewards, int state, TimeDomain time) {
    MarkovChain chain = space.chain();
    Rational flow = rewards.byFiring().get(state);
    boolean isPerStep = time == TimeDomain.DISCRETE && !chain.hasEmptyRow(state);
    return (isPerStep ? flow.divide(chain.exitRate(state)) : flow).doubleValue();
  }

  private <T> Verdict compare(
      String what, IntFunction<T> ours, IntFunction<T> theirs, BiPredicate<T, T> areEqual) {
    for (int state = 0; state < numberInPrism.length; state++) {
      T own = ours.apply(state);
      T other = theirs.apply(state);
      if (!areEqual.test(own, other)) {
        return new ChainDifference(space, state)
            .add("the engine has " + own + ", the tool " + other)
            .verdict(what + " differs in a state");
      }
    }
    return Verdict.agrees("");
  }
}
