package hornet.engine.fast.packing;

import hornet.engine.fast.net.NetShape;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.RatedNet;
import hornet.model.Net;
import hornet.model.SystemPlace;
import hornet.symmetry.JointRenaming;
import hornet.symmetry.MarkRenaming;
import hornet.symmetry.ModelSymmetry;
import hornet.symmetry.NetProfile;
import hornet.symmetry.TokenProfile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies a {@link ModelSymmetry} to packed net-tokens, and remembers what it made of them. */
final class OrbitTokens {
  private static final int CACHED = 1 << 12;

  /**
   * What is known of the tokens of one slot.
   *
   * @param disturbing by transition, the autonomous steps after which a token may need renaming
   */
  private record Slot(
      int number,
      int places,
      @Nullable MarkRenaming renaming,
      @Nullable JointRenaming solitary,
      BitSet disturbing,
      @Nullable NetProfile profile) {}

  private final ModelSymmetry symmetry;
  private final @Nullable JointRenaming joint;
  private final List<SystemPlace> places;
  private final NetTable nets;
  private final TokenCodec codec;
  private final Function<Net, RatedNet> splitter;

  private final @Nullable Slot[] slots = new Slot[CACHED];
  private final Map<NetProfile, Integer> netNumbers = new HashMap<>();

  /** By shape and place: whether some rates could give its tokens a renaming of their own. */
  private final Map<NetShape, Map<SystemPlace, Boolean>> mayRename = new WeakHashMap<>();

  /** By the number of one of the first tokens, and by place: what it is on that place. */
  private final List<@Nullable PackedToken @Nullable []> moved =
      new ArrayList<>(Collections.nCopies(CACHED, null));

  // By entry of the state that is being renamed.
  private TokenProfile[] profiles = new TokenProfile[0];
  private PackedToken[] images = new PackedToken[0];
  private int[] imageCounts = new int[0];

  /** An image's slot in the upper half, and its entry in the lower: numbers sort fastest. */
  private long[] order = new long[0];

  OrbitTokens(
      ModelSymmetry symmetry,
      List<SystemPlace> places,
      NetTable nets,
      TokenCodec codec,
      Function<Net, RatedNet> splitter) {
    this.symmetry = symmetry;
    this.joint = symmetry.joint().orElse(null);
    this.places = places;
    this.nets = nets;
    this.codec = codec;
    this.splitter = splitter;
  }

  /** The token that is kept for all that this one can be renamed to on its own. */
  PackedToken kept(PackedToken token) {
    PackedToken kept = token.kept;
    if (kept == null) {
      kept = withKeptMarks(token);
      JointRenaming solitary = slot(token.slot).solitary;
      if (solitary != null) {
        NetProfile net = solitary.profile(nets.net(token.slot / places.size()).toNet());
        TokenProfile[] alone = {profile(kept, net, solitary)};
        kept = solitary.choose(alone, new int[] {1}, 1) ? renamed(alone[0], solitary) : kept;
      }
      token.kept = kept;
    }
    return kept;
  }

  private PackedToken withKeptMarks(PackedToken token) {
    Slot slot = slot(token.slot);
    if (slot.renaming == null) {
      return token;
    }
    int[] marks = codec.marks(token, slot.places);
    int[] renamed = slot.renaming.representative(marks);
    return renamed == marks ? token : codec.pack(token.slot, renamed);
  }

  /** The same for a token that a kept one has become by an autonomous step. */
  PackedToken kept(PackedToken token, ObjectStep step) {
    return slot(token.slot).disturbing.get(step.index()) ? kept(token) : token;
  }

  /** Whether a representative is still one after that step of one of its tokens. */
  boolean ignores(PackedToken token, ObjectStep step) {
    return joint == null && !slot(token.slot).disturbing.get(step.index());
  }

  boolean renamesStates() {
    return joint != null;
  }

