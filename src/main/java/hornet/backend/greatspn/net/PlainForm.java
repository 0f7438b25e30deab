package hornet.backend.greatspn.net;

import hornet.backend.greatspn.net.Gspn.Arc;
import hornet.backend.greatspn.net.Gspn.Formula;
import hornet.backend.greatspn.net.Gspn.Tokens;
import hornet.base.BackendException;
import hornet.base.Multiset;
import hornet.flat.coloured.ColouredTransition.Role;
import hornet.flat.coloured.EventName;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatRate;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.model.Kind;
import hornet.model.NetLegend;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A flat net, node for node and in its order. A transition that cuts marks the place {@code
 * overflow}; an immediate one then empties every place and marks {@code truncated}.
 */
final class PlainForm implements GspnForm {
  private final FlatNet flat;
  private final NetLegend legend;
  private final GspnNames names = new GspnNames();
  private final Map<FlatPlace, Integer> indices = new HashMap<>();
  private final List<Gspn.Place> places = new ArrayList<>();
  private final List<String> meanings = new ArrayList<>();
  private final List<FlatPlace> fixed;
  private final GspnFormulas formulas;
  private final Gspn gspn;

  PlainForm(FlatNet flat) {
    this.flat = flat;
    this.legend = new NetLegend(flat.model());
    this.formulas = new GspnFormulas(this::unfoldedName, flat.ranges());
    Multiset<FlatPlace> initial = flat.initialMarking();
    flat.places().forEach(place -> add(place, initial.count(place)));
    this.fixed = initial.support().stream().filter(this::isFixed).toList();
    List<Gspn.Transition> transitions = new ArrayList<>();
    flat.transitions().forEach(transition -> transitions.add(transition(transition)));
    if (flat.cuts()) {
      places.add(Gspn.Place.flag("overflow"));
      places.add(Gspn.Place.flag(Gspn.TRUNCATED));
      transitions.add(flush());
    }
    meanings.addAll(legend.lines());
    this.gspn = new Gspn(List.of(), List.of(), places, transitions, meanings);
  }

  @Override
  public FlatNet flat() {
    return flat;
  }

  @Override
  public Gspn gspn() {
    return gspn;
  }

  @Override
  public String unfoldedName(FlatPlace place) {
    return places.get(index(place)).name();
  }

  GspnNames names() {
    return names;
  }

  GspnFormulas formulas() {
    return formulas;
  }

  /** The position of a net-token that stays as it is. Its arcs would only crowd the drawing. */
  private boolean isFixed(FlatPlace place) {
    return place instanceof FlatPlace.Position
        && !flat.cuts()
        && flat.transitions().stream().allMatch(transition -> transition.effectOn(place) == 0);
  }

  private void add(FlatPlace place, int tokens) {
    String name =
        place instanceof FlatPlace.Counter counter
            ? names.fresh("m", counter.place())
            : names.fresh("p", place.describe(legend));
    indices.put(place, places.size());
    places.add(new Gspn.Place(name, Optional.empty(), Tokens.of(tokens), flat.capacity(place)));
    meanings.add(name + " = " + place.describe(legend));
  }

  private Gspn.Transition transition(FlatTransition transition) {
    EventName origin = EventName.of(transition.event());
    String name = names.transition(origin);
    meanings.add(name + " = " + transition.event().describe(legend));
    List<Arc> arcs = new ArrayList<>(arcs(Role.INPUT, transition.input()));
    arcs.addAll(arcs(Role.OUTPUT, transition.output()));
    arcs.addAll(arcs(Role.INHIBITOR, transition.inhibitors()));
    if (transition.cuts()) {
      arcs.add(Arc.single(Role.OUTPUT, overflow()));
    }
    if (transition.input().isEmpty() && flat.cuts()) {
      arcs.add(Arc.single(Role.INHIBITOR, truncated()));
    }
    try {
      Optional<Formula> guard =
          Optional.of(transition.guard())
              .filter(condition -> !condition.equals(FlatCondition.TRUE))
              .map(condition -> Formula.of(formulas.guard(condition)));
      return new Gspn.Transition(name, timing(transition), guard, arcs);
    } catch (BackendException e) {
      throw GspnFormulas.inexpressible(
          "the transition " + origin + " has no exact form in GreatSPN: " + e.getMessage());
    }
  }

  private Gspn.Timing timing(FlatTransition transition) {
    FlatRate rate = transition.rate();
    boolean isPerToken =
        rate.divisors().isEmpty()
            && rate.picked().size() == 1
            && rate.picked().equals(transition.input());
    return rate.isConstant() || isPerToken
        ? new Gspn.Constant(rate.factor(), isPerToken)
        : new Gspn.Dependent(formulas.rate(rate));
  }

  private List<Arc> arcs(Role role, Multiset<FlatPlace> tokens) {
    List<Arc> arcs = new ArrayList<>();
    tokens
        .filter(place -> !fixed.contains(place))
        .forEach((place, count) -> arcs.add(new Arc(role, index(place), Tokens.of(count))));
    return arcs;
  }

  private Gspn.Transition flush() {
    List<Kind> gone = flat.soloKinds().stream().filter(this::isTakenByEveryCut).toList();
    List<Arc> arcs = new ArrayList<>();
    arcs.add(Arc.single(Role.INPUT, overflow()));
    for (FlatPlace place : flat.places()) {
      if (!(place instanceof FlatPlace.Position && gone.contains(place.kind()))) {
        Tokens all = Tokens.of(Formula.of("#" + unfoldedName(place)));
        arcs.add(new Arc(Role.INPUT, index(place), all));
      }
    }
    arcs.add(Arc.single(Role.OUTPUT, truncated()));
    return new Gspn.Transition("flush", new Gspn.Immediate(1), Optional.empty(), arcs);
  }

  /** Then none of the kind's positions, of which there may be thousands, is left to be emptied. */
  private boolean isTakenByEveryCut(Kind solo) {
    return flat.transitions().stream()
        .filter(FlatTransition::cuts)
        .allMatch(
            cut ->
                cut.input().support().stream()
                    .anyMatch(p -> p instanceof FlatPlace.Position && p.kind().equals(solo)));
  }

  private int index(FlatPlace place) {
    return Objects.requireNonNull(indices.get(place));
  }

  private int overflow() {
    return flat.places().size();
  }

  private int truncated() {
    return overflow() + 1;
  }
}
