package hornet.symmetry;

import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.NetLegend;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import hornet.symmetry.group.AutomorphismSearch;
import hornet.symmetry.group.CanonicalImages;
import hornet.symmetry.group.PermutationGroup;
import hornet.symmetry.structure.TokenConstraints;
import hornet.symmetry.structure.TokenUses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The renamings that each net-token allows on its own. They are sought when a net is first met on a
 * place, so nets that operators make while the model runs have theirs too.
 */
final class TokenSymmetries {
  /** Only which of a net's rates are equal matters, so nets that adapt their rates share a key. */
  private record Key(TokenConstraints constraints, Net ratePattern) {}

  private static final int MAX_KNOWN = 1 << 14;
  private static final int DESCRIBED = 2;

  private final Model model;
  private final TokenUses uses;
  private final Map<SystemPlace, TokenConstraints> constraints = new HashMap<>();
  private final Map<Key, Optional<MarkRenaming>> byPattern = new HashMap<>();
  private final Map<NetOnPlace, Optional<MarkRenaming>> bySlot = new HashMap<>();

  /** By rate pattern, its different renamings. Only nets that have some are in it. */
  private final Map<Net, List<MarkRenaming>> groups = new HashMap<>();

  /** For the first few groups, in words, the first net that had it. */
  private final Map<String, Net> found = new LinkedHashMap<>();

  private boolean gaveUp;

  TokenSymmetries(Model model, TokenUses uses) {
    this.model = model;
    this.uses = uses;
  }

  /** False if no net that differs from this one only in its rates has a renaming there. */
  boolean mayRename(SystemPlace place, Net net) {
    return !place.isBlack() && withinBudget(() -> moves(constraints(place), net, false), true);
  }

  Optional<MarkRenaming> of(SystemPlace place, Net net) {
    if (place.isBlack()) {
      return Optional.empty();
    }
    if (bySlot.size() == MAX_KNOWN) {
      bySlot.clear();
      byPattern.clear();
    }
    return bySlot.computeIfAbsent(
        new NetOnPlace(place, net), slot -> withinBudget(() -> byPattern(slot), Optional.empty()));
  }

  private Optional<MarkRenaming> byPattern(NetOnPlace slot) {
    Key key = new Key(constraints(slot.place()), ratePattern(slot.net()));
    return byPattern.computeIfAbsent(key, unused -> find(key, slot.net()));
  }

  /**
   * Places whose tokens have one group must keep the same marks, or tokens could not be compared.
   */
  private Optional<MarkRenaming> find(Key key, Net net) {
    Optional<AutomorphismSearch> search = key.constraints.search(net, true);
    PermutationGroup group = search.map(AutomorphismSearch::group).orElse(null);
    if (group == null || group.isTrivial()) {
      return Optional.empty();
    }
    List<MarkRenaming> others =
        groups.computeIfAbsent(key.ratePattern, unused -> new ArrayList<>());
    for (MarkRenaming other : others) {
      if (other.images.group().order().equals(group.order())
          && other.images.group().generators().stream().allMatch(search.get()::admits)) {
        return Optional.of(other);
      }
    }
    CanonicalImages images = new CanonicalImages(search.get());
    if (found.size() <= DESCRIBED) {
      found.putIfAbsent(images.describe(i -> ModelNotation.name(net.places().get(i))), net);
    }
    MarkRenaming renaming = new MarkRenaming(images, net.places().size());
    others.add(renaming);
    return Optional.of(renaming);
  }

  /** What was found so far, a phrase for each group. */
  List<String> findings() {
    NetLegend legend = new NetLegend(model);
    List<String> phrases = new ArrayList<>();
    found.forEach(
        (group, net) ->
            phrases.add(
                phrases.size() < DESCRIBED
                    ? group + " inside each net-token of " + legend.net(net)
                    : "more inside other nets"));
    return phrases;
  }

  /** Why some tokens keep more markings apart than their nets would need, if that is to be said. */
  Optional<String> shortfall() {
    if (gaveUp) {
      return Optional.of(
          "some nets are too large to be searched, and their tokens are not renamed");
    }
    Multiset<NetToken> tokens = model.initialState().tokens();
    Multiset<String> kinds = tokens.map(token -> token.net().kind().name());
    return tokens.support().stream()
        .filter(token -> !token.place().isBlack() && kinds.count(token.net().kind().name()) > 1)
        .map(NetToken::slot)
        .distinct()
        .filter(slot -> of(slot.place(), slot.net()).isEmpty() && !gaveUp)
        .filter(slot -> withinBudget(() -> moves(TokenConstraints.NONE, slot.net(), true), false))
        .flatMap(slot -> constraints(slot.place()).interference().stream())
        .findFirst()
        .map(reason -> "net-tokens are not renamed one by one, as " + reason);
  }

  private static boolean moves(TokenConstraints constraints, Net net, boolean seesRates) {
    return constraints.search(net, seesRates).filter(s -> !s.group().isTrivial()).isPresent();
  }

  private TokenConstraints constraints(SystemPlace place) {
    return constraints.computeIfAbsent(place, uses::on);
  }

  private <T> T withinBudget(Supplier<T> search, T otherwise) {
    try {
      return search.get();
    } catch (LimitException e) {
      gaveUp = true;
      return otherwise;
    }
  }

  private static Net ratePattern(Net net) {
    Map<Rational, Rational> serials = new HashMap<>();
    return net.withTransitions(
        net.transitions().stream()
            .map(
                t ->
                    t.withRate(serials.computeIfAbsent(t.rate(), r -> Rational.of(serials.size()))))
            .toList());
  }
}
