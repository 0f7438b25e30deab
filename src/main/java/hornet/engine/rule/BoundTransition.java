package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event.Move;
import hornet.model.Expr;
import hornet.model.Net;
import hornet.model.NetOnPlace;
import hornet.model.Reward;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.TransitionVariable;
import hornet.model.Value;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A system transition under a binding. Each method evaluates its own terms and no others, so that a
 * term without a value is a {@link FiringException} only where the firing rule needs it.
 */
public record BoundTransition(
    SystemTransition transition, VariableBinding binding, TermEvaluator evaluator) {
  /** The instances whose guard holds, given the nets on each place. */
  public static List<BoundTransition> all(
      SystemTransition transition,
      Function<SystemPlace, List<Net>> netsOn,
      TermEvaluator evaluator) {
    List<BoundTransition> instances =
        List.of(new BoundTransition(transition, VariableBinding.EMPTY, evaluator));
    for (TransitionVariable binder : transition.binders()) {
      instances = instances.stream().flatMap(so -> so.bind(binder, netsOn).stream()).toList();
    }
    return instances.stream().filter(BoundTransition::guardHolds).toList();
  }

  public Multiset<NetOnPlace> inputs() {
    return slots(transition.inputs());
  }

  public Multiset<NetOnPlace> outputs() {
    return slots(transition.outputs());
  }

  /** Each multiset of object transitions that offers exactly the channels asked of each net. */
  public List<Multiset<Move>> synchronisations() {
    record Call(Net net, String channel) {}
    Map<Call, Integer> asked = new LinkedHashMap<>();
    for (SystemTransition.Sync sync : transition.syncs()) {
      Call call = new Call(value(sync.net()).asNet(), sync.channel());
      asked.merge(call, sync.times().value(), Math::addExact);
    }
    Map<Multiset<Move>, Rational> choices = Map.of(Multiset.<Move>empty(), Rational.ONE);
    for (Map.Entry<Call, Integer> entry : asked.entrySet()) {
      Call call = entry.getKey();
      Multiset.Builder<Move> offers = Multiset.builder();
      call.net.transitions().stream()
          .filter(offer -> offer.channel().equals(Optional.of(call.channel)))
          .forEach(offer -> offers.add(new Move(call.net, offer), entry.getValue()));
      choices = TokenPicks.product(choices, TokenPicks.choose(offers.build(), entry.getValue()));
    }
    return List.copyOf(choices.keySet());
  }

  /** What one firing adds to a reward. */
  public Rational earns(Reward reward) {
    return transition.earnings().stream()
        .filter(earning -> earning.reward().equals(reward.name()))
        .map(earning -> value(earning.amount()).asNumber())
        .reduce(Rational.ZERO, Rational::add);
  }

  /** The value of one of the transition's terms. */
  public Value value(Expr term) {
    return FiringException.guard(transition, binding, () -> evaluator.value(term, binding));
  }

  private List<BoundTransition> bind(
      TransitionVariable binder, Function<SystemPlace, List<Net>> netsOn) {
    List<BoundTransition> instances = new ArrayList<>();
    for (Value value :
        FiringException.guard(
            transition, binding, () -> evaluator.domain(binder, binding, netsOn))) {
      instances.add(
          new BoundTransition(transition, binding.with(binder.variable(), value), evaluator));
    }
    return instances;
  }

  private boolean guardHolds() {
    return transition.guard().map(guard -> value(guard).asTruth()).orElse(true);
  }

  private Multiset<NetOnPlace> slots(List<SystemTransition.Arc> arcs) {
    Multiset.Builder<NetOnPlace> slots = Multiset.builder();
    arcs.forEach(
        arc ->
            slots.add(new NetOnPlace(arc.place(), value(arc.net()).asNet()), arc.times().value()));
    return slots.build();
  }
}
