package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.GspnFormulas;
import hornet.backend.greatspn.formula.GspnParameters;
import hornet.backend.greatspn.formula.GspnTerms;
import hornet.backend.greatspn.formula.SpeltFormula;
import hornet.backend.greatspn.net.Gspn.Arc;
import hornet.backend.greatspn.net.Gspn.Tokens;
import hornet.base.BackendException;
import hornet.base.Rational;
import hornet.flat.coloured.ColouredTransition.Role;
import hornet.flat.coloured.EventName;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatStart;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.TokenHolder;
import hornet.flat.term.ValueRange;
import hornet.model.NetLegend;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A flat net, node for node and in its order. A transition that cuts marks the place {@code
 * overflow}; an immediate one then empties every place and marks {@code truncated}. An initial
 * marking is a number or a parameter, so any other start is made by immediate transitions too.
 */
final class PlainForm implements GspnForm {
  /** From here on a weight in the solvers' files is the number of a marking parameter. */
  private static final Rational FIRST_CODE = Rational.of(20_000);

  private final FlatNet flat;
  private final NetLegend legend;
  private final GspnNames names = new GspnNames();
  private final GspnParameters parameters;
  private final ReducedNet net;
  private final Map<FlatPlace, String> placeNames;
  private final List<String> transitionNames;
  private final GspnTerms.Context context;
  private final GspnFormulas formulas;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<Gspn.Place> places = new ArrayList<>();
  private final List<Gspn.Transition> transitions = new ArrayList<>();
  private final List<String> meanings = new ArrayList<>();

  /** The priorities in use, from 0. Only their order counts, and the solvers take small ones. */
  private final List<Integer> priorities;

  /** Throws {@link GspnParameters.Unwritable} if one of the constants cannot keep its name. */
  PlainForm(FlatNet flat, List<FlatTerm.Parameter> named) {
    this.flat = flat;
    this.legend = new NetLegend(flat.model());
    this.parameters = new GspnParameters(named, name -> names.plainly("c", name));
    this.net = new ReducedNet(flat, parameters);
    this.placeNames = PlaceNames.of(flat.model(), net.places(), legend, names);
    this.transitionNames =
        TransitionNames.of(
            net.transitions(), some -> some.support().stream().map(this::name).toList(), names);
    RangeAnalysis atGivenValues =
        new RangeAnalysis(
            place -> new ValueRange(0, flat.capacity(place)),
            parameter -> ValueRange.of(parameter.value().doubleValue()));
    this.context = new GspnTerms.Context(this::name, parameters, flat.ranges(), atGivenValues);
    this.formulas = new GspnFormulas(context);
    this.priorities =
        Stream.concat(Stream.of(0), net.transitions().stream().map(FlatTransition::priority))
            .distinct()
            .sorted()
            .toList();
    addPlaces();
    for (int t = 0; t < transitionNames.size(); t++) {
      add(net.transitions().get(t), transitionNames.get(t));
    }
    if (!startsAtOnce()) {
      addStarts();
    }
    if (flat.cuts()) {
      addFlush();
    }
  }

  @Override
  public FlatNet flat() {
    return flat;
  }

  /** It declares the constants that have been used so far, by measures too. */
  @Override
  public Gspn gspn() {
    List<String> lines = new ArrayList<>(parameters.legend());
    lines.addAll(meanings);
    lines.addAll(legend.lines());
    List<Gspn.Parameter> declared =
        parameters
            .inUse()
            .map(
                p ->
                    new Gspn.Parameter(
                        parameters.identifier(p), p.value(), p.isWhole(), p.isOpen()))
            .toList();
    return new Gspn(declared, List.of(), List.of(), places, transitions, lines);
  }

  @Override
  public Optional<String> unfoldedName(FlatPlace place) {
    return net.fixed().contains(place) ? Optional.empty() : Optional.of(name(place));
  }

  ReducedNet net() {
    return net;
  }

