package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import java.util.ArrayList;
import java.util.List;

/** Chooses among individuals: two of three equal tokens can be picked in three ways. */
public final class TokenPicks {
  private TokenPicks() {}

  /** Each multiset of the tokens that matches the slots. */
  public static List<Multiset<NetToken>> matching(
      Multiset<NetOnPlace> slots, Multiset<NetToken> tokens) {
    List<Multiset<NetToken>> picks = List.of(Multiset.<NetToken>empty());
    for (NetOnPlace slot : slots.support()) {
      Multiset<NetToken> candidates = tokens.filter(token -> token.slot().equals(slot));
      picks = product(picks, choose(candidates, slots.count(slot)));
    }
    return picks;
  }

  /** The number of sets of individual tokens that a multiset of them stands for. */
  public static Rational ways(Multiset<NetToken> picked, Multiset<NetToken> tokens) {
    return picked.support().stream()
        .map(token -> Combinatorics.binomial(tokens.count(token), picked.count(token)))
        .reduce(Rational.ONE, Rational::multiply);
  }

  /** Each part of a multiset that has the given size. */
  public static <T extends Comparable<? super T>> List<Multiset<T>> choose(
      Multiset<T> from, int size) {
    List<Multiset<T>> parts = List.of(Multiset.<T>empty());
    long left = from.size();
    for (T element : from.support()) {
      int available = from.count(element);
      left -= available;
      List<Multiset<T>> longer = new ArrayList<>();
      for (Multiset<T> part : parts) {
        long least = Math.max(0, size - part.size() - left);
        long most = Math.min(size - part.size(), available);
        Combinatorics.requireListable(longer.size() + most - least);
        for (long k = least; k <= most; k++) {
          longer.add(part.plus(Multiset.of(element, (int) k)));
        }
      }
      parts = longer;
    }
    return from.size() < size ? List.of() : parts;
  }

  /** Every sum of one multiset from each side. */
  static <T extends Comparable<? super T>> List<Multiset<T>> product(
      List<Multiset<T>> first, List<Multiset<T>> second) {
    Combinatorics.requireListable((long) first.size() * second.size());
    return first.stream().flatMap(a -> second.stream().map(a::plus)).toList();
  }
}
