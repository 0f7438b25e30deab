package hornet.symmetry.structure;

import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Property;
import hornet.model.Query;
import hornet.model.Reward;
import java.util.List;
import java.util.stream.Stream;

/**
 * Conditions and rewards that a symmetry must keep, each on its own.
 *
 * @param subject whose they are, as {@code the query 'name'}
 */
public record Observation(String subject, List<Expr> conditions, List<Reward> rewards) {
  public Observation {
    conditions = List.copyOf(conditions);
    rewards = List.copyOf(rewards);
  }

  public static Observation of(Property property) {
    Query query = property.query();
    return new Observation(
        "the query '" + property.name() + "'", query.conditions(), query.rewards());
  }

  public static Observation of(Definition label) {
    return new Observation("the label '" + label.name() + "'", List.of(label.body()), List.of());
  }

  public static Observation of(Reward reward) {
    return new Observation("the reward '" + reward.name() + "'", List.of(), List.of(reward));
  }

  /** Those that are evaluated in states. */
  List<Expr> terms() {
    return Stream.concat(conditions.stream(), rewards.stream().flatMap(r -> r.inState().stream()))
        .toList();
  }
}
