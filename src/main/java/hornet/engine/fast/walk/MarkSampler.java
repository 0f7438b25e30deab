package hornet.engine.fast.walk;

import hornet.engine.fast.firing.EnabledPick;
import hornet.engine.fast.firing.MarkDestinations;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.rule.Combinatorics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Samples the sharing out of marks, at a cost that hardly grows with their number. */
final class MarkSampler {
  /** With more new net-tokens than this, and fewer marks, each mark chooses its net-token. */
  private static final int MAX_DEALT_TO = 1 << 10;

  private MarkSampler() {}

  /** The net-tokens that a match makes. They take their share one after another. */
  static List<EqualTokens> share(EnabledPick match, RandomGenerator random) {
    List<EqualTokens> outputs = match.uncontested();
    if (!match.splits()) {
      return outputs;
    }
    MarkDestinations destinations = match.produced.destinations;
    long tokens = 0;
    for (int place : destinations.contested) {
      tokens = Math.max(tokens, destinations.takers(place));
    }
    if (tokens > MAX_DEALT_TO) {
      long marks =
          Arrays.stream(destinations.contested).mapToLong(place -> match.pool[place]).sum();
      Combinatorics.requireListable(Math.min(marks, tokens));
      if (marks < tokens) {
        return scatter(match, outputs, random);
      }
    }
    int[] left = match.pool.clone();
    long[] takers = new long[left.length];
    for (int place : destinations.contested) {
      takers[place] = destinations.takers(place);
    }
    List<EqualTokens> made = new ArrayList<>();
    for (int output = 0; output < outputs.size(); output++) {
      EqualTokens bare = outputs.get(output);
      int copies = bare.count;
      for (; copies > 0 && anyFor(output, destinations, left); copies--) {
        made.add(bare.with(takeShare(bare.marks, output, destinations, left, takers, random), 1));
      }
      if (copies > 0) {
        made.add(bare.with(bare.marks, copies));
      }
    }
    return made;
  }

  private static List<EqualTokens> scatter(
      EnabledPick match, List<EqualTokens> outputs, RandomGenerator random) {
    record Taker(int output, long copy) {}
    MarkDestinations destinations = match.produced.destinations;
    Map<Taker, EqualTokens> chosen = new LinkedHashMap<>();
    for (int place : destinations.contested) {
      for (int mark = 0; mark < match.pool[place]; mark++) {
        long rank = random.nextLong(destinations.takers(place));
        int output = 0;
        for (;
            destinations.local(output, place) < 0 || rank >= outputs.get(output).count;
            output++) {
          rank -= destinations.local(output, place) < 0 ? 0 : outputs.get(output).count;
        }
        EqualTokens bare = outputs.get(output);
        chosen.computeIfAbsent(new Taker(output, rank), unused -> bare.with(bare.marks.clone(), 1))
            .marks[destinations.local(output, place)]++;
      }
    }
    chosen.keySet().forEach(taker -> outputs.get(taker.output).count--);
    return Stream.concat(chosen.values().stream(), outputs.stream().filter(bare -> bare.count > 0))
        .toList();
  }

  private static boolean anyFor(int output, MarkDestinations destinations, int[] left) {
    for (int place : destinations.contested) {
      if (left[place] > 0 && destinations.local(output, place) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static int[] takeShare(
      int[] bare,
      int output,
      MarkDestinations destinations,
      int[] left,
      long[] takers,
      RandomGenerator random) {
    int[] marks = bare.clone();
    for (int place : destinations.contested) {
      int local = destinations.local(output, place);
      if (local >= 0) {
        marks[local] = DiscreteSamplers.binomial(left[place], takers[place]--, random);
        left[place] -= marks[local];
      }
    }
    return marks;
  }
}
