package hornet.flat.firing;

import hornet.base.Multiset;
import hornet.engine.Event.Move;
import hornet.engine.rule.TokenPicks;
import hornet.flat.firing.FlatEvent.RatedMove;
import hornet.flat.net.SymbolicNet;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerms;
import hornet.flat.translation.PartialValue;
import hornet.flat.translation.TermTranslation;
import hornet.model.Expr;
import hornet.model.Net;
import hornet.model.SystemTransition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The object transitions that may answer a system transition's {@code sync}s. */
final class Synchronisations {
  /** What a {@code sync} asks of a taken token, or of a net in the pool. */
  private record Call(Optional<String> token, SymbolicNet net, String channel) {}

  private Synchronisations() {}

  /** Each multiset of transitions that offers exactly the channels asked of each net and token. */
  static List<List<RatedMove>> of(
      SystemTransition transition, CaseSplit split, TermTranslation translation) {
    List<List<RatedMove>> choices = List.of(List.of());
    for (Map.Entry<Call, Integer> asked : calls(transition, split, translation).entrySet()) {
      List<List<RatedMove>> more = choose(offers(asked.getKey()), asked.getValue());
      choices =
          choices.stream()
              .flatMap(
                  some ->
                      more.stream()
                          .map(others -> Stream.concat(some.stream(), others.stream()).toList()))
              .toList();
    }
    return choices;
  }

  /** How often each channel is asked for. Equal nets are asked together. */
  private static Map<Call, Integer> calls(
      SystemTransition transition, CaseSplit split, TermTranslation translation) {
    Map<Call, Integer> calls = new LinkedHashMap<>();
    for (SystemTransition.Sync sync : transition.syncs()) {
      int times = split.count(split.times(sync.times()), sync.position());
      if (times > 0) {
        Call call =
            new Call(sync.token().map(Expr.Variable::name), split.net(sync.net()), sync.channel());
        Predicate<Call> isSame =
            other ->
                other.token.equals(call.token)
                    && other.channel.equals(call.channel)
                    && offers(call).size() > 1
                    && split.holds(
                        translation.areEqual(
                            PartialValue.of(other.net),
                            PartialValue.of(call.net),
                            sync.position()));
        calls.merge(
            calls.keySet().stream().filter(isSame).findFirst().orElse(call), times, Math::addExact);
      }
    }
    return calls;
  }

  private static List<RatedMove> offers(Call call) {
    Net sample = call.net.valueIn(Multiset.<FlatPlace>empty());
    return offers(call.token, call.net, sample, Optional.of(call.channel));
  }

  /** The transitions of a net that have a channel, or none. */
  static List<RatedMove> offers(
      Optional<String> token, SymbolicNet net, Net sample, Optional<String> channel) {
    return net.shape().transitions().stream()
        .filter(t -> t.channel().equals(channel))
        .map(
            t ->
                new RatedMove(
                    new Move(sample, t.withRate(FlatTerms.value(net.rateOf(t))), token),
                    net.rateOf(t)))
        .toList();
  }

  /** Each multiset of so many of the offers. */
  private static List<List<RatedMove>> choose(List<RatedMove> offers, int times) {
    Multiset.Builder<Integer> indices = Multiset.builder();
    IntStream.range(0, offers.size()).forEach(i -> indices.add(i, times));
    return TokenPicks.choose(indices.build(), times).stream()
        .map(chosen -> chosen.toList().stream().map(offers::get).toList())
        .toList();
  }
}
