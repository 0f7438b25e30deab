package hornet.engine.fast.net;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The presets of some steps, as one table of arcs. Which steps a marking enables is as good as
 * random, so one pass without branches beats asking each step in turn.
 */
final class PresetTable {
  private final int steps;
  private final int[] places;
  private final int[] weights;
  private final int[] stepOfArc;

  /** By word of 64 steps: where its arcs end. */
  private final int[] ends;

  /** The steps that take more than their preset to be enabled. */
  private final int[] conditional;

  private final ObjectStep[] all;

  PresetTable(ObjectStep[] all) {
    this.all = all;
    steps = all.length;
    conditional =
        IntStream.range(0, steps)
            .filter(i -> all[i].unless().places.length > 0 || all[i].servers() == 0)
            .toArray();
    places = new int[Arrays.stream(all).mapToInt(step -> step.pre().places.length).sum()];
    weights = new int[places.length];
    stepOfArc = new int[places.length];
    ends = new int[(steps + Long.SIZE - 1) / Long.SIZE];
    int next = 0;
    for (int step = 0; step < steps; step++) {
      PlaceWeights pre = all[step].pre();
      System.arraycopy(pre.places, 0, places, next, pre.places.length);
      System.arraycopy(pre.weights, 0, weights, next, pre.places.length);
      Arrays.fill(stepOfArc, next, next + pre.places.length, step);
      next += pre.places.length;
      ends[step / Long.SIZE] = next;
    }
  }

  /** A bit for each step that the marking enables. */
  long[] enabledBy(int[] marks) {
    long[] enabled = new long[ends.length];
    int arc = 0;
    for (int word = 0; word < ends.length; word++) {
      long disabled = 0;
      for (int end = ends[word]; arc < end; arc++) {
        long isShort = ((long) marks[places[arc]] - weights[arc]) >>> (Long.SIZE - 1);
        disabled |= isShort << stepOfArc[arc];
      }
      enabled[word] = ~disabled & (word == ends.length - 1 ? -1L >>> -steps : -1L);
    }
    for (int step : conditional) {
      if (all[step].busyServers(marks) == 0) {
        enabled[step / Long.SIZE] &= ~(1L << step);
      }
    }
    return enabled;
  }
}
