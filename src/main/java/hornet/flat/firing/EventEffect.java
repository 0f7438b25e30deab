package hornet.flat.firing;

import static java.util.Objects.requireNonNull;

import hornet.base.Rational;
import hornet.engine.Event;
import hornet.flat.net.SymbolicNet;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.translation.PartialValue;
import hornet.flat.translation.StateTranslation;
import hornet.flat.translation.SymbolicMarks;
import hornet.model.MarkingTerm;
import hornet.model.Net;
import hornet.model.NetOnPlace;
import hornet.model.Reward;
import hornet.model.SystemTransition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What an event does whichever net-tokens it picks, in the markings where a guard holds. Each is
 * equal only to itself.
 */
public final class EventEffect {
  /**
   * Equal net-tokens that an {@code out} arc makes. Without marks of their own, they share the
   * pool.
   */
  record Output(NetOnPlace slot, SymbolicNet net, Optional<SymbolicMarks> marks, int copies) {}

  private final List<FlatTerm> factors = new ArrayList<>();
  private final List<FlatTerm> servers = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private final Map<FlatPlace, FlatTerm> varying = new TreeMap<>();
  private final Map<String, FlatTerm> earnings = new LinkedHashMap<>();
  private final FlatCondition guard;

  private EventEffect(
      FlatEvent event, CaseSplit split, UnfoldingPlan plan, NetStructures structures) {
    Map<String, PartialValue> after = fireInTakenTokens(event, split);
    event.moves().forEach(move -> factors.add(move.rate()));
    if (event.event() instanceof Event.OfSystem system) {
      SystemTransition transition = system.transition();
      factors.add(0, split.value(plan.model().rateOf(transition)).asTerm());
      split.require(FlatConditions.of(!factors.contains(FlatTerm.ZERO)));
      plan.model().rewards().forEach(reward -> earn(reward, transition, split));
      transition
          .takes()
          .forEach(
              take -> split.bind(take.token(), requireNonNull(after.get(take.token().name()))));
      transition.outputs().forEach(arc -> make(arc, split, plan, structures));
    } else {
      split.require(FlatConditions.of(!factors.contains(FlatTerm.ZERO)));
      NetOnPlace slot = ((Event.OfObject) event.event()).slot();
      outputs.add(new Output(slot, structures.netOn(slot), Optional.empty(), 1));
    }
    guard = split.scope().path();
  }

  /** One for each case that its outputs tell apart. */
  static List<EventEffect> of(
      FlatEvent event, UnfoldingPlan plan, NetStructures structures, StateTranslation translation) {
    return CaseSplit.all(
        translation, plan, event.scope(), split -> new EventEffect(event, split, plan, structures));
  }

  /** The taken tokens after their {@code sync}s, by variable. */
  private Map<String, PartialValue> fireInTakenTokens(FlatEvent event, CaseSplit split) {
    Map<String, PartialValue> after = new HashMap<>();
    if (event.event() instanceof Event.OfSystem system) {
      for (SystemTransition.Take take : system.transition().takes()) {
        PartialValue token = split.value(take.token());
        Optional<String> name = Optional.of(take.token().name());
        ObjectFiring firing =
            new ObjectFiring(
                token.asMarks(), system.moves().filter(move -> move.token().equals(name)));
        split.require(firing.enabling());
        servers.add(firing.busyServers());
        after.put(name.get(), new PartialValue.Token(token.asNet(), firing.after()));
      }
    }
    return after;
  }

  private void earn(Reward reward, SystemTransition transition, CaseSplit split) {
    FlatTerm amount =
        FlatTerms.sum(
            transition.earnings().stream()
                .filter(earning -> earning.reward().equals(reward.name()))
                .map(earning -> split.value(earning.amount()).asTerm())
                .toList());
    if (!amount.equals(FlatTerm.ZERO)) {
      earnings.put(reward.name(), amount);
    }
  }

  private void make(
      SystemTransition.Arc arc, CaseSplit split, UnfoldingPlan plan, NetStructures structures) {
    FlatTerm times = split.times(arc.times());
    if (arc.place().isBlack() && plan.allowsVariables() && !(times instanceof FlatTerm.Constant)) {
      varying.merge(FlatPlace.black(arc.place()), times, FlatTerms::sum);
      return;
    }
    int copies = split.count(times, arc.times().term().position());
    if (copies > 0) {
      SymbolicNet net = split.netFor(arc.place(), arc.net());
      Optional<SymbolicMarks> marks =
          arc.marking()
              .map(term -> marks(term, net.shape(), plan.layout().hasCounters(arc.place()), split));
      outputs.add(new Output(structures.slot(arc.place(), net), net, marks, copies));
    }
  }

  private static SymbolicMarks marks(
      MarkingTerm term, Net net, boolean areCounted, CaseSplit split) {
    SymbolicMarks marks = SymbolicMarks.NONE;
    for (MarkingTerm.Addend addend : term.addends()) {
      FlatTerm times =
          FlatTerms.scale(
              Rational.of(addend.isSubtracted() ? -1 : 1), split.natural(addend.times().term()));
      if (addend instanceof MarkingTerm.OfToken of) {
        split.demand(FlatConditions.of(!term.isWritten() || !net.hasPlace(of.token().name())));
        marks = marks.plus(split.value(of.token()).asMarks(), times);
      } else {
        String name = ((MarkingTerm.OnPlace) addend).place();
        marks = marks.plus(Map.of(net.resolve(name).orElse(name), times));
      }
    }
    for (String place : marks.placesOutside(net)) {
      split.expect(FlatConditions.exactly(marks.on(place), 0));
    }
    marks = marks.without(marks.placesOutside(net));
    Map<String, FlatTerm> known = new TreeMap<>();
    for (String place : marks.beyond().keySet()) {
      split.expect(FlatConditions.atLeast(marks.on(place), 0));
      if (!areCounted) {
        known.put(place, FlatTerms.of(split.count(marks.on(place), term.position())));
      }
    }
    return areCounted ? marks : SymbolicMarks.NONE.plus(known);
  }

  public FlatCondition guard() {
    return guard;
  }

  /** The rates of its system transition and of its object transitions. */
  public List<FlatTerm> factors() {
    return factors;
  }

  /** What one firing adds to each reward, in the model's order and without zeros. */
  public Map<String, FlatTerm> earnings() {
    return earnings;
  }

  /** The busy servers in each taken token. */
  List<FlatTerm> servers() {
    return servers;
  }

  List<Output> outputs() {
    return outputs;
  }

  /** The black tokens that it makes, where that is no number. */
  Map<FlatPlace, FlatTerm> varying() {
    return varying;
  }
}
