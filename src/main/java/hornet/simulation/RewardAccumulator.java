package hornet.simulation;

import hornet.model.Reward;
import java.util.function.DoubleSupplier;

/** What a run has earned of one reward. */
final class RewardAccumulator {
  private final TimedRun run;
  private final DoubleSupplier inState;
  private final DoubleSupplier byFiring;
  private double onEntering;
  private double perUnit;
  private double enteredAt;

  RewardAccumulator(TimedRun run, Reward reward) {
    this.run = run;
    this.inState = run.walker().watchState(reward);
    this.byFiring = run.walker().watchFiring(reward);
  }

  /** Must be called once in each state of the run, the initial one included. */
  void enter() {
    onEntering = run.steps() == 0 ? 0 : until(run.enteredAt()) + byFiring.getAsDouble();
    enteredAt = run.enteredAt();
    perUnit = inState.getAsDouble();
  }

  /** The total at a time when the run is in its current state. */
  double until(double time) {
    return onEntering + perUnit * (time - enteredAt);
  }
}
