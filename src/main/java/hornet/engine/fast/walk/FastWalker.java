package hornet.engine.fast.walk;

import hornet.engine.Event;
import hornet.engine.RandomWalker;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.fast.firing.CompiledModel;
import hornet.engine.fast.firing.EnabledPick;
import hornet.engine.fast.firing.SynchronisedSteps;
import hornet.engine.fast.firing.TokenSelection;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.engine.fast.term.CompiledTerm;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.FiringObserver;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.UndefinedException;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Walks by changing one configuration in place. It numbers nothing and its caches are bounded, so
 * memory stays flat; and no order depends on a cache, so neither does a run on those before it.
 */
public final class FastWalker implements RandomWalker, EnabledChoices.Taker {
  private final CompiledModel model;
  private final MutableState state;
  private final List<EqualTokens> initial;
  private final EnabledChoices choices;
  private boolean areListed;
  private boolean isTruncated;

  // The last step: an event of a system transition, or else a pile's object transition.
  private @Nullable SynchronisedSteps lastMoves;
  private @Nullable TokensOfOneNet lastPile;
  private @Nullable ObjectStep lastStep;

  public FastWalker(Model source) {
    model = new CompiledModel(source, FiringObserver.NONE);
    state = model.state;
    initial = model.initialTokens();
    choices = new EnabledChoices(model);
    restart();
  }

  @Override
  public void restart() {
    state.clear();
    for (EqualTokens token : initial) {
      state.add(token.with(token.marks, token.count));
    }
    areListed = false;
    isTruncated = false;
  }

  @Override
  public boolean isAbsorbed() {
    return isTruncated || choices().isEmpty();
  }

  @Override
  public boolean isTruncated() {
    return isTruncated;
  }

  @Override
  public double exitRate() {
    return isTruncated ? 0 : choices().exitRate();
  }

  @Override
  public void step(RandomGenerator random) {
    try {
      choices().draw(random, this);
      areListed = false;
    } catch (FiringException e) {
      throw explained(e);
    }
  }

  @Override
  public void take(EnabledPick match, RandomGenerator random) {
    lastMoves = match.event;
    List<EqualTokens> made = MarkSampler.share(match, random);
    isTruncated = !model.bounds.admit(match.event, made);
    if (!isTruncated) {
      for (TokenSelection part = match.pick; part != null; part = part.rest()) {
        state.remove(part.token(), part.times());
      }
      made.forEach(state::add);
    }
  }

  @Override
  public void take(TokensOfOneNet pile, EqualTokens token, ObjectStep step) {
    lastMoves = null;
    lastPile = pile;
    lastStep = step;
    isTruncated = !model.bounds.admit(pile, token, step);
    if (!isTruncated) {
      pile.remove(token, 1);
      pile.add(token.with(step.fire(token.marks), 1));
    }
  }

  @Override
  public Event lastEvent() {
    if (lastMoves != null) {
      return lastMoves.toEvent();
    }
    return Objects.requireNonNull(lastPile, "no step was taken")
        .event(Objects.requireNonNull(lastStep));
  }

  @Override
  public State state() {
    return isTruncated ? State.TRUNCATED : state.toState();
  }

  @Override
  public BooleanSupplier watch(Expr condition) {
    CompiledTerm term = model.onState(condition, this::isAbsorbed);
    boolean inTruncated = condition.isBareTruncated();
    CompiledTerm explaining = explaining(term);
    return () -> isTruncated ? inTruncated : explaining.holds(CompiledTerm.NO_VARIABLES);
  }

  @Override
  public DoubleSupplier watchState(Reward reward) {
    if (reward.inState().isEmpty()) {
      return () -> 0;
    }
    CompiledTerm amount = explaining(model.onState(reward.inState().get(), this::isAbsorbed));
    return () -> isTruncated ? 0 : amount.number(CompiledTerm.NO_VARIABLES).doubleValue();
  }

  @Override
  public DoubleSupplier watchFiring(Reward reward) {
    @Nullable CompiledTerm[] earnings = model.earnings(reward);
    return () -> {
      SynchronisedSteps moves = lastMoves;
      CompiledTerm earning = moves == null ? null : earnings[moves.instance.rule.index];
      return moves == null || earning == null
          ? 0
          : explaining(earning).number(moves.instance.frame).doubleValue();
    };
  }

  private EnabledChoices choices() {
    if (!areListed) {
      try {
        choices.list();
      } catch (FiringException e) {
        throw explained(e);
      }
      areListed = true;
    }
    return choices;
  }

  private CompiledTerm explaining(CompiledTerm term) {
    return frame -> {
      try {
        return term.value(frame);
      } catch (FiringException | UndefinedException e) {
        throw explained(e);
      }
    };
  }

  private RuntimeException explained(RuntimeException error) {
    return ExamplePaths.explaining(
        model.source,
        () -> List.of(state()),
        () -> {
          throw error;
        });
  }
}
