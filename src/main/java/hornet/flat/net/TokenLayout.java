package hornet.flat.net;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.TokenHolder;
import hornet.model.Net;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which net-tokens are told apart by their position, and what of them is held in variables. */
public final class TokenLayout {
  /**
   * How the net-token of a holder is split.
   *
   * @param hasCounters whether its marks are counted, rather than listed with its position
   * @param variableRates the names of the object transitions whose rates are variables
   */
  public record Split(TokenHolder holder, boolean hasCounters, Set<String> variableRates) {}

  private final List<TokenHolder> holders;
  private final Map<SystemPlace, Split> splits = new HashMap<>();

  public TokenLayout(List<Split> splits) {
    this.holders = splits.stream().map(Split::holder).sorted().toList();
    splits.forEach(split -> split.holder.places().forEach(place -> this.splits.put(place, split)));
  }

  public List<TokenHolder> holders() {
    return holders;
  }

  public Optional<TokenHolder> holderOf(SystemPlace place) {
    return Optional.ofNullable(splits.get(place)).map(Split::holder);
  }

  /** The holder of a place, if it counts the marks. */
  public Optional<TokenHolder> countingHolderOf(SystemPlace place) {
    return Optional.ofNullable(splits.get(place)).filter(Split::hasCounters).map(Split::holder);
  }

  public boolean hasCounters(SystemPlace place) {
    return countingHolderOf(place).isPresent();
  }

  public Set<String> variableRates(SystemPlace place) {
    Split split = splits.get(place);
    return split == null ? Set.of() : split.variableRates;
  }

  /** The net on a place, with 0 for each rate that is a variable there. */
  public Net structureOf(NetOnPlace slot) {
    Set<String> names = variableRates(slot.place());
    return names.isEmpty()
        ? slot.net()
        : slot.net()
            .withTransitions(
                slot.net().transitions().stream()
                    .map(t -> names.contains(t.name()) ? t.withRate(Rational.ZERO) : t)
                    .toList());
  }

  /** The net-token without the marks that counters hold. */
  public NetToken bare(NetToken token) {
    return hasCounters(token.place()) ? token.slot().with(Multiset.<String>empty()) : token;
  }

  /** The place of a {@linkplain #bare bare} net-token. */
  public FlatPlace placeOf(NetToken token) {
    return hasCounters(token.place())
        ? new FlatPlace.Position(token.slot())
        : new FlatPlace.Whole(token);
  }

  /** The marks of a net-token as tokens on counters; none if they are listed. */
  public Multiset<FlatPlace> counters(NetToken token) {
    return countingHolderOf(token.place())
        .map(holder -> token.marking().<FlatPlace>map(q -> new FlatPlace.Counter(holder, q)))
        .orElse(Multiset.<FlatPlace>empty());
  }
}
