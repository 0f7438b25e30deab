package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.engine.Event.Move;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import hornet.model.RateSharing;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * An event, and the picks in which its object transitions can fire.
 *
 * @param taken the tokens that it takes with their marks
 */
record EventPicks(Event event, TakenTokens taken, List<Pick> picks) {
  /**
   * Picked net-tokens.
   *
   * @param servers the product of the busy servers of the object transitions
   * @param pool their marks, once the object transitions have fired
   */
  record Pick(Multiset<NetToken> tokens, Rational servers, Multiset<PooledMark> pool) {}

  /** Steps 1 and 2: pool the marks, take the presets out and put the postsets in. */
  static EventPicks of(Event event, TakenTokens taken, List<Multiset<NetToken>> matches) {
    Rational inTaken = Rational.ONE;
    for (VariableBinding.Entry entry : taken.binding().entries()) {
      Multiset<PooledMark> marks = PooledMark.pool(Multiset.of(entry.value().asToken()));
      inTaken = inTaken.multiply(servers(movesIn(Optional.of(entry.variable()), event), marks));
    }
    Multiset<Move> pooled = movesIn(Optional.empty(), event);
    List<Pick> picks = new ArrayList<>();
    for (Multiset<NetToken> tokens : matches) {
      Multiset<PooledMark> pool = PooledMark.pool(tokens);
      Rational servers = inTaken.multiply(servers(pooled, pool));
      if (servers.signum() > 0) {
        Multiset<PooledMark> post = sum(pooled, ObjectTransition::post);
        picks.add(
            new Pick(tokens, servers, pool.minus(sum(pooled, ObjectTransition::pre)).plus(post)));
      }
    }
    return new EventPicks(event, taken, picks);
  }

  /** By pick: how many times it has the event's rate. */
  List<Rational> shares(RateSharing sharing) {
    if (sharing == RateSharing.PER_EVENT && picks.size() == 1) {
      return List.of(Rational.ONE);
    }
    List<Rational> ways =
        picks.stream().map(pick -> TokenPicks.ways(pick.tokens, taken.rest())).toList();
    Rational sharers =
        sharing == RateSharing.PER_EVENT
            ? ways.stream().reduce(Rational.ZERO, Rational::add)
            : Rational.ONE;
    return ways.stream().map(count -> count.divide(sharers)).toList();
  }

  private static Multiset<Move> movesIn(Optional<String> token, Event event) {
    return event.moves().filter(move -> move.token().equals(token));
  }

  /** Zero if the marks lack the summed presets, or inhibit one of the moves. */
  private static Rational servers(Multiset<Move> moves, Multiset<PooledMark> marks) {
    if (!marks.covers(sum(moves, ObjectTransition::pre))) {
      return Rational.ZERO;
    }
    Rational product = Rational.ONE;
    for (Move move : moves.support()) {
      Multiset<String> seen = marks.filter(mark -> mark.fits(move.net())).map(PooledMark::place);
      int busy = move.transition().isInhibitedBy(seen) ? 0 : move.transition().busyServers(seen);
      product = product.multiply(Combinatorics.power(Rational.of(busy), moves.count(move)));
    }
    return product;
  }

  private static Multiset<PooledMark> sum(
      Multiset<Move> moves, Function<ObjectTransition, Multiset<String>> side) {
    return moves.flatMap(move -> PooledMark.of(move.net(), side.apply(move.transition())));
  }
}
