package hornet.engine.fast;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What nets that differ only in their rates have in common. {@link Shapes} makes one of each.
 * Places and transitions are numbered in the order that {@link Net} gives them.
 */
final class Shape {
  /** The net with rate 0 throughout, but for twins: see {@link #skeletonOf}. */
  final Net skeleton;

  private @Nullable Map<String, int[]> transitionsByName;
  private @Nullable Map<String, Integer> placesByName;
  private Step @Nullable [] autonomous;

  Shape(Net skeleton) {
    this.skeleton = skeleton;
  }

  /** Twins, transitions that differ in nothing but their rate, get the rates 0, 1, 2 and so on. */
  static Net skeletonOf(Net net) {
    List<ObjectTransition> bare = new ArrayList<>(net.transitions().size());
    ObjectTransition previous = null;
    for (ObjectTransition transition : net.transitions()) {
      previous =
          previous != null && transition.withRate(previous.rate()).equals(previous)
              ? transition.withRate(previous.rate().add(Rational.ONE))
              : transition.withRate(Rational.ZERO);
      bare.add(previous);
    }
    return net.withTransitions(bare);
  }

  boolean hasTwins() {
    return skeleton.transitions().stream().anyMatch(t -> t.rate().signum() != 0);
  }

  /** Whether the transition differs from the one before it in nothing but its rate. */
  boolean isTwin(int transition) {
    return skeleton.transitions().get(transition).rate().signum() != 0;
  }

  int places() {
    return skeleton.places().size();
  }

  /** The number of the place, negative if there is none. */
  int place(String name) {
    return Collections.binarySearch(skeleton.places(), name);
  }

  /** The number of the place that {@code marks(x, name)} means, negative if there is none. */
  int resolve(String name) {
    if (placesByName == null) {
      placesByName = new HashMap<>();
    }
    Integer place = placesByName.get(name);
    if (place == null) {
      place = skeleton.resolve(name).map(this::place).orElse(-1);
      placesByName.put(name, place);
    }
    return place;
  }

  /** The numbers of the transitions of that name. */
  int[] named(String name) {
    if (transitionsByName == null) {
      transitionsByName = new HashMap<>();
    }
    int[] named = transitionsByName.get(name);
    if (named == null) {
      List<ObjectTransition> all = skeleton.transitions();
      named = IntStream.range(0, all.size()).filter(i -> all.get(i).name().equals(name)).toArray();
      transitionsByName.put(name, named);
    }
    return named;
  }

  /** The transitions without a channel. */
  Step[] autonomous() {
    if (autonomous == null) {
      List<ObjectTransition> all = skeleton.transitions();
      autonomous =
          IntStream.range(0, all.size())
              .filter(i -> all.get(i).channel().isEmpty())
              .mapToObj(i -> Step.of(i, all.get(i), this::place))
              .toArray(Step[]::new);
    }
    return autonomous;
  }

  int[] marks(Multiset<String> marking) {
    int[] marks = new int[places()];
    marking.forEach((place, count) -> marks[place(place)] = count);
    return marks;
  }

  Multiset<String> marking(int[] marks) {
    Multiset.Builder<String> marking = Multiset.builder();
    for (int place = 0; place < marks.length; place++) {
      if (marks[place] > 0) {
        marking.add(skeleton.places().get(place), marks[place]);
      }
    }
    return marking.build();
  }
}
