package hornet.simulation;

import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.chain.TimeDomain;
import hornet.engine.RandomWalker;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.SplittableRandom;

/**
 * A walk with a clock. The current state is held from {@link #enteredAt} up to, but not including,
 * {@link #leavesAt}; in discrete time that is one unit, so both time modes read alike.
 */
public final class TimedRun {
  private static final int REPORT_EVERY = 1 << 14;

  private final RandomWalker walker;
  private final TimeDomain time;
  private final long seed;
  private final ProgressListener progress;
  private SplittableRandom random = new SplittableRandom(0);
  private long steps;
  private double enteredAt;
  private double leavesAt;

  TimedRun(RandomWalker walker, TimeDomain time, long seed, ProgressListener progress) {
    this.walker = walker;
    this.time = time;
    this.seed = seed;
    this.progress = progress;
  }

  /** Begins the run of this number, which the seed and the number alone decide. */
  void start(int number) {
    random = new SplittableRandom(HashCommon.murmurHash3(HashCommon.murmurHash3(seed) + number));
    walker.restart(random);
    steps = 0;
    enter(0);
  }

  /** Takes the next step, of which there must be one. */
  public void advance() {
    walker.step(random);
    if (++steps % REPORT_EVERY == 0) {
      progress.report("simulating", steps, "steps");
    }
    enter(leavesAt);
  }

  public RandomWalker walker() {
    return walker;
  }

  TimeDomain time() {
    return time;
  }

  public long steps() {
    return steps;
  }

  public double enteredAt() {
    return enteredAt;
  }

  /** Infinite in an absorbing state. */
  public double leavesAt() {
    return leavesAt;
  }

  private void enter(double now) {
    enteredAt = now;
    if (walker.isAbsorbed()) {
      leavesAt = Double.POSITIVE_INFINITY;
    } else {
      leavesAt = now + (time == TimeDomain.DISCRETE ? 1 : sojourn());
    }
  }

  private double sojourn() {
    double rate = walker.exitRate();
    if (rate < Double.MIN_NORMAL || Double.isInfinite(rate)) {
      throw new LimitException("a state's exit rate lies outside the range of doubles");
    }
    return -StrictMath.log(1 - random.nextDouble()) / rate;
  }
}
