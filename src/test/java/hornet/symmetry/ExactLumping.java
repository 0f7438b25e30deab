package hornet.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Property;
import hornet.model.Reward;
import hornet.model.State;
import hornet.testing.Models;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Holds the chain of representatives against the reference engine's chain of all states. */
final class ExactLumping {
  final StateSpace whole;
  final ModelSymmetry symmetry;

  /** For each state of the whole chain. */
  private final List<State> representatives;

  ExactLumping(Model model) {
    whole = Models.explore(model);
    symmetry = ModelSymmetry.of(model);
    representatives =
        IntStream.range(0, whole.size())
            .mapToObj(whole::state)
            .map(symmetry::representative)
            .toList();
  }

  /** Returns the number of orbits. */
  int check(Engine engine) {
    StateSpace quotient =
        engine.explore(whole.model(), ExplorationOptions.defaults().withSymmetry(symmetry));
    Map<State, Integer> numbers = new HashMap<>();
    IntStream.range(0, quotient.size()).forEach(orbit -> numbers.put(quotient.state(orbit), orbit));
    assertThat(Sets.symmetricDifference(numbers.keySet(), Set.copyOf(representatives))).isEmpty();
    assertThat(numbers.size()).isEqualTo(quotient.size());
    int[] orbits = representatives.stream().mapToInt(numbers::get).toArray();
    Map<Integer, Rational> start = new HashMap<>();
    whole
        .chain()
        .start()
        .probabilities()
        .forEach((s, p) -> start.merge(orbits[s], p, Rational::add));
    assertThat(quotient.chain().start().probabilities()).isEqualTo(start);
    agree(
        orbits, s -> row(whole.chain(), s, t -> orbits[t]), o -> row(quotient.chain(), o, t -> t));
    for (Property property : whole.model().properties()) {
      for (Expr condition : property.query().conditions()) {
        agree(orbits, whole.satisfying(condition)::get, quotient.satisfying(condition)::get);
      }
      for (Reward reward : property.query().rewards()) {
        RewardStructure all = whole.rewards(reward);
        RewardStructure kept = quotient.rewards(reward);
        agree(orbits, all.inState()::get, kept.inState()::get);
        agree(orbits, all.byFiring()::get, kept.byFiring()::get);
      }
    }
    return quotient.size();
  }

  private static <T> void agree(int[] orbits, IntFunction<T> ofState, IntFunction<T> ofOrbit) {
    assertThat(Arrays.stream(orbits).mapToObj(ofOrbit).toList())
        .isEqualTo(IntStream.range(0, orbits.length).mapToObj(ofState).toList());
  }

  private static Map<Integer, Rational> row(MarkovChain chain, int state, IntUnaryOperator block) {
    Map<Integer, Rational> row = new HashMap<>();
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      row.merge(block.applyAsInt(chain.target(edge)), chain.rate(edge), Rational::add);
    }
    return row;
  }
}
