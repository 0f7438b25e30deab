package hornet.simulation;

import java.util.List;

/** What to measure on each run of a batch. */
interface Experiment {
  /** What is measured; a quantity may come several times, for several times on the clock. */
  List<MeasuredQuantity> quantities();

  /** Prepares one thread. The result plays the run from its start, and adds to each tally once. */
  Runnable attach(TimedRun run, List<SampleTally.Builder> tallies);
}
