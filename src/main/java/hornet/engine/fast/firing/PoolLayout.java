package hornet.engine.fast.firing;

import hornet.engine.fast.firing.ChannelDemand.Channel;
import hornet.engine.fast.net.NetShape;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.PlaceSet;
import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.rule.PooledMark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How an event pools marks, which no rate affects. A pool is one array over the places of all the
 * nets that are picked or synchronised with, whatever their kind. It starts with those of the first
 * input, and ends with a part of its own for each taken token that fires.
 */
public final class PoolLayout {
  private final Map<PooledMark, Integer> numbers = new LinkedHashMap<>();
  private final List<int[]> placesOfInput = new ArrayList<>();
  private final List<ObjectStep[]> offers = new ArrayList<>();

  /** The taken tokens that fire: the position of each one's take, and where its marks start. */
  private final int[] takes;

  private final int[] starts;
  private int size;

  /** The places of each input, then the channel and the shape of each demand. */
  static Object[] key(ArcAddend[] inputs, ChannelDemand[] demands) {
    Object[] key = new Object[inputs.length + 2 * demands.length];
    int next = 0;
    for (ArcAddend input : inputs) {
      key[next++] = input.net.shape.places;
    }
    for (ChannelDemand demand : demands) {
      key[next++] = demand.channel();
      key[next++] = demand.net().shape;
    }
    return key;
  }

  PoolLayout(Object[] key) {
    int inputs = 0;
    for (; inputs < key.length && key[inputs] instanceof PlaceSet places; inputs++) {
      placesOfInput.add(include(places));
    }
    for (int next = inputs; next < key.length; next += 2) {
      if (((Channel) key[next]).take() == Channel.IN_POOL) {
        include(((NetShape) key[next + 1]).places);
      }
    }
    size = numbers.size();
    Map<Integer, Integer> startOfTake = new LinkedHashMap<>();
    for (int next = inputs; next < key.length; next += 2) {
      NetShape shape = (NetShape) key[next + 1];
      Channel channel = (Channel) key[next];
      int[] places;
      if (channel.take() == Channel.IN_POOL) {
        places = placesOf(shape.places);
      } else {
        int start = startOfTake.computeIfAbsent(channel.take(), unused -> size);
        size = Math.max(size, start + shape.places());
        places = IntStream.range(start, start + shape.places()).toArray();
      }
      offers.add(shape.steps(Optional.of(channel.name()), name -> places[shape.place(name)]));
    }
    takes = startOfTake.keySet().stream().mapToInt(Integer::intValue).toArray();
    starts = startOfTake.values().stream().mapToInt(Integer::intValue).toArray();
  }

  private int[] include(PlaceSet places) {
    return places.marks.stream()
        .mapToInt(place -> numbers.computeIfAbsent(place, unused -> numbers.size()))
        .toArray();
  }

  /** The length of a pool. */
  public int size() {
    return size;
  }

  /** Whether a taken token fires. */
  public boolean hasOwnParts() {
    return takes.length > 0;
  }

  /** What a mark on each of the pool's shared places is. */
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

  /** The frame with each taken token that fires as the pool has it. */
  Object[] frameAfter(Object[] frame, int[] pool) {
    Object[] after = frame.clone();
    for (int i = 0; i < takes.length; i++) {
      EqualTokens token = (EqualTokens) frame[takes[i]];
      after[takes[i]] =
          token.with(Arrays.copyOfRange(pool, starts[i], starts[i] + token.marks.length), 1);
    }
    return after;
  }

  /**
   * The marks of a pick, which may be null for none, and of the frame's taken tokens that fire.
   * Nobody may write to the result.
   */
  public int[] pool(@Nullable TokenSelection pick, Object[] frame) {
    if (pick != null
        && pick.rest() == null
        && pick.times() == 1
        && pick.token().marks.length == size) {
      return pick.token().marks;
    }
    if (takes.length == 1 && starts[0] == 0) {
      return ((EqualTokens) frame[takes[0]]).marks;
    }
    int[] pool = new int[size];
    for (int i = 0; i < takes.length; i++) {
      int[] marks = ((EqualTokens) frame[takes[i]]).marks;
      System.arraycopy(marks, 0, pool, starts[i], marks.length);
    }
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