  /** Replaces the entries of a state by those of its representative, in ascending order. */
  void rename(PackedToken[] tokens, int[] counts, int size) {
    JointRenaming renaming = Objects.requireNonNull(joint);
    if (profiles.length < size) {
      profiles = new TokenProfile[tokens.length];
      images = new PackedToken[tokens.length];
      imageCounts = new int[tokens.length];
      order = new long[tokens.length];
    }
    for (int i = 0; i < size; i++) {
      profiles[i] = profile(tokens[i], renaming);
    }
    if (!renaming.choose(profiles, counts, size)) {
      return;
    }
    for (int i = 0; i < size; i++) {
      images[i] = image(tokens[i], profiles[i], renaming);
      imageCounts[i] = counts[i];
      order[i] = ((long) images[i].slot << Integer.SIZE) | i;
    }
    Arrays.sort(order, 0, size);
    for (int i = 0; i < size; i++) {
      PackedToken image = images[(int) order[i]];
      int to = i;
      for (; to > 0 && tokens[to - 1].order(image) > 0; to--) {
        tokens[to] = tokens[to - 1];
        counts[to] = counts[to - 1];
      }
      tokens[to] = image;
      counts[to] = imageCounts[(int) order[i]];
    }
  }

  private PackedToken image(PackedToken token, TokenProfile profile, JointRenaming renaming) {
    if (profile.isRenamed()) {
      return renamed(profile, renaming);
    }
    int from = profile.place().index();
    int to = renaming.target(from);
    if (from == to) {
      return token;
    }
    if (token.number >= moved.size()) {
      return moved(token, from, to);
    }
    @Nullable PackedToken[] known = moved.get(token.number);
    if (known == null) {
      known = new PackedToken[places.size()];
      moved.set(token.number, known);
    }
    PackedToken image = known[to];
    if (image == null) {
      image = moved(token, from, to);
      known[to] = image;
    }
    return image;
  }

  private PackedToken moved(PackedToken token, int from, int to) {
    return kept(codec.of(token.slot - from + to, token.marking));
  }

  private PackedToken renamed(TokenProfile token, JointRenaming renaming) {
    NetProfile net = renaming.net(token);
    if (netNumbers.size() == CACHED) {
      netNumbers.clear();
    }
    int number = netNumbers.computeIfAbsent(net, n -> nets.number(splitter.apply(n.net())));
    int slot = StateCodec.slot(number, renaming.target(token.place().index()), places.size());
    return withKeptMarks(codec.pack(slot, renaming.marks(token, net)));
  }

  private TokenProfile profile(PackedToken token, JointRenaming renaming) {
    TokenProfile profile = token.profile;
    if (profile == null) {
      profile = profile(token, Objects.requireNonNull(slot(token.slot).profile), renaming);
      token.profile = profile;
    }
    return profile;
  }

  private TokenProfile profile(PackedToken token, NetProfile net, JointRenaming renaming) {
    int[] marks = codec.marks(token, net.net().places().size());
    return renaming.profile(places.get(token.slot % places.size()), net, marks);
  }

  private Slot slot(int number) {
    Slot slot = slots[number % CACHED];
    if (slot == null || slot.number != number) {
      slot = study(number, places.get(number % places.size()), nets.net(number / places.size()));
      slots[number % CACHED] = slot;
    }
    return slot;
  }

  private Slot study(int number, SystemPlace place, RatedNet net) {
    boolean isRenamed =
        mayRename
            .computeIfAbsent(net.shape, shape -> new HashMap<>())
            .computeIfAbsent(place, unused -> symmetry.mayRenameWithin(place, net.toNet()));
    MarkRenaming renaming = isRenamed ? symmetry.within(place, net.toNet()).orElse(null) : null;
    BitSet disturbing = new BitSet(0);
    JointRenaming solitary = symmetry.solitary(place.kind()).orElse(null);
    if (solitary != null) {
      disturbing.set(0, net.size());
    } else if (renaming != null) {
      for (ObjectStep step : net.shape.autonomous()) {
        int[] change = new int[net.shape.places()];
        step.change().addTo(change, 1);
        disturbing.set(step.index(), !renaming.isUndisturbedBy(change));
      }
    }
    NetProfile profile = joint == null ? null : joint.profile(net.toNet());
    return new Slot(number, net.shape.places(), renaming, solitary, disturbing, profile);
  }
}
