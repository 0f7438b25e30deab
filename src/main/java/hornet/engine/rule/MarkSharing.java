package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Shares a pool out: each mark chooses among its possible net-tokens uniformly and independently.
 */
public final class MarkSharing {
  private MarkSharing() {}

  /** A mark of the pool that none of the new net-tokens can take, if there is one. */
  public static Optional<PooledMark> stranded(
      Multiset<PooledMark> pool, Multiset<NetOnPlace> outputs) {
    return pool.support().stream().filter(mark -> takers(mark, outputs) == 0).findFirst();
  }

  /** Each multiset of net-tokens that can result, with its probability. No mark is stranded. */
  public static Map<Multiset<NetToken>, Rational> outcomes(
      Multiset<PooledMark> pool, Multiset<NetOnPlace> outputs) {
    Map<Multiset<NetToken>, Rational> outcomes =
        Map.of(outputs.map(slot -> slot.with(Multiset.<String>empty())), Rational.ONE);
    for (PooledMark mark : pool.support()) {
      long takers = takers(mark, outputs);
      Combinatorics.requireShareable(pool.count(mark), takers);
      int together = takers == 1 ? pool.count(mark) : 1; // without a choice, all move at once
      for (int placed = 0; placed < pool.count(mark); placed += together) {
        outcomes = place(mark, together, takers, outcomes);
      }
    }
    return outcomes;
  }

  private static Map<Multiset<NetToken>, Rational> place(
      PooledMark mark, int count, long takers, Map<Multiset<NetToken>, Rational> before) {
    Map<Multiset<NetToken>, Rational> after = new LinkedHashMap<>();
    before.forEach(
        (tokens, probability) ->
            tokens
                .filter(token -> mark.fits(token.net()))
                .forEach(
                    (taker, copies) -> {
                      Multiset<String> more =
                          taker.marking().plus(Multiset.of(mark.place(), count));
                      after.merge(
                          tokens
                              .minus(Multiset.of(taker))
                              .plus(Multiset.of(taker.slot().with(more))),
                          probability.multiply(Rational.of(copies, takers)),
                          Rational::add);
                    }));
    return after;
  }

  private static long takers(PooledMark mark, Multiset<NetOnPlace> outputs) {
    return outputs.filter(slot -> mark.fits(slot.net())).size();
  }
}
