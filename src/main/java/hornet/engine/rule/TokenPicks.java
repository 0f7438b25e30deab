package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import java.util.LinkedHashMap;
import java.util.Map;

/** Chooses among individuals: two of three equal tokens can be picked in three ways. */
public final class TokenPicks {
  private TokenPicks() {}

  /** Each multiset of the tokens that matches the slots, with the number of ways to pick it. */
  public static Map<Multiset<NetToken>, Rational> matching(
      Multiset<NetOnPlace> slots, Multiset<NetToken> tokens) {
    Map<Multiset<NetToken>, Rational> picks = Map.of(Multiset.<NetToken>empty(), Rational.ONE);
    for (NetOnPlace slot : slots.support()) {
      Multiset<NetToken> candidates = tokens.filter(token -> token.slot().equals(slot));
      picks = product(picks, choose(candidates, slots.count(slot)));
    }
    return picks;
  }

  /** Each part of a multiset that has the given size, with the number of ways to pick it. */
  public static <T extends Comparable<? super T>> Map<Multiset<T>, Rational> choose(
      Multiset<T> from, int size) {
    Map<Multiset<T>, Rational> parts = Map.of(Multiset.<T>empty(), Rational.ONE);
    long left = from.size();
    for (T element : from.support()) {
      int available = from.count(element);
      left -= available;
      Map<Multiset<T>, Rational> longer = new LinkedHashMap<>();
      for (Map.Entry<Multiset<T>, Rational> part : parts.entrySet()) {
        long missing = size - part.getKey().size();
        for (long k = Math.max(0, missing - left); k <= Math.min(missing, available); k++) {
          longer.put(
              part.getKey().plus(Multiset.of(element, (int) k)),
              part.getValue().multiply(binomial(available, (int) k)));
        }
      }
      parts = longer;
    }
    return from.size() < size ? Map.of() : parts;
  }

  /** Every sum of one pick from each side. The two sides must have no element in common. */
  static <T extends Comparable<? super T>> Map<Multiset<T>, Rational> product(
      Map<Multiset<T>, Rational> first, Map<Multiset<T>, Rational> second) {
    Map<Multiset<T>, Rational> both = new LinkedHashMap<>();
    first.forEach((a, m) -> second.forEach((b, n) -> both.put(a.plus(b), m.multiply(n))));
    return both;
  }

  /** The number of ways to take {@code k} of {@code n}, where {@code k <= n}. */
  public static Rational binomial(int n, int k) {
    Rational ways = Rational.ONE;
    for (int i = 0; i < Math.min(k, n - k); i++) {
      ways = ways.multiply(Rational.of(n - i, i + 1));
    }
    return ways;
  }
}
