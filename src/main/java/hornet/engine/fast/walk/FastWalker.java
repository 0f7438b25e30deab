package hornet.engine.fast.walk;

import hornet.engine.Event;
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
import hornet.engine.tangible.TangibleWalker;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.UndefinedException;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Walks by changing one state in place. It numbers nothing and its caches are bounded, so memory
 * stays flat; and no order depends on a cache, so neither does a run on those before it.
 */
public final class FastWalker extends TangibleWalker implements EnabledChoices.Taker {
  private record DrawnStep(TokensOfOneNet pile, EqualTokens token, ObjectStep step)
      implements Supplier<Event> {
    @Override
    public Event get() {
      return pile.event(step);
    }
  }

  private final CompiledModel model;
  private final MutableState state;
  private final List<EqualTokens> initial;
  private final EnabledChoices choices;
  private boolean areListed;
  private boolean isTruncated;

  // The firing that was drawn: of a system transition, or else of an object transition.
  private @Nullable EnabledPick drawnPick;
  private @Nullable DrawnStep drawnStep;

  public FastWalker(Model source) {
    super(source);
    model = new CompiledModel(source, FiringObserver.NONE);
    state = model.state;
    initial = model.initialTokens();
    choices = new EnabledChoices(model);
  }

  @Override
  protected void reset() {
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
  protected boolean isVanishing() {
    return model.hasImmediateEvents && !isTruncated && choices().areImmediate();
  }

  @Override
  protected Supplier<Event> draw(RandomGenerator random) {
    choices().draw(random, this);
    return drawnPick != null ? drawnPick.event::toEvent : Objects.requireNonNull(drawnStep);
  }

  @Override
  public void take(EnabledPick match) {
    drawnPick = match;
  }

  @Override
  public void take(TokensOfOneNet pile, EqualTokens token, ObjectStep step) {
    drawnPick = null;
    drawnStep = new DrawnStep(pile, token, step);
  }

  @Override
  protected void fire(RandomGenerator random) {
    try {
      if (drawnPick != null) {
        fire(drawnPick, MarkSampler.share(drawnPick, random));
      } else {
        fire(Objects.requireNonNull(drawnStep));
      }
      areListed = false;
    } catch (FiringException e) {
      throw explained(e);
    }
  }

  private void fire(EnabledPick match, List<EqualTokens> made) {
    isTruncated = !model.bounds.admit(match, made);
    if (!isTruncated) {
      for (TokenSelection part = match.pick; part != null; part = part.rest()) {
        state.remove(part.token(), part.times());
      }
      for (EqualTokens taken : match.taken.tokens) {
        state.remove(taken, 1);
      }
      made.forEach(state::add);
    }
  }

  private void fire(DrawnStep drawn) {
    isTruncated = !model.bounds.admit(drawn.pile, drawn.token, drawn.step);
    if (!isTruncated) {
      drawn.pile.remove(drawn.token, 1);
      drawn.pile.add(drawn.token.with(drawn.step.fire(drawn.token.marks), 1));
    }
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
  protected DoubleSupplier watchDrawn(Reward reward) {
    @Nullable CompiledTerm[] earnings = model.earnings(reward);
    return () -> {
      SynchronisedSteps moves = drawnPick == null ? null : drawnPick.event;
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
