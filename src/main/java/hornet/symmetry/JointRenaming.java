package hornet.symmetry;

import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetLegend;
import hornet.model.SystemPlace;
import hornet.symmetry.group.CanonicalImages;
import hornet.symmetry.group.Hashing;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Renames a whole state at once: its system places, and the names in all its net-tokens alike. It
 * belongs to one thread.
 *
 * <p>The state is summed up in a vector with a hash for each point, and the renaming is the one
 * that makes this vector canonical. The vector may not tell all: two tokens that look alike may
 * have swapped their marks. Then the renamings that keep the vector are tried on the state itself.
 */
public final class JointRenaming {
  /** The most images of a state to try, among those with one vector. */
  static final int MAX_TIES = 1000;

  private static final int MAX_PROFILES = 1 << 14;

  private final RenamedThings things;
  private final CanonicalImages images;
  private final TokenSymmetries own;
  private final Map<Net, NetProfile> profiles = new HashMap<>();
  private final long[] values;
  private final LongOpenHashSet looks = new LongOpenHashSet();
  private final int[] chosen;
  private boolean metTooManyTies;

  JointRenaming(RenamedThings things, CanonicalImages images, TokenSymmetries own) {
    this.things = things;
    this.images = images;
    this.own = own;
    values = new long[things.all().size()];
    chosen = IntStream.range(0, values.length).toArray();
  }

  public NetProfile profile(Net net) {
    if (profiles.size() == MAX_PROFILES) {
      profiles.clear();
    }
    return profiles.computeIfAbsent(net, unused -> new NetProfile(net, things, images.group()));
  }

  /** The marks must be those that the token's own {@link MarkRenaming} keeps, if it has one. */
  public TokenProfile profile(SystemPlace place, NetProfile net, int[] marks) {
    return new TokenProfile(
        place, net, marks, net.isRenamed ? net.ownRenaming(place, own) : Optional.empty());
  }

  /**
   * Chooses the renaming for a state that has so many distinct tokens, each so many times.
   *
   * @return false if the state is the representative of its orbit already
   */
  public boolean choose(TokenProfile[] tokens, int[] counts, int size) {
    return choose(tokens, counts, size, MAX_TIES);
  }

  boolean choose(TokenProfile[] tokens, int[] counts, int size, int maxTies) {
    Arrays.fill(values, 0);
    boolean tellsAll = true;
    looks.clear();
    for (int i = 0; i < size; i++) {
      TokenProfile token = tokens[i];
      long look = token.signature * counts[i];
      values[token.place().index()] += look;
      if (token.isRenamed()) {
        look = Hashing.of(look, where(images.group().orbitOf(token.place().index()), size));
        tellsAll &= looks.add(look) && token.isShownWhole;
        for (int k = 0; k < token.points.length; k++) {
          values[token.points[k]] += Hashing.of(look, token.shown[k]);
        }
      }
    }
    boolean changes = images.canonicalise(values, chosen);
    if (!tellsAll) {
      breakTies(permutation -> fingerprint(tokens, counts, size, permutation), maxTies);
    }
    return changes || !tellsAll;
  }

  /** The index of the place to which the chosen renaming moves the tokens of a place. */
  public int target(int place) {
    return chosen[place];
  }

  /** The net into which the chosen renaming turns a token's net. */
  public NetProfile net(TokenProfile token) {
    return token.isRenamed() ? token.net().image(chosen, this::profile) : token.net();
  }

  /** The token's marks in that net, before its own {@link MarkRenaming} is applied again. */
  public int[] marks(TokenProfile token, NetProfile image) {
    return token.isRenamed() ? token.net().rename(token.marks(), chosen, image) : token.marks();
  }

  /** Of the images that have the canonical vector, chooses the one with the least fingerprint. */
  private void breakTies(ToLongFunction<int[]> fingerprint, int maxTies) {
    List<int[]> generators = images.stabiliser(values);
    if (generators.isEmpty()) {
      return;
    }
    List<int[]> tied = new ArrayList<>(List.of(chosen.clone()));
    long least = fingerprint.applyAsLong(chosen);
    LongSet seen = LongOpenHashSet.of(least);
    for (int next = 0; next < tied.size() && tied.size() <= maxTies; next++) {
      for (int[] generator : generators) {
        int[] known = tied.get(next);
        int[] other = new int[known.length];
        Arrays.setAll(other, point -> generator[known[point]]);
        long hash = fingerprint.applyAsLong(other);
        if (seen.add(hash)) {
          tied.add(other);
        }
        if (hash < least) {
          least = hash;
          System.arraycopy(other, 0, chosen, 0, other.length);
        }
      }
    }
    metTooManyTies |= tied.size() > maxTies;
  }

  private long fingerprint(TokenProfile[] tokens, int[] counts, int size, int[] permutation) {
    long hash = 0;
    for (int i = 0; i < size; i++) {
      TokenProfile token = tokens[i];
      SystemPlace place = (SystemPlace) things.all().get(permutation[token.place().index()]);
      long content = token.signature;
      if (token.isRenamed()) {
        NetProfile net = token.net().image(permutation, this::profile);
        int[] marks = token.net().rename(token.marks(), permutation, net);
        content = net.fingerprint;
        for (int count :
            net.ownRenaming(place, own).map(r -> r.representative(marks)).orElse(marks)) {
          content = Hashing.of(content, count);
        }
      }
      hash += Hashing.of(Hashing.of(content, where(place.index(), size)), counts[i]);
    }
    return hash;
  }

  /** A lone token on a place that stays is renamed alike on all such places. */
  private int where(int place, int tokens) {
    return tokens == 1 && !images.group().moves(place) ? -1 : place;
  }

  String describe(Model model) {
    NetLegend legend = new NetLegend(model);
    return images.describe(point -> things.name(point, legend));
  }

  /** Why some orbits have kept several states, if that has happened. */
  Optional<String> shortfall() {
    return Optional.of(
            "some orbits keep several states, as one would take over %d images of a state"
                .formatted(MAX_TIES))
        .filter(reason -> metTooManyTies);
  }
}
