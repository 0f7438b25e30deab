package hornet.engine.fast.firing;

import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.state.TokensOfOneNet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Files each transition under one place that it needs, so that a state with few marked places costs
 * little in a net with many transitions. It is the place that the fewest others need.
 */
final class TransitionIndex {
  private final int[][] byPlace;
  private final BitSet needingNothing = new BitSet();
  private final BitSet candidates = new BitSet();

  TransitionIndex(CompiledTransition[] rules, int places) {
    int[] users = new int[places];
    Arrays.stream(rules)
        .flatMapToInt(rule -> Arrays.stream(rule.inputPlaces))
        .forEach(place -> users[place]++);
    List<IntArrayList> filed = Stream.generate(IntArrayList::new).limit(places).toList();
    for (CompiledTransition rule : rules) {
      Arrays.stream(rule.inputPlaces)
          .reduce((a, b) -> users[b] < users[a] ? b : a)
          .ifPresentOrElse(
              place -> filed.get(place).add(rule.index), () -> needingNothing.set(rule.index));
    }
    byPlace = filed.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  /** The transitions that may be enabled, in a set that holds until the next call. */
  BitSet candidates(MutableState state) {
    candidates.clear();
    candidates.or(needingNothing);
    List<TokensOfOneNet> piles = state.piles();
    for (int i = 0; i < piles.size(); i++) {
      for (int rule : byPlace[piles.get(i).place.index()]) {
        candidates.set(rule);
      }
    }
    return candidates;
  }
}
