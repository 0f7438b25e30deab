package hornet.flat.unfolding;

import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.engine.rule.BoundTransition;
import hornet.flat.net.SingleTokenKinds;
import hornet.model.Net;
import hornet.model.NetOnPlace;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.TransitionVariable;
import hornet.model.Value;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The events met so far, each made once. Its methods throw where a term has no value. */
final class EventTable {
  private final SingleTokenKinds solo;
  private final TermEvaluator evaluator = new TermEvaluator();
  private final Map<String, Map<VariableBinding, List<FlatEvent>>> ofSystem = new LinkedHashMap<>();
  private final Map<NetOnPlace, List<FlatEvent>> ofObjects = new LinkedHashMap<>();

  EventTable(List<SystemTransition> transitions, SingleTokenKinds solo) {
    this.solo = solo;
    transitions.forEach(transition -> ofSystem.put(transition.name(), new LinkedHashMap<>()));
  }

  /** The bindings of a transition, given the nets that each of its arcs' variables may take. */
  List<VariableBinding> bindings(
      SystemTransition transition, Function<TransitionVariable.NetsOn, List<Net>> nets) {
    List<VariableBinding> bindings = List.of(VariableBinding.EMPTY);
    for (TransitionVariable binder : transition.binders()) {
      List<VariableBinding> longer = new ArrayList<>();
      for (VariableBinding binding : bindings) {
        List<? extends Value> domain =
            binder instanceof TransitionVariable.NetsOn on
                ? nets.apply(on)
                : evaluator.domain(binder, binding, place -> List.of());
        domain.forEach(value -> longer.add(binding.with(binder.variable(), value)));
      }
      bindings = longer;
    }
    return bindings;
  }

  boolean knows(SystemTransition transition, VariableBinding binding) {
    return byBinding(transition).containsKey(binding);
  }

  /** One event for each way to synchronise; none if the guard fails. */
  List<FlatEvent> of(SystemTransition transition, VariableBinding binding) {
    return byBinding(transition)
        .computeIfAbsent(
            binding, unused -> make(new BoundTransition(transition, binding, evaluator)));
  }

  /** The events that a net has by itself. */
  List<FlatEvent> of(NetOnPlace slot) {
    return ofObjects.computeIfAbsent(
        slot,
        unused ->
            slot.net().transitions().stream()
                .filter(transition -> transition.channel().isEmpty())
                .map(t -> new FlatEvent(new Event.OfObject(slot, t), Multiset.of(slot), solo))
                .toList());
  }

  /** Those of the system transitions, in the model's order, and then those of the nets. */
  List<FlatEvent> all() {
    return Stream.concat(
            ofSystem.values().stream().flatMap(events -> events.values().stream()),
            ofObjects.values().stream())
        .flatMap(List::stream)
        .toList();
  }

  private Map<VariableBinding, List<FlatEvent>> byBinding(SystemTransition transition) {
    return ofSystem.computeIfAbsent(transition.name(), name -> new LinkedHashMap<>());
  }

  private List<FlatEvent> make(BoundTransition instance) {
    SystemTransition transition = instance.transition();
    if (!transition.guard().map(guard -> instance.value(guard).asTruth()).orElse(true)) {
      return List.of();
    }
    Multiset<NetOnPlace> inputs = instance.inputs();
    return instance.synchronisations().stream()
        .map(moves -> new Event.OfSystem(transition, instance.binding(), moves))
        .map(event -> new FlatEvent(event, inputs, solo))
        .toList();
  }
}
