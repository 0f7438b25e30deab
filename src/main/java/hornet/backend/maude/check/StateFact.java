package hornet.backend.maude.check;

import hornet.backend.maude.theory.MaudeNames;
import hornet.base.Rational;
import hornet.chain.RewardStructure;
import hornet.engine.StateSpace;
import hornet.model.Definition;
import hornet.model.Model;
import hornet.model.Reward;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * Something that the theory says of each state, beside its successors.
 *
 * @param operator the theory's operator that tells it
 * @param subject the label or reward that this is applied to
 * @param expected what Maude should print, for each of the engine's states
 */
record StateFact(String operator, String subject, IntFunction<String> expected) {
  /** Throws the engine's error if a label or reward has no value in some state. */
  static List<StateFact> all(StateSpace space, MaudeNames names) {
    Model model = space.model();
    List<StateFact> facts = new ArrayList<>();
    facts.add(label("is-deadlock", space::isDeadlock));
    facts.add(label("is-truncated", state -> state == space.truncated().orElse(-1)));
    for (Definition label : model.labels()) {
      BitSet holds = space.satisfying(label.body());
      facts.add(label(names.of(label), holds::get));
    }
    for (Reward reward : model.rewards()) {
      RewardStructure rewards = space.rewards(reward);
      facts.add(amount("state-reward", names.of(reward), rewards.inState()::get));
      if (model.isEarnedByFirings(reward)) { // asking has Maude work out the firings once more
        facts.add(amount("reward-rate", names.of(reward), rewards.byFiring()::get));
      }
    }
    return facts;
  }

  private static StateFact label(String name, IntPredicate holds) {
    return new StateFact("label", name, state -> Boolean.toString(holds.test(state)));
  }

  private static StateFact amount(String operator, String reward, IntFunction<Rational> amount) {
    return new StateFact(operator, reward, state -> amount.apply(state).toString());
  }

  String title() {
    return operator + " " + subject;
  }
}