  /** Those of the {@link #net}'s transitions. */
  List<String> transitionNames() {
    return transitionNames;
  }

  GspnNames names() {
    return names;
  }

  GspnTerms.Context context() {
    return context;
  }

  GspnFormulas formulas() {
    return formulas;
  }

  boolean hasTruncatedState() {
    return flat.cuts() || flat.starts().stream().anyMatch(FlatStart::isTruncated);
  }

  private boolean startsAtOnce() {
    return flat.starts().size() == 1
        && !flat.starts().get(0).isTruncated()
        && flat.starts().get(0).tokens().values().stream()
            .map(net::reduce)
            .allMatch(n -> n instanceof FlatTerm.Constant || n instanceof FlatTerm.Parameter);
  }

  private void addPlaces() {
    boolean isMarked = startsAtOnce();
    FlatStart start = flat.starts().get(0);
    net.fixed()
        .forEach(p -> meanings.add("no place = " + p.describe(legend) + ", which never changes"));
    for (FlatPlace place : net.places()) {
      FlatTerm initial = isMarked ? net.reduce(start.tokensOn(place)) : FlatTerm.ZERO;
      Tokens tokens =
          initial instanceof FlatTerm.Constant number
              ? Tokens.of(number.value().intValueExact())
              : Tokens.of(formulas.multiplicity(initial));
      add(
          new Gspn.Place(name(place), Optional.empty(), tokens, flat.capacity(place)),
          place.describe(legend));
    }
    if (flat.cuts()) {
      add(Gspn.Place.flag(GspnNames.OVERFLOW), "a bound has just been broken");
    }
    if (hasTruncatedState()) {
      add(Gspn.Place.flag(Gspn.TRUNCATED), "the absorbing state beyond the bounds");
    }
    Set<FlatTerm.Named> rates = new LinkedHashSet<>();
    net.transitions().forEach(transition -> rates.addAll(transition.subterms().formulas()));
    rates.forEach(rate -> meanings.add(formulas.rate(rate) + " = " + rate.meaning()));
  }

  private void add(Gspn.Place place, String meaning) {
    indices.put(place.name(), places.size());
    places.add(place);
    meanings.add(place.name() + " = " + meaning);
  }

  private void add(Gspn.Transition transition, String meaning) {
    transitions.add(transition);
    meanings.add(transition.name() + " = " + meaning);
  }

  private void add(FlatTransition transition, String name) {
    try {
      add(translate(transition, name), meaning(transition));
    } catch (BackendException e) {
      throw GspnTerms.inexpressible(
          "the transition %s has no exact form in GreatSPN: %s"
              .formatted(EventName.of(transition.event()), e.getMessage()));
    }
  }

  private Gspn.Transition translate(FlatTransition transition, String name) {
    TransitionArcs drawn = new TransitionArcs(transition, flat.ranges());
    List<Arc> arcs = new ArrayList<>();
    for (Role role : Role.values()) {
      drawn.of(role).forEach((place, tokens) -> arcs.add(arc(role, place, tokens)));
    }
    if (transition.cuts()) {
      arcs.add(Arc.single(Role.OUTPUT, index(GspnNames.OVERFLOW)));
    }
    if (!drawn.needsTokens() && hasTruncatedState()) {
      arcs.add(Arc.single(Role.INHIBITOR, index(Gspn.TRUNCATED)));
    }
    int priority = priorities.indexOf(transition.priority());
    return new Gspn.Transition(
        name,
        ServerSemantics.timing(
            transition.rate().term(), drawn.of(Role.INPUT), priority, parameters, formulas),
        Optional.of(drawn.guard()).filter(g -> !g.equals(FlatCondition.TRUE)).map(formulas::guard),
        arcs);
  }

