package hornet.flat;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.engine.StateSpace;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fires a flat net in every state of the engine's chain, and holds it to that chain exactly. */
final class SameChain {
  private record Firing(FlatTransition transition, Rational rate, State successor) {}

  private SameChain() {}

  static void check(Flattening flattening, StateSpace space) {
    FlatNet net = flattening.net();
    assertThat(net.state(net.initialMarking())).isEqualTo(space.state(0));
    Map<Integer, Multiset<FlatPlace>> markings = new HashMap<>();
    Map<Integer, List<Firing>> firings = new HashMap<>();
    for (int state = 0; state < space.size(); state++) {
      if (!space.state(state).isTruncated()) {
        Multiset<FlatPlace> marking = net.marking(space.state(state));
        marking.forEach((place, n) -> assertThat(n).isLessThanOrEqualTo(net.capacity(place)));
        markings.put(state, marking);
        firings.put(state, fire(net, marking));
        checkRow(space, state, firings.get(state));
      }
    }
    for (Expr condition : conditions(space.model())) {
      FlatCondition flat = flattening.condition(condition);
      BitSet expected = space.satisfying(condition);
      markings.forEach(
          (state, marking) ->
              assertThat(FlatConditions.holdsIn(flat, marking))
                  .as("the condition at %s in %s", condition.position(), marking)
                  .isEqualTo(expected.get(state)));
    }
    for (Reward reward : space.model().rewards()) {
      FlatTerm flat = flattening.stateReward(reward);
      RewardStructure expected = space.rewards(reward);
      markings.forEach(
          (state, marking) -> {
            assertThat(FlatTerms.valueIn(flat, marking))
                .as(reward.name())
                .isEqualTo(expected.inState().get(state));
            assertThat(earned(reward, firings.get(state)))
                .as(reward.name())
                .isEqualTo(expected.byFiring().get(state));
          });
    }
  }

  private static List<Firing> fire(FlatNet net, Multiset<FlatPlace> marking) {
    List<Firing> firings = new ArrayList<>();
    for (FlatTransition t : net.transitions()) {
      if (marking.covers(t.input()) && FlatConditions.holdsIn(t.enabling(), marking)) {
        Rational rate = FlatTerms.valueIn(t.rate().term(), marking);
        assertThat(rate.signum()).isPositive();
        State next =
            t.cuts() ? State.TRUNCATED : net.state(marking.minus(t.input()).plus(t.output()));
        firings.add(new Firing(t, rate, next));
      }
    }
    return firings;
  }

  private static void checkRow(StateSpace space, int state, List<Firing> firings) {
    MarkovChain chain = space.chain();
    Map<State, Rational> expected = new HashMap<>();
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      expected.put(space.state(chain.target(edge)), chain.rate(edge));
    }
    Map<State, Rational> row = new HashMap<>();
    firings.forEach(firing -> row.merge(firing.successor, firing.rate, Rational::add));
    assertThat(row).as("the row of %s", space.state(state)).isEqualTo(expected);
  }

  private static Rational earned(Reward reward, List<Firing> firings) {
    return firings.stream()
        .map(
            f ->
                f.rate.multiply(
                    FlatTerms.value(
                        f.transition.earnings().getOrDefault(reward.name(), FlatTerm.ZERO))))
        .reduce(Rational.ZERO, Rational::add);
  }

  private static List<Expr> conditions(Model model) {
    List<Expr> conditions = new ArrayList<>(model.labels().stream().map(Definition::body).toList());
    model.properties().forEach(property -> conditions.addAll(property.query().conditions()));
    return conditions;
  }
}
