package hornet.engine.fast.net;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What nets that differ only in their rates have in common. {@link NetShapeTable} makes one of
 * each. Places and transitions are numbered in the order that {@link Net} gives them.
 */
public final class NetShape {
  /** Above 1, the rate of {@code fork}, {@code join} and {@code restart}. */
  public static final int FIRST_SERIAL = 2;

  private static final Rational[] SERIALS =
      IntStream.range(0, 256).mapToObj(i -> Rational.of(FIRST_SERIAL + i)).toArray(Rational[]::new);

  /** The net with serial numbers for rates. */
  public final Net skeleton;

  public final PlaceSet places;

  /** The transitions that differ from the one before in nothing but their rate. */
  private final BitSet twins = new BitSet(0);

  private @Nullable Map<String, int[]> transitionsByName;
  private @Nullable Map<String, Integer> placesByName;
  private @Nullable Map<String, ObjectStep[]> stepsByChannel;
  private ObjectStep @Nullable [] steps;
  private ObjectStep @Nullable [] autonomous;
  private @Nullable PresetTable presets;
  private int @Nullable [] entries;

  NetShape(Net skeleton, PlaceSet places) {
    this.skeleton = skeleton;
    this.places = places;
    List<ObjectTransition> all = skeleton.transitions();
    for (int i = 1; i < all.size(); i++) {
      twins.set(i, all.get(i).withRate(serial(i - 1)).equals(all.get(i - 1)));
    }
  }

  static Net skeletonOf(Net net) {
    List<ObjectTransition> numbered = new ArrayList<>(net.transitions().size());
    for (ObjectTransition transition : net.transitions()) {
      numbered.add(transition.withRate(serial(numbered.size())));
    }
    return net.withTransitions(numbered);
  }

  public static Rational serial(int index) {
    return index < SERIALS.length ? SERIALS[index] : Rational.of(FIRST_SERIAL + index);
  }

  /** A net of this shape whose rates are the serial numbers after so many. */
  public RatedNet probe(int skipped) {
    Rational[] serials = new Rational[transitions()];
    Arrays.setAll(serials, i -> serial(skipped + i));
    return new RatedNet(this, serials);
  }

  public boolean hasTwins() {
    return !twins.isEmpty();
  }

  boolean isTwin(int transition) {
    return twins.get(transition);
  }

  public int transitions() {
    return skeleton.transitions().size();
  }

  public int places() {
    return places.marks.size();
  }

  /** The number of the place, negative if there is none. */
  public int place(String name) {
    return Collections.binarySearch(skeleton.places(), name);
  }

  /** The number of the place that {@code marks(x, name)} means, negative if there is none. */
  public int resolve(String name) {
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
  public int[] named(String name) {
    if (transitionsByName == null) {
      transitionsByName = new HashMap<>();
    }
    int[] named = transitionsByName.get(name);
    if (named == null) {
      named = select(transition -> transition.name().equals(name));
      transitionsByName.put(name, named);
    }
    return named;
  }

  /** The numbers of the transitions that read the source; none if there is no source. */
  public int[] entries() {
    if (entries == null) {
      entries = select(t -> skeleton.source().filter(s -> t.pre().count(s) > 0).isPresent());
    }
    return entries;
  }

  /** Whether the marks hold a transition's preset and none of its inhibitors. */
  boolean enables(int[] marks, int transition) {
    if (steps == null) {
      steps = new ObjectStep[transitions()];
      Arrays.setAll(steps, i -> ObjectStep.of(i, skeleton.transitions().get(i), this::place));
    }
    return steps[transition].pre().areHeldBy(marks)
        && !steps[transition].unless().anyIsHeldBy(marks);
  }

  /** The transitions without a channel. */
  public ObjectStep[] autonomous() {
    if (autonomous == null) {
      autonomous = steps(Optional.empty(), this::place);
    }
    return autonomous;
  }

  /** The transitions on a channel. */
  public ObjectStep[] on(String channel) {
    if (stepsByChannel == null) {
      stepsByChannel = new HashMap<>();
    }
    return stepsByChannel.computeIfAbsent(channel, name -> steps(Optional.of(name), this::place));
  }

  /** A bit for each of the {@link #autonomous} steps that the marking enables. */
  public long[] enabledBy(int[] marks) {
    if (presets == null) {
      presets = new PresetTable(autonomous());
    }
    return presets.enabledBy(marks);
  }

  /** The transitions with just that channel, over the places as they are numbered there. */
  public ObjectStep[] steps(Optional<String> channel, ToIntFunction<String> numbering) {
    int[] selected = select(transition -> transition.channel().equals(channel));
    return Arrays.stream(selected)
        .mapToObj(i -> ObjectStep.of(i, skeleton.transitions().get(i), numbering))
        .toArray(ObjectStep[]::new);
  }

  private int[] select(Predicate<ObjectTransition> which) {
    return IntStream.range(0, transitions())
        .filter(i -> which.test(skeleton.transitions().get(i)))
        .toArray();
  }

  public int[] marks(Multiset<String> marking) {
    int[] marks = new int[places()];
    marking.forEach((place, count) -> marks[place(place)] = count);
    return marks;
  }

  public Multiset<String> marking(int[] marks) {
    Multiset.Builder<String> marking = Multiset.builder();
    for (int place = 0; place < marks.length; place++) {
      if (marks[place] > 0) {
        marking.add(skeleton.places().get(place), marks[place]);
      }
    }
    return marking.build();
  }
}