  /** An event is told with the whole net-tokens that it takes and makes, unless it names them. */
  private String meaning(FlatTransition transition) {
    String tokens =
        Stream.of(transition.input(), transition.output())
            .map(
                side ->
                    side.filter(
                        p ->
                            p instanceof FlatPlace.Whole whole && !whole.token().place().isBlack()))
            .map(side -> side.isEmpty() ? "0" : side.toString(this::name))
            .collect(Collectors.joining(" -> "));
    return transition.event().describe(legend)
        + (tokens.equals("0 -> 0") ? "" : ": " + tokens)
        + (transition.cuts() ? ", where it breaks a bound" : "");
  }

  private Arc arc(Role role, FlatPlace place, FlatTerm tokens) {
    if (!(tokens instanceof FlatTerm.Constant number)) {
      return new Arc(role, index(name(place)), Tokens.of(formulas.multiplicity(tokens)));
    }
    return new Arc(
        role,
        index(name(place)),
        number.value().compareTo(FIRST_CODE) < 0 || flat.parameters().isEmpty()
            ? Tokens.of(number.value().intValueExact())
            : Tokens.of(SpeltFormula.of("(" + number.value() + ")")));
  }

  private void addStarts() {
    String unstarted = names.plainly("p", "unstarted");
    add(
        new Gspn.Place(unstarted, Optional.empty(), Tokens.of(1), 1),
        "the initial marking is still to be made");
    List<FlatStart> starts = flat.starts();
    List<String> given = names.distinct(Collections.nCopies(starts.size(), List.of("initialise")));
    for (int i = 0; i < starts.size(); i++) {
      FlatStart start = starts.get(i);
      List<Arc> arcs = new ArrayList<>(List.of(Arc.single(Role.INPUT, index(unstarted))));
      start
          .tokens()
          .forEach(
              (place, tokens) -> {
                if (!net.fixed().contains(place) && !net.reduce(tokens).equals(FlatTerm.ZERO)) {
                  arcs.add(arc(Role.OUTPUT, place, net.reduce(tokens)));
                }
              });
      if (start.isTruncated()) {
        arcs.add(Arc.single(Role.OUTPUT, index(Gspn.TRUNCATED)));
      }
      Gspn.Timing timing =
          ServerSemantics.timing(
              net.reduce(start.probability()), Map.of(), priorities.size(), parameters, formulas);
      add(
          new Gspn.Transition(given.get(i), timing, Optional.empty(), arcs),
          "makes an initial marking");
    }
  }

  /** A holder's positions, of which there may be thousands, need no arc if every cut takes one. */
  private void addFlush() {
    Map<SystemPlace, TokenHolder> holders = new HashMap<>();
    flat.holders().forEach(holder -> holder.places().forEach(place -> holders.put(place, holder)));
    Function<FlatPlace, Optional<TokenHolder>> holderOf =
        place -> FlatPlace.tokenOf(place).map(token -> holders.get(token.place()));
    Set<TokenHolder> emptied = new HashSet<>(flat.holders());
    for (FlatTransition cut : net.transitions().stream().filter(FlatTransition::cuts).toList()) {
      emptied.retainAll(
          cut.input().support().stream().map(holderOf).flatMap(Optional::stream).toList());
    }
    List<Arc> arcs = new ArrayList<>(List.of(Arc.single(Role.INPUT, index(GspnNames.OVERFLOW))));
    for (FlatPlace place : net.places()) {
      if (holderOf.apply(place).filter(emptied::contains).isEmpty()) {
        arcs.add(arc(Role.INPUT, place, FlatTerms.tokens(place)));
      }
    }
    arcs.add(Arc.single(Role.OUTPUT, index(Gspn.TRUNCATED)));
    add(
        new Gspn.Transition(
            GspnNames.FLUSH, Gspn.Timing.immediate(priorities.size()), Optional.empty(), arcs),
        "empties the net once a bound is broken");
  }

  private String name(FlatPlace place) {
    return Objects.requireNonNull(placeNames.get(place));
  }

  private int index(String place) {
    return Objects.requireNonNull(indices.get(place));
  }
}
