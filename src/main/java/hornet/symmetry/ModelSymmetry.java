package hornet.symmetry;

import hornet.base.Multiset;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.symmetry.structure.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The symmetries of a model and its properties, as the choice of one state from each orbit. A
 * {@link MarkRenaming} works inside one net-token and leaves all else alone; a {@link
 * JointRenaming} works on a whole state, or on one token with its net. Both map firings to firings
 * of the same rate, priority and reward, and keep the bounds and all that the properties observe.
 * So a chain in which each successor is replaced by its representative is a lumping of the model's,
 * and has the same answers. A representative need not itself be reachable, since a symmetry need
 * not fix the start.
 *
 * <p>It learns of nets as it meets them, and so belongs to one exploration at a time.
 */
public final class ModelSymmetry {
  /** Following one path is worth more effort than exploring. */
  private static final int MAX_TIES_ON_A_PATH = 200_000;

  private final Model model;
  private final Optional<TokenSymmetries> own;
  private final Map<Kind, JointRenaming> solitary;
  private final Optional<JointRenaming> joint;

  /** What broke a symmetry, or kept the search from finding any. */
  private final Optional<String> remark;

  ModelSymmetry(
      Model model,
      Optional<TokenSymmetries> own,
      Map<Kind, JointRenaming> solitary,
      Optional<JointRenaming> joint,
      Optional<String> remark) {
    this.model = model;
    this.own = own;
    this.solitary = solitary;
    this.joint = joint;
    this.remark = remark;
  }

  /** Keeps what the model's properties observe, and so is right only for those. */
  public static ModelSymmetry of(Model model) {
    return SymmetryDetection.of(model, model.properties().stream().map(Observation::of).toList());
  }

  /** The same, but of a model without properties it keeps every label and reward. */
  public static ModelSymmetry forExport(Model model) {
    Stream<Observation> all =
        Stream.concat(
            model.labels().stream().map(Observation::of),
            model.rewards().stream().map(Observation::of));
    return model.properties().isEmpty() ? SymmetryDetection.of(model, all.toList()) : of(model);
  }

  /** False if no token of a net that differs from this one only in its rates has any renaming. */
  public boolean mayRenameWithin(SystemPlace place, Net net) {
    return own.isPresent() && own.get().mayRename(place, net);
  }

  /** The renamings of the marks of each token of the net on the place, if there are any. */
  public Optional<MarkRenaming> within(SystemPlace place, Net net) {
    return own.flatMap(symmetries -> symmetries.of(place, net));
  }

  /** For a kind whose tokens never meet: it is applied to each as if that were the whole state. */
  public Optional<JointRenaming> solitary(Kind kind) {
    return Optional.ofNullable(solitary.get(kind));
  }

  /** It comes after the renamings within tokens, and they are applied once more after it. */
  public Optional<JointRenaming> joint() {
    return joint;
  }

  public State representative(State state) {
    return representative(state, JointRenaming.MAX_TIES);
  }

  /** A state that is equal for two states of one orbit, even where representatives may differ. */
  public State orbit(State state) {
    return representative(state, MAX_TIES_ON_A_PATH);
  }

  private State representative(State state, int maxTies) {
    if (state.isTruncated()) {
      return state;
    }
    Multiset<NetToken> tokens = state.tokens().map(token -> representative(token, maxTies));
    return State.of(joint.map(renaming -> renamed(tokens, renaming, maxTies)).orElse(tokens));
  }

  private NetToken representative(NetToken token, int maxTies) {
    NetToken kept = token(token.place(), token.net(), marks(token));
    return solitary(token.net().kind())
        .map(renaming -> renamed(Multiset.of(kept), renaming, maxTies).support().get(0))
        .orElse(kept);
  }

  private Multiset<NetToken> renamed(Multiset<NetToken> tokens, JointRenaming joint, int maxTies) {
    TokenProfile[] profiles =
        tokens.support().stream()
            .map(token -> joint.profile(token.place(), joint.profile(token.net()), marks(token)))
            .toArray(TokenProfile[]::new);
    int[] counts = tokens.support().stream().mapToInt(tokens::count).toArray();
    if (!joint.choose(profiles, counts, counts.length, maxTies)) {
      return tokens;
    }
    Multiset.Builder<NetToken> renamed = Multiset.builder();
    for (int i = 0; i < counts.length; i++) {
      SystemPlace place = model.places().get(joint.target(profiles[i].place().index()));
      NetProfile net = joint.net(profiles[i]);
      renamed.add(token(place, net.net(), joint.marks(profiles[i], net)), counts[i]);
    }
    return renamed.build();
  }

  private static int[] marks(NetToken token) {
    return token.net().places().stream().mapToInt(token.marking()::count).toArray();
  }

  /** With the marks that it keeps for these. */
  private NetToken token(SystemPlace place, Net net, int[] marks) {
    int[] kept = within(place, net).map(renaming -> renaming.representative(marks)).orElse(marks);
    Multiset.Builder<String> marking = Multiset.builder();
    IntStream.range(0, kept.length).forEach(i -> marking.add(net.places().get(i), kept[i]));
    return new NetToken(place, net, marking.build());
  }

  /** Whether any renaming has been found so far. */
  public boolean isFound() {
    return !findings().isEmpty();
  }

  /** One line on what has been found so far, and on what stood in the way of more. */
  public String describe() {
    List<String> phrases = new ArrayList<>(isFound() ? findings() : List.of("none"));
    Stream.concat(joint.stream(), solitary.values().stream())
        .flatMap(renaming -> renaming.shortfall().stream())
        .findFirst()
        .ifPresent(phrases::add);
    own.flatMap(TokenSymmetries::shortfall).ifPresent(phrases::add);
    remark.ifPresent(phrases::add);
    return String.join("; ", phrases);
  }

  private List<String> findings() {
    List<String> phrases = new ArrayList<>();
    joint.ifPresent(renaming -> phrases.add(renaming.describe(model)));
    solitary.forEach(
        (kind, renaming) ->
            phrases.add(
                renaming.describe(model)
                    + " of each net-token of the kind "
                    + ModelNotation.name(kind.name())));
    own.ifPresent(symmetries -> phrases.addAll(symmetries.findings()));
    return phrases;
  }
}
