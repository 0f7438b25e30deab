package hornet.model;

import hornet.base.Rational;
import java.util.List;
import java.util.Optional;

/**
 * A question about the chain, from its initial state. A horizon is not negative. It counts steps in
 * discrete time, where it must be whole, and time otherwise.
 */
public sealed interface Query {
  /** The conditions on states that it names. */
  default List<Expr> conditions() {
    return List.of();
  }

  /** How far it looks, if not for ever. */
  default Optional<Rational> horizon() {
    return Optional.empty();
  }

  /** Whether it asks about the bounded chain itself, and so has no cut. */
  default boolean isAboutTruncation() {
    return conditions().stream().anyMatch(Expr::isBareTruncated);
  }

  /** A query about a reward structure. */
  sealed interface OnReward extends Query {
    Reward reward();
  }

  /** {@code P=? [stay U<=k goal]}; {@code F goal} is {@code true U goal}. */
  record Until(Expr stay, Expr goal, @Override Optional<Rational> horizon) implements Query {
    @Override
    public List<Expr> conditions() {
      return List.of(stay, goal);
    }
  }

  /** {@code P=? [G<=k condition]}. */
  record Always(Expr condition, @Override Optional<Rational> horizon) implements Query {
    @Override
    public List<Expr> conditions() {
      return List.of(condition);
    }
  }

  /** {@code S=? [condition]}. */
  record LongRun(Expr condition) implements Query {
    @Override
    public List<Expr> conditions() {
      return List.of(condition);
    }
  }

  /** {@code R=? [I=instant]}, which sees state rewards only. */
  record InstantReward(Reward reward, Rational instant) implements OnReward {
    @Override
    public Optional<Rational> horizon() {
      return Optional.of(instant);
    }
  }

  /** {@code R=? [C<=end]}. */
  record CumulativeReward(Reward reward, Rational end) implements OnReward {
    @Override
    public Optional<Rational> horizon() {
      return Optional.of(end);
    }
  }

  /** {@code R=? [F goal]}. */
  record ReachReward(Reward reward, Expr goal) implements OnReward {
    @Override
    public List<Expr> conditions() {
      return List.of(goal);
    }
  }

  /** {@code R=? [S]}. */
  record LongRunReward(Reward reward) implements OnReward {}
}
