package hornet.engine.fast.firing;

import hornet.engine.fast.net.NetShape;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.PlaceSet;
import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.rule.PooledMark;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How an event pools marks, which no rate affects. A pool is one array over the places of all the
 * nets that are picked or synchronised with, whatever their kind. It starts with those of the first
 * input.
 */
public final class PoolLayout {
  private final Map<PooledMark, Integer> numbers = new LinkedHashMap<>();
  private final List<int[]> placesOfInput = new ArrayList<>();
  private final List<ObjectStep[]> offers = new ArrayList<>();

  /** The places of each input, then the channel and the shape of each demand. */
  static Object[] key(ArcAddend[] inputs, ChannelDemand[] demands) {
    Object[] key = new Object[inputs.length + 2 * demands.length];
    int next = 0;
    for (ArcAddend input : inputs) {
      key[next++] = input.net().shape.places;
    }
    for (ChannelDemand demand : demands) {
      key[next++] = demand.channel();
      key[next++] = demand.net().shape;
    }
    return key;
  }

  PoolLayout(Object[] key) {
    int next = 0;
    while (next < key.length && key[next] instanceof PlaceSet places) {
      placesOfInput.add(include(places));
      next++;
    }
    for (; next < key.length; next += 2) {
      offers.add(offers((String) key[next], (NetShape) key[next + 1]));
    }
  }

  private int[] include(PlaceSet places) {
    return places.marks.stream()
        .mapToInt(place -> numbers.computeIfAbsent(place, unused -> numbers.size()))
        .toArray();
  }

  private ObjectStep[] offers(String channel, NetShape shape) {
    int[] places = include(shape.places);
    return shape.steps(Optional.of(channel), name -> places[shape.place(name)]);
  }

  /** The length of a pool. */
  public int size() {
    return numbers.size();
  }

  /** What a mark on each of the pool's places is. */
  List<PooledMark> marks() {
    return List.copyOf(numbers.keySet());
  }

  /** Where each of an input's places lies in the pool. */
  public int[] placesOfInput(int input) {
    return placesOfInput.get(input);
  }

  /** Where each of some places lies in the pool, or -1. */
  int[] placesOf(PlaceSet places) {
    return places.marks.stream().mapToInt(place -> numbers.getOrDefault(place, -1)).toArray();
  }

  /** The transitions that could meet a demand, over the pool's places. */
  public ObjectStep[] offers(int demand) {
    return offers.get(demand);
  }

  /** The marks of a pick, which may be null for none. Nobody may write to the result. */
  public int[] pool(@Nullable TokenSelection pick) {
    if (pick != null
        && pick.rest() == null
        && pick.times() == 1
        && pick.token().marks.length == size()) {
      return pick.token().marks;
    }
    int[] pool = new int[size()];
    for (TokenSelection part = pick; part != null; part = part.rest()) {
      int[] places = placesOfInput(part.input());
      int[] marks = part.token().marks;
      for (int i = 0; i < marks.length; i++) {
        pool[places[i]] = PlaceWeights.count(pool[places[i]] + (long) part.times() * marks[i]);
      }
    }
    return pool;
  }
}
