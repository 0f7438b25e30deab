package hornet.simulation;

import hornet.base.ProgressListener;
import java.util.List;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Plays some consecutive runs on several threads. Neither result nor error depends on how many. */
final class ParallelRuns {
  private static final int RUNS_AT_A_TIME = 16;

  private final Experiment experiment;
  private final Supplier<TimedRun> runs;
  private final ProgressListener progress;
  private final int first;
  private final int end;
  private final AtomicLong next;
  private final ConcurrentNavigableMap<Integer, RuntimeException> failures =
      new ConcurrentSkipListMap<>();

  ParallelRuns(
      Experiment experiment,
      Supplier<TimedRun> runs,
      int first,
      int end,
      ProgressListener progress) {
    this.experiment = experiment;
    this.runs = runs;
    this.progress = progress;
    this.first = first;
    this.end = end;
    this.next = new AtomicLong(first);
  }

  List<SampleTally> play(int threads) {
    int workers = Math.min(threads, 1 + (end - first) / RUNS_AT_A_TIME);
    List<SampleTally> total =
        IntStream.range(0, workers)
            .parallel()
            .mapToObj(worker -> work())
            .reduce(ParallelRuns::plus)
            .orElseThrow();
    if (!failures.isEmpty()) {
      throw failures.firstEntry().getValue();
    }
    return total;
  }

  /** A share that was begun is played to its own first failure, so the earliest of all is found. */
  private List<SampleTally> work() {
    TimedRun run = runs.get();
    List<SampleTally.Builder> tallies =
        experiment.quantities().stream().map(SampleTally.Builder::new).toList();
    Runnable player = experiment.attach(run, tallies);
    while (failures.isEmpty()) {
      long from = next.getAndAdd(RUNS_AT_A_TIME);
      if (from >= end) {
        break;
      }
      playShare((int) from, (int) Math.min(end, from + RUNS_AT_A_TIME), run, player);
      progress.report("simulating", from - first, "runs");
    }
    return tallies.stream().map(SampleTally.Builder::build).toList();
  }

  private void playShare(int from, int to, TimedRun run, Runnable player) {
    try {
      for (int number = from; number < to; number++) {
        run.start(number);
        player.run();
      }
    } catch (RuntimeException e) {
      failures.put(from, e);
    }
  }

  private static List<SampleTally> plus(List<SampleTally> a, List<SampleTally> b) {
    return IntStream.range(0, a.size()).mapToObj(i -> a.get(i).plus(b.get(i))).toList();
  }
}
