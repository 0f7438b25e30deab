package hornet.engine.fast.net;

import hornet.base.LimitException;
import hornet.base.Multiset;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;

/** Weights on a few numbered places: one side of an object transition, or its net effect. */
public final class PlaceWeights {
  public final int[] places;
  public final int[] weights;

  private PlaceWeights(int[] places, int[] weights) {
    this.places = places;
    this.weights = weights;
  }

  static PlaceWeights of(Multiset<String> sum, ToIntFunction<String> numbering) {
    return difference(sum, Multiset.<String>empty(), numbering);
  }

  /** The weights of one sum less those of the other, where that is not zero. */
  static PlaceWeights difference(
      Multiset<String> plus, Multiset<String> minus, ToIntFunction<String> numbering) {
    IntArrayList places = new IntArrayList();
    IntArrayList weights = new IntArrayList();
    Set<String> named = new TreeSet<>(plus.support());
    named.addAll(minus.support());
    for (String place : named) {
      if (plus.count(place) != minus.count(place)) {
        places.add(numbering.applyAsInt(place));
        weights.add(plus.count(place) - minus.count(place));
      }
    }
    return new PlaceWeights(places.toIntArray(), weights.toIntArray());
  }

  public boolean areHeldBy(int[] marks) {
    for (int i = 0; i < places.length; i++) {
      if (marks[places[i]] < weights[i]) {
        return false;
      }
    }
    return true;
  }

  boolean anyIsHeldBy(int[] marks) {
    for (int i = 0; i < places.length; i++) {
      if (marks[places[i]] >= weights[i]) {
        return true;
      }
    }
    return false;
  }

  /** How often the marks hold these weights, counting no further than the limit. */
  public int timesHeldBy(int[] marks, int limit) {
    int times = limit;
    for (int i = 0; i < places.length; i++) {
      times = Math.min(times, marks[places[i]] / weights[i]);
    }
    return times;
  }

  /** Adds them so many times, or takes them if that is negative. */
  public void addTo(int[] marks, int times) {
    for (int i = 0; i < places.length; i++) {
      marks[places[i]] = count(marks[places[i]] + (long) times * weights[i]);
    }
  }

  /** Raises the marks to a multiple of the weights where they are lower. */
  public void raise(long[] marks, int times) {
    for (int i = 0; i < places.length; i++) {
      marks[places[i]] = Math.max(marks[places[i]], (long) times * weights[i]);
    }
  }

  /** A number of tokens or marks, within the limit that {@link Multiset} has. */
  public static int count(long number) {
    if (number > Integer.MAX_VALUE) {
      throw new LimitException(
          "a count of tokens or marks passes the limit of " + Integer.MAX_VALUE);
    }
    return (int) number;
  }
}
