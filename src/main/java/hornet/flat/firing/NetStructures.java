package hornet.flat.firing;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.flat.net.SymbolicNet;
import hornet.flat.net.TokenLayout;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.rates.RateAssignment;
import hornet.flat.rates.RateStructure;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.TokenHolder;
import hornet.model.Expr;
import hornet.model.ModelNotation;
import hornet.model.NetOnPlace;
import hornet.model.ObjectTransition;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TransitionVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The nets on each system place, apart from the rates that are variables there. Each is known by a
 * slot whose net is a sample of it: the constants have their values, and a variable rate one that
 * it may take.
 */
public final class NetStructures {
  private record OnPlace(SystemPlace place, SymbolicNet net) {}

  private record InHolder(TokenHolder holder, SymbolicNet structure) {}

  private final UnfoldingPlan plan;
  private final TokenLayout layout;
  private final Map<OnPlace, NetOnPlace> slots = new HashMap<>();
  private final Map<NetOnPlace, SymbolicNet> nets = new LinkedHashMap<>();
  private final Map<NetOnPlace, RateStructure> variableRates = new HashMap<>();
  private final Map<InHolder, RateStructure> structures = new LinkedHashMap<>();
  private final Map<SystemPlace, List<SymbolicNet>> all = new HashMap<>();
  private final Map<SystemPlace, List<SymbolicNet>> withConstants = new HashMap<>();
  private final Set<SystemPlace> matched = new HashSet<>();

  public NetStructures(UnfoldingPlan plan) {
    this.plan = plan;
    this.layout = plan.layout();
    for (SystemTransition transition : plan.live()) {
      for (SystemTransition.Arc arc : transition.inputs()) {
        if (transition.binders().stream().noneMatch(binder -> binds(binder, arc))) {
          matched.add(arc.place());
        }
      }
    }
  }

  private static boolean binds(TransitionVariable binder, SystemTransition.Arc arc) {
    return binder instanceof TransitionVariable.NetsOn on
        && on.places().equals(List.of(arc.place()))
        && arc.net() instanceof Expr.Variable variable
        && variable.name().equals(on.variable().name());
  }

  /** What the rates of all the nets are made of. */
  public Subterms subterms() {
    return Subterms.of(
        nets.values().stream().flatMap(net -> net.terms().values().stream()).toList(), List.of());
  }

  public List<NetOnPlace> slotsOf(RateStructure structure) {
    return nets.keySet().stream()
        .filter(slot -> structure.equals(variableRates.get(slot)))
        .toList();
  }

  /** What the net of a slot stands for, with an unknown for each variable rate. */
  public SymbolicNet netOn(NetOnPlace slot) {
    SymbolicNet net = nets.get(slot);
    return net != null ? net : SymbolicNet.of(slot.net());
  }

  /** The variable rates of a slot's net, if it has any. */
  public Optional<RateStructure> variableRatesOf(NetOnPlace slot) {
    return Optional.ofNullable(variableRates.get(slot));
  }

  /** What a net-token of this net on this slot is assigned. */
  public Optional<RateAssignment> assignment(
      NetOnPlace slot, SymbolicNet net, FlatCondition guard) {
    return variableRatesOf(slot).map(to -> new RateAssignment(to, to.ratesOf(net), guard));
  }

  /** Lists the rate that an unknown stands for, and throws. */
  public void listRate(FlatTerm.Parameter unknown, String reason) {
    for (RateStructure structure : structures.values()) {
      int index = structure.unknowns().indexOf(unknown);
      if (index >= 0) {
        String name = structure.transitions().get(index).name();
        throw plan.listRates(structure.holder().places().get(0), List.of(name), reason);
      }
    }
  }

  /** The slot of a net, whose rates read only constants unless they are variables on the place. */
  public NetOnPlace slot(SystemPlace place, SymbolicNet net) {
    SortedMap<ObjectTransition, Rational> sample = new TreeMap<>();
    Map<ObjectTransition, FlatTerm> blanks = new HashMap<>();
    Set<String> names = layout.variableRates(place);
    for (ObjectTransition t :
        names.isEmpty() ? List.<ObjectTransition>of() : net.shape().transitions()) {
      if (names.contains(t.name())) {
        blanks.put(t, FlatTerm.ZERO);
        if (sample.put(t.withRate(Rational.ZERO), FlatTerms.value(net.rateOf(t))) != null) {
          throw plan.listRates(
              place, List.of(t.name()), "two transitions of one net differ in their rates alone");
        }
      }
    }
    OnPlace key = new OnPlace(place, net.withRates(blanks));
    NetOnPlace known = slots.get(key);
    return known != null ? known : add(key, sample);
  }

  private NetOnPlace add(OnPlace key, SortedMap<ObjectTransition, Rational> sample) {
    keepApart(key.place, key.net);
    Optional<RateStructure> rates =
        layout
            .holderOf(key.place)
            .filter(holder -> !sample.isEmpty())
            .map(
                holder ->
                    structures.computeIfAbsent(
                        new InHolder(holder, key.net),
                        unused -> new RateStructure(holder, structures.size(), sample)));
    Map<ObjectTransition, FlatTerm> unknowns = new HashMap<>();
    rates.ifPresent(
        r ->
            IntStream.range(0, sample.size())
                .forEach(i -> unknowns.put(r.transitions().get(i), r.unknowns().get(i))));
    SymbolicNet net = key.net.withRates(unknowns);
    NetOnPlace slot = new NetOnPlace(key.place, net.valueIn(Multiset.<FlatPlace>empty()));
    slots.put(key, slot);
    nets.put(slot, net);
    rates.ifPresent(structure -> variableRates.put(slot, structure));
    return slot;
  }

  /**
   * Two nets on a place that some values of the constants make one would then be one in the model,
   * and two here. For a holder that no arc asks for a certain net, that only counts a state twice,
   * which is allowed for other values than the given ones of constants that are not open.
   */
  private void keepApart(SystemPlace place, SymbolicNet net) {
    boolean hasConstants = !net.terms().isEmpty();
    for (SymbolicNet other : (hasConstants ? all : withConstants).getOrDefault(place, List.of())) {
      Optional<List<FlatTerm>> differences = net.differencesFrom(other);
      if (differences.isPresent()) {
        Subterms read = Subterms.of(differences.get(), List.of());
        if (layout.holderOf(place).isEmpty()
            || matched.contains(place)
            || read.parameters().stream().anyMatch(FlatTerm.Parameter::isOpen)
            || differences.get().stream().allMatch(d -> FlatTerms.value(d).signum() == 0)) {
          plan.constants()
              .fix(
                  read,
                  SourcePosition.NONE,
                  "its value decides whether two nets on the place %s are one"
                      .formatted(ModelNotation.name(place.name())));
        }
      }
    }
    all.computeIfAbsent(place, unused -> new ArrayList<>()).add(net);
    if (hasConstants) {
      withConstants.computeIfAbsent(place, unused -> new ArrayList<>()).add(net);
    }
  }
}
