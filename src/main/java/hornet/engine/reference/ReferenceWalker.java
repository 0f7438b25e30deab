package hornet.engine.reference;

import hornet.engine.Event;
import hornet.engine.Firing;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.rule.FiringRule;
import hornet.engine.tangible.TangibleWalker;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.TermEvaluator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Walks by listing every firing of the current state and drawing one. */
final class ReferenceWalker extends TangibleWalker {
  private final Model model;
  private final FiringRule rule;
  private final TermEvaluator evaluator = new TermEvaluator();
  private final State initial;
  private State state;
  private @Nullable List<Firing> firings;
  private int drawn;

  ReferenceWalker(Model model) {
    super(model);
    this.model = model;
    this.rule = new FiringRule(model);
    this.initial = model.initialState();
    this.state = initial;
  }

  @Override
  protected void reset() {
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
  protected boolean isVanishing() {
    return !isAbsorbed() && firings().get(0).event().priority() > 0;
  }

  @Override
  protected Supplier<Event> draw(RandomGenerator random) {
    double left = random.nextDouble() * exitRate();
    for (drawn = 0; drawn < firings().size() - 1; drawn++) {
      left -= firings().get(drawn).rate().doubleValue();
      if (left < 0) {
        break;
      }
    }
    return firings().get(drawn)::event;
  }

  @Override
  protected void fire(RandomGenerator random) {
    state = firings().get(drawn).successor();
    firings = null;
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
  protected DoubleSupplier watchDrawn(Reward reward) {
    return () -> here(() -> rule.earned(reward, state, firings().get(drawn).event())).doubleValue();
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
