package hornet.projection;

import hornet.base.Multiset;
import hornet.model.SystemPlace;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One depth-first play of a system net, in which each transition fires at most once. What it sees
 * happen cannot be ruled out, and so spares {@link PlaceInvariants} a linear program. It proves
 * nothing itself.
 */
final class TokenGame {
  /** A firing that is still in effect, with the transitions left to try after it. */
  private record Move(TokenFlow flow, long times, Iterator<Integer> next) {}

  private final List<TokenFlow> flows;
  private final Map<SystemPlace, List<Integer>> takers;
  private final Map<SystemPlace, Long> marking = new HashMap<>();
  private final Map<SystemPlace, Long> mostSeen = new HashMap<>();
  private final BitSet fired = new BitSet();

  /** The takers of a place are positions in the list of flows. The places given are avoided. */
  TokenGame(
      Multiset<SystemPlace> initial,
      List<TokenFlow> flows,
      Map<SystemPlace, List<Integer>> takers,
      Set<SystemPlace> avoided) {
    this.flows = flows;
    this.takers = takers;
    add(initial, 1);
    Deque<Move> moves = new ArrayDeque<>();
    Iterator<Integer> first = IntStream.range(0, flows.size()).iterator();
    while (first.hasNext() || !moves.isEmpty()) {
      Iterator<Integer> next = moves.isEmpty() ? first : moves.peek().next;
      if (next.hasNext()) {
        tryToFire(next.next(), avoided).ifPresent(moves::push);
      } else {
        Move last = moves.pop();
        add(last.flow.given(), -last.times);
        add(last.flow.taken(), last.times);
      }
    }
  }

  boolean sawEnabled(int transition) {
    return fired.get(transition);
  }

  long mostSeen(SystemPlace place) {
    return mostSeen.getOrDefault(place, 0L);
  }

  private Optional<Move> tryToFire(int transition, Set<SystemPlace> avoided) {
    TokenFlow flow = flows.get(transition);
    long times = fired.get(transition) ? 0 : enablingDegree(flow.taken());
    if (times == 0) {
      return Optional.empty();
    }
    fired.set(transition);
    List<SystemPlace> supplied = flow.given().support();
    if (supplied.stream().anyMatch(avoided::contains)) {
      return Optional.empty();
    }
    add(flow.taken(), -times);
    add(flow.given(), times);
    Stream<Integer> next =
        supplied.stream().flatMap(place -> takers.getOrDefault(place, List.of()).stream());
    return Optional.of(new Move(flow, times, next.iterator()));
  }

  private long enablingDegree(Multiset<SystemPlace> taken) {
    return taken.support().stream()
        .mapToLong(place -> marking.getOrDefault(place, 0L) / taken.count(place))
        .map(degree -> Math.min(degree, Integer.MAX_VALUE))
        .min()
        .orElse(1);
  }

  private void add(Multiset<SystemPlace> tokens, long times) {
    tokens.forEach(
        (place, count) ->
            mostSeen.merge(place, marking.merge(place, times * count, Long::sum), Math::max));
  }
}
