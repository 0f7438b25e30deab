package hornet.symmetry;

import hornet.base.Multiset;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import hornet.model.SystemPlace;
import hornet.symmetry.group.Hashing;
import hornet.symmetry.group.PermutationGroup;
import hornet.symmetry.structure.ObjectName;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;

/** What a {@link JointRenaming} has worked out about one net. */
public final class NetProfile {
  private static final int MAX_IMAGES = 64;

  final Net net;

  /** Whether renaming a state may change a token of this net, and not only move it. */
  final boolean isRenamed;

  /** A hash of the net. */
  final long fingerprint;

  /** A hash of what the net has in common with its images. */
  final long signature;

  /** For each of its places the point, negative if it has none, and a hash that renaming keeps. */
  final int[] placePoints;

  final long[] placeColours;

  /** The points that decide its image, each with a hash of what it is to the net. */
  final Int2LongLinkedOpenHashMap roles = new Int2LongLinkedOpenHashMap();

  private final boolean isConstant;
  private final RenamedThings things;
  private final Int2IntOpenHashMap placeAt = new Int2IntOpenHashMap();
  private final Map<IntList, NetProfile> images = new HashMap<>();
  private final Map<SystemPlace, Optional<MarkRenaming>> ownRenamings = new HashMap<>();

  NetProfile(Net net, RenamedThings things, PermutationGroup group) {
    this.net = net;
    this.things = things;
    isRenamed = things.point(net.kind()) >= 0;
    isConstant = things.point(net) >= 0;
    fingerprint =
        Hashing.of(Hashing.of(net.kind().name()), hash((s, name) -> Hashing.of(name), false));
    ToLongBiFunction<ObjectName.Sort, String> colours =
        (sort, name) -> point(sort, name) < 0 ? Hashing.of(name) : group.orbitOf(point(sort, name));
    placePoints = net.places().stream().mapToInt(p -> point(ObjectName.Sort.PLACE, p)).toArray();
    placeColours =
        net.places().stream()
            .mapToLong(p -> colours.applyAsLong(ObjectName.Sort.PLACE, p))
            .toArray();
    IntStream.range(0, placePoints.length).forEach(place -> placeAt.put(placePoints[place], place));
    if (isRenamed) {
      int point = things.point(isConstant ? net : net.kind());
      roles.put(point, 1);
      signature = Hashing.of(group.orbitOf(point), isConstant ? 0 : hash(colours, true));
    } else {
      signature = fingerprint;
    }
  }

  public Net net() {
    return net;
  }

  /** Whether its {@link #roles} tell it from all its images. */
  boolean isToldByRoles() {
    return isConstant;
  }

  Optional<MarkRenaming> ownRenaming(SystemPlace place, TokenSymmetries symmetries) {
    return ownRenamings.computeIfAbsent(place, unused -> symmetries.of(place, net));
  }

  NetProfile image(int[] permutation, Function<Net, NetProfile> profiles) {
    IntList key = new IntArrayList(roles.size());
    roles.keySet().forEach(point -> key.add(permutation[point]));
    if (images.size() == MAX_IMAGES) {
      images.clear();
    }
    return images.computeIfAbsent(key, unused -> profiles.apply(things.image(net, permutation)));
  }

  /** The marks of one of its tokens, as they lie in its image. */
  int[] rename(int[] marks, int[] permutation, NetProfile image) {
    int[] renamed = new int[marks.length];
    for (int place = 0; place < marks.length; place++) {
      if (marks[place] > 0) {
        int target =
            placePoints[place] < 0
                ? Collections.binarySearch(image.net.places(), net.places().get(place))
                : image.placeAt.get(permutation[placePoints[place]]);
        renamed[target] = marks[place];
      }
    }
    return renamed;
  }

  private int point(ObjectName.Sort sort, String name) {
    return isRenamed ? things.point(net.kind(), sort, name) : -1;
  }

  /** Hashes the net from the colours of its names, and perhaps notes the role of each in it. */
  private long hash(ToLongBiFunction<ObjectName.Sort, String> colours, boolean notesRoles) {
    long hash = 0;
    for (Part part : parts()) {
      long own = part.numbers;
      for (Occurrence name : part.names) {
        own += Hashing.of(name.role, colours.applyAsLong(name.sort, name.text));
      }
      for (Occurrence name : part.names) {
        if (notesRoles && point(name.sort, name.text) >= 0) {
          roles.addTo(point(name.sort, name.text), Hashing.of(own, name.role));
        }
      }
      hash += Hashing.of(own, 0);
    }
    return hash;
  }

  private record Occurrence(ObjectName.Sort sort, String text, long role) {}

  /** A transition, or the places and ends. */
  private record Part(long numbers, List<Occurrence> names) {}

  private List<Part> parts() {
    List<Occurrence> places = new ArrayList<>();
    net.places().forEach(name -> places.add(new Occurrence(ObjectName.Sort.PLACE, name, 0)));
    net.source().ifPresent(name -> places.add(new Occurrence(ObjectName.Sort.PLACE, name, 1)));
    net.sink().ifPresent(name -> places.add(new Occurrence(ObjectName.Sort.PLACE, name, 2)));
    List<Part> parts = new ArrayList<>(List.of(new Part(0, places)));
    for (ObjectTransition t : net.transitions()) {
      List<Occurrence> names = new ArrayList<>();
      names.add(new Occurrence(ObjectName.Sort.TRANSITION, t.name(), 3));
      t.channel().ifPresent(name -> names.add(new Occurrence(ObjectName.Sort.CHANNEL, name, 4)));
      List<Multiset<String>> sides = List.of(t.pre(), t.post(), t.unless());
      for (int side = 0; side < sides.size(); side++) {
        long role = side;
        sides
            .get(side)
            .forEach(
                (name, n) ->
                    names.add(new Occurrence(ObjectName.Sort.PLACE, name, Hashing.of(role, n))));
      }
      long rate = Hashing.of(t.rate().hashCode(), Double.doubleToLongBits(t.rate().doubleValue()));
      parts.add(new Part(Hashing.of(rate, Hashing.of(t.servers(), t.priority())), names));
    }
    return parts;
  }
}
