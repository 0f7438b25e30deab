package hornet.engine.reference;

import hornet.engine.Event;
import hornet.engine.Firing;
import hornet.engine.RandomWalker;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.rule.FiringRule;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.TermEvaluator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Walks by listing every firing of the current state and drawing one. */
final class ReferenceWalker implements RandomWalker {
  private final Model model;
  private final FiringRule rule;
  private final TermEvaluator evaluator = new TermEvaluator();
  private final State initial;
  private State state;
  private @Nullable List<Firing> firings;
  private @Nullable Event lastEvent;

  ReferenceWalker(Model model) {
    this.model = model;
    this.rule = new FiringRule(model);
    this.initial = model.initialState();
    this.state = initial;
  }

  @Override
  public void restart() {
    state = initial;
    firings = null;
  }

  @Override
  public boolean isAbsorbed() {
    return firings().isEmpty();
  }

  @Override
  public boolean isTruncated() {
    return state.isTruncated();
  }

  @Override
  public double exitRate() {
    return firings().stream().mapToDouble(firing -> firing.rate().doubleValue()).sum();
  }

  @Override
  public void step(RandomGenerator random) {
    double left = random.nextDouble() * exitRate();
    for (Firing firing : firings()) {
      state = firing.successor();
      lastEvent = firing.event();
      left -= firing.rate().doubleValue();
      if (left < 0) {
        break;
      }
    }
    firings = null;
  }

  @Override
  public Event lastEvent() {
    return Objects.requireNonNull(lastEvent, "no step was taken");
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public BooleanSupplier watch(Expr condition) {
    return () -> here(() -> evaluator.holdsIn(condition, state, isAbsorbed()));
  }

  @Override
  public DoubleSupplier watchState(Reward reward) {
    return () -> here(() -> evaluator.earnedIn(reward, state, isAbsorbed())).doubleValue();
  }

  @Override
  public DoubleSupplier watchFiring(Reward reward) {
    return () -> here(() -> rule.earned(reward, lastEvent())).doubleValue();
  }

  private List<Firing> firings() {
    if (firings == null) {
      firings = here(() -> rule.firings(state));
    }
    return firings;
  }

  private <T> T here(Supplier<T> computation) {
    return ExamplePaths.explaining(model, () -> List.of(state), computation);
  }
}
