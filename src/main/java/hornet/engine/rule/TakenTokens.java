package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.NetToken;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.VariableBinding;
import java.util.List;

/**
 * Net-tokens for a transition's {@code take}s.
 *
 * @param ways how many events differ only in which of some equal tokens they take
 * @param rest the tokens among which the {@code in} arcs pick
 */
record TakenTokens(VariableBinding binding, Rational ways, Multiset<NetToken> rest) {
  static TakenTokens none(State state) {
    return new TakenTokens(VariableBinding.EMPTY, Rational.ONE, state.tokens());
  }

  /** The state must have enough tokens on each place. */
  static List<TakenTokens> all(SystemTransition transition, State state) {
    List<TakenTokens> all = List.of(none(state));
    for (SystemTransition.Take take : transition.takes()) {
      Combinatorics.requireListable(all.size() * (long) all.get(0).on(take.place()).size());
      all =
          all.stream()
              .flatMap(so -> so.on(take.place()).stream().map(token -> so.and(take, token)))
              .toList();
    }
    return all;
  }

  private List<NetToken> on(SystemPlace place) {
    return State.of(rest).on(List.of(place)).support();
  }

  private TakenTokens and(SystemTransition.Take take, NetToken token) {
    return new TakenTokens(
        binding.with(take.token(), token),
        ways.multiply(rest.count(token)),
        rest.minus(Multiset.of(token)));
  }
}
