package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.engine.Event.Move;
import hornet.model.Expr;
import hornet.model.Multiplicity;
import hornet.model.Net;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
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
import java.util.function.Supplier;

/**
 * A system transition under a binding. Each method evaluates its own terms and no others, so that a
 * term without a value is a {@link FiringException} only where the firing rule needs it.
 */
public record BoundTransition(
    SystemTransition transition, VariableBinding binding, TermEvaluator evaluator) {
  /**
   * The extensions of this binding to all variables under which the guard holds, given the nets on
   * each place.
   */
  public List<BoundTransition> instances(Function<SystemPlace, List<Net>> netsOn) {
    List<BoundTransition> instances = List.of(this);
    for (TransitionVariable binder : transition.binders()) {
      List<BoundTransition> longer = new ArrayList<>();
      for (BoundTransition instance : instances) {
        longer.addAll(instance.bind(binder, netsOn));
        Combinatorics.requireListable(longer.size());
      }
      instances = longer;
    }
    return instances.stream().filter(BoundTransition::guardHolds).toList();
  }

  public Multiset<NetOnPlace> inputs() {
    return slots(transition.inputs());
  }

  /** What the {@code out} arcs make that shares the pool. Ask {@link #after} the moves. */
  public Multiset<NetOnPlace> outputs() {
    return slots(transition.outputs().stream().filter(arc -> arc.marking().isEmpty()).toList());
  }

  /** What the {@code out} arcs make with marks of its own. Ask {@link #after} the moves. */
  public Multiset<NetToken> markedOutputs() {
    Multiset.Builder<NetToken> tokens = Multiset.builder();
    for (SystemTransition.Arc arc : transition.outputs()) {
      if (arc.marking().isPresent() && times(arc.times()) > 0) {
        Net net = value(arc.net()).asNet();
        Multiset<String> marking =
            guarded(() -> evaluator.marking(arc.marking().get(), net, binding));
        tokens.add(new NetToken(arc.place(), net, marking), times(arc.times()));
      }
    }
    return tokens.build();
  }

  /** With each taken token as the moves leave it. Its marks must hold their presets. */
  public BoundTransition after(Multiset<Move> moves) {
    List<VariableBinding.Entry> entries = new ArrayList<>(binding.entries());
    for (int i = 0; i < transition.takes().size(); i++) {
      Optional<String> variable = Optional.of(entries.get(i).variable());
      NetToken token = entries.get(i).value().asToken();
      Multiset<Move> own = moves.filter(move -> move.token().equals(variable));
      Multiset<String> marks =
          token
              .marking()
              .minus(own.flatMap(move -> move.transition().pre()))
              .plus(own.flatMap(move -> move.transition().post()));
      entries.set(i, new VariableBinding.Entry(variable.get(), token.slot().with(marks)));
    }
    return new BoundTransition(transition, new VariableBinding(entries), evaluator);
  }

  /**
   * Each multiset of object transitions that offers exactly the channels asked of each net in the
   * pool, and of each taken token.
   */
  public List<Multiset<Move>> synchronisations() {
    record Call(Net net, String channel, Optional<String> token) {}
    Map<Call, Long> asked = new LinkedHashMap<>();
    for (SystemTransition.Sync sync : transition.syncs()) {
      if (isNeeded(sync.times())) {
        Call call =
            new Call(
                value(sync.net()).asNet(), sync.channel(), sync.token().map(Expr.Variable::name));
        asked.merge(call, (long) times(sync.times()), Long::sum);
      }
    }
    List<Multiset<Move>> choices = List.of(Multiset.<Move>empty());
    for (Map.Entry<Call, Long> entry : asked.entrySet()) {
      Call call = entry.getKey();
      Multiset.Builder<Move> offers = Multiset.builder();
      call.net.transitions().stream()
          .filter(offer -> offer.channel().equals(Optional.of(call.channel)))
          .forEach(offer -> offers.add(new Move(call.net, offer, call.token), entry.getValue()));
      int wanted = (int) Math.min(entry.getValue(), Integer.MAX_VALUE);
      choices = TokenPicks.product(choices, TokenPicks.choose(offers.build(), wanted));
    }
    return choices;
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
    return guarded(() -> evaluator.value(term, binding));
  }

  private int times(Multiplicity multiplicity) {
    return guarded(() -> evaluator.times(multiplicity, binding));
  }

  /** The net term of an addend is not needed where its multiplicity turns out to be 0. */
  private boolean isNeeded(Multiplicity multiplicity) {
    return multiplicity.isConstant() || times(multiplicity) > 0;
  }

  private <T> T guarded(Supplier<T> evaluation) {
    return FiringException.guard(
        new Event.OfSystem(transition, binding, Multiset.<Move>empty()), evaluation);
  }

  private List<BoundTransition> bind(
      TransitionVariable binder, Function<SystemPlace, List<Net>> netsOn) {
    List<BoundTransition> instances = new ArrayList<>();
    for (Value value : guarded(() -> evaluator.domain(binder, binding, netsOn))) {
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
    for (SystemTransition.Arc arc : arcs) {
      if (isNeeded(arc.times())) {
        slots.add(new NetOnPlace(arc.place(), value(arc.net()).asNet()), times(arc.times()));
      }
    }
    return slots.build();
  }
}
