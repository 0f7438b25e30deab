package hornet.engine.tangible;

import hornet.base.LimitException;
import hornet.engine.Event;
import hornet.engine.EventSequence;
import hornet.engine.RandomWalker;
import hornet.engine.diagnosis.VanishingTrap;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.model.Reward;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** A walk from tangible state to tangible state, made of an engine's single firings. */
public abstract class TangibleWalker implements RandomWalker {
  /** The most immediate firings that may follow each other. */
  public static final int MAX_IMMEDIATE_FIRINGS = 10_000_000;

  /** After this many immediate firings, and each time that they double, a trap is looked for. */
  private static final int FIRST_SUSPICION = 1 << 12;

  /** Looking at a state for a trap costs about as much as this many firings. */
  private static final int FIRINGS_PER_STATE = 64;

  private final Model model;
  private final List<Supplier<Event>> events = new ArrayList<>();
  private final List<DoubleSupplier> earnings = new ArrayList<>();
  private double[] earned = new double[0];
  private long firings;

  protected TangibleWalker(Model model) {
    this.model = model;
  }

  /** Returns to the model's initial state, be it vanishing or not. */
  protected abstract void reset();

  protected abstract boolean isVanishing();

  /** Chooses a firing in proportion to its rate or weight, and does not take it yet. */
  protected abstract Supplier<Event> draw(RandomGenerator random);

  /** Tells, whenever asked, what the firing that was drawn will earn. */
  protected abstract DoubleSupplier watchDrawn(Reward reward);

  /** Takes the firing that was drawn. */
  protected abstract void fire(RandomGenerator random);

  @Override
  public final void restart(RandomGenerator random) {
    reset();
    for (firings = 1; isVanishing(); firings++) {
      requireProgress();
      draw(random);
      fire(random);
    }
  }

  @Override
  public final void step(RandomGenerator random) {
    events.clear();
    Arrays.fill(earned, 0);
    firings = 0;
    do {
      requireProgress();
      Supplier<Event> event = draw(random);
      if (firings++ < EventSequence.MAX_KEPT) {
        events.add(event);
      }
      for (int i = 0; i < earned.length; i++) {
        earned[i] += earnings.get(i).getAsDouble();
      }
      fire(random);
    } while (isVanishing());
  }

  private void requireProgress() {
    if (firings >= FIRST_SUSPICION && Long.bitCount(firings) == 1) {
      VanishingTrap.check(model, state(), firings / FIRINGS_PER_STATE);
    }
    if (firings > MAX_IMMEDIATE_FIRINGS) {
      throw new LimitException(
          "a run reached no tangible state within the limit of "
              + MAX_IMMEDIATE_FIRINGS
              + " immediate firings in a row; it came to "
              + new NetLegend(model).state(state()));
    }
  }

  @Override
  public final EventSequence lastStep() {
    return new EventSequence(events.stream().map(Supplier::get).toList(), firings);
  }

  @Override
  public final DoubleSupplier watchFiring(Reward reward) {
    int index = earnings.size();
    earnings.add(watchDrawn(reward));
    earned = new double[earnings.size()];
    return () -> earned[index];
  }
}
