package hornet.backend.greatspn.net;

import static java.util.stream.Collectors.joining;

import hornet.backend.greatspn.formula.SpeltFormula;
import hornet.backend.greatspn.net.Gspn.Arc;
import hornet.backend.greatspn.net.Gspn.Tokens;
import hornet.base.Multiset;
import hornet.flat.coloured.ColourTable;
import hornet.flat.coloured.ColouredNet;
import hornet.flat.coloured.ColouredTransition;
import hornet.flat.coloured.ColouredTransition.Addend;
import hornet.flat.coloured.ColouredTransition.Role;
import hornet.flat.coloured.EventName;
import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatPlace;
import hornet.model.ModelNotation;
import hornet.model.NetLegend;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * A coloured net. A transition that cuts marks the place {@code truncated}; immediate ones then
 * drain the other places, token by token.
 */
final class ColouredForm implements GspnForm {
  /** The solvers take a priority from 127 on for a deterministic delay. */
  private static final int PRIORITIES = 100;

  private record Use(String colourClass, int nth) {}

  private record End(Role role, int place) {}

  private final FlatNet flat;
  private final ColourTable palette;
  private final NetLegend legend;
  private final GspnNames names = new GspnNames();
  private final List<ColourDomain> domains = new ArrayList<>();
  private final Map<Use, Gspn.Variable> variables = new LinkedHashMap<>();
  private final List<Gspn.Place> places = new ArrayList<>();
  private final List<String> meanings = new ArrayList<>();
  private final Gspn gspn;
  private int transitionCount;

  ColouredForm(ColouredNet net) {
    this.flat = net.flat();
    this.palette = net.palette();
    this.legend = new NetLegend(flat.model());
    palette.classes().forEach(this::add);
    Multiset<FlatPlace> initial = net.initialMarking();
    palette.places().forEach(place -> add(place, initial));
    List<Gspn.Transition> transitions = new ArrayList<>();
    net.transitions().forEach(transition -> transitions.add(transition(transition)));
    if (flat.cuts()) {
      IntStream.range(0, truncated())
          .filter(place -> !palette.place(place).folded().isEmpty())
          .forEach(place -> transitions.add(drain(place)));
      places.add(Gspn.Place.flag(Gspn.TRUNCATED));
    }
    meanings.addAll(legend.lines());
    this.gspn =
        new Gspn(
            List.of(), domains, List.copyOf(variables.values()), places, transitions, meanings);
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
  public Optional<String> unfoldedName(FlatPlace place) {
    ColourTable.Cell cell = palette.cell(place);
    String name = places.get(cell.place()).name();
    return Optional.of(
        classOf(cell.place()).stream()
            .flatMap(colourClass -> domains.get(colourClass).colour(cell.colour()).stream())
            .map(colour -> "_" + colour.name())
            .collect(joining("", name, "")));
  }

  private void add(ColourTable.ColourClass colourClass) {
    List<String> descriptions =
        colourClass.colours().stream().map(colour -> colour.describe(legend)).toList();
    String name =
        names.prefixed(colourClass.ofMarks() ? "Marks" : "Kind", colourClass.kind().name());
    domains.add(ColourDomain.of(name, descriptions, names));
    for (int i = 0; i < descriptions.size(); i++) {
      meanings.add(
          String.join(",", subclasses(domains.size() - 1, i))
              + (colourClass.ofMarks() ? " = a mark on " : " = ")
              + descriptions.get(i));
    }
  }

  private void add(ColourTable.Place place, Multiset<FlatPlace> initial) {
    Optional<Integer> colourClass = classOf(places.size());
    // Black places have a prefix of their own, so that no unfolded place can take their name.
    String prefix = place.holdsMarks() ? "marks" : colourClass.isPresent() ? "p" : "b";
    String name = names.prefixed(prefix, place.name());
    List<Addend> marking =
        place.folded().stream()
            .filter(folded -> initial.count(folded) > 0)
            .map(
                folded ->
                    new Addend(
                        Role.OUTPUT,
                        places.size(),
                        initial.count(folded),
                        false,
                        palette.cell(folded).colour()))
            .toList();
    // Adding up the colours' capacities would count a net-token once for each colour it can take.
    int capacity =
        place.folded().stream()
            .mapToInt(flat::capacity)
            .reduce(marking.stream().mapToInt(Addend::times).sum(), Math::max);
    Optional<ColourDomain> domain = colourClass.map(domains::get);
    places.add(new Gspn.Place(name, domain, tokens(marking, List.of()), capacity));
    meanings.add(
        name
            + " = "
            + (place.holdsMarks() ? "the marks in the " : "")
            + ModelNotation.name(place.name()));
  }

  private Gspn.Transition transition(ColouredTransition transition) {
    EventName origin = transition.origin();
    String name =
        numbered(
            origin.transition()
                + origin.place().map(p -> " " + p.name()).orElse("")
                + (transition.cuts() ? " cut" : ""));
    List<List<String>> own = variables(transition.variables());
    Map<End, List<Addend>> ends = new LinkedHashMap<>();
    for (Addend addend : transition.addends()) {
      ends.computeIfAbsent(new End(addend.role(), addend.place()), e -> new ArrayList<>())
          .add(addend);
    }
    List<Arc> arcs = new ArrayList<>();
    ends.forEach((end, addends) -> arcs.add(new Arc(end.role, end.place, tokens(addends, own))));
    if (arcs.stream().noneMatch(arc -> arc.role() == Role.INPUT) && flat.cuts()) {
      arcs.add(Arc.single(Role.INHIBITOR, truncated()));
    }
    if (transition.cuts()) {
      arcs.add(Arc.single(Role.OUTPUT, truncated()));
    }
    Optional<SpeltFormula> guard =
        transition.bindings().isEmpty()
            ? Optional.empty()
            : Optional.of(
                new SpeltFormula(
                    guard(transition, own, " || ", " && ", (x, c) -> x + " in " + c),
                    guard(transition, own, " or ", " and ", (x, c) -> "d(" + x + ")=" + c)));
    Gspn.Timing timing =
        new Gspn.Timing(
            new Gspn.ConstantRate(transition.rate()),
            transition.isPerToken() ? Gspn.Timing.INFINITE : 1,
            0);
    meanings.add(
        name
            + " = "
            + origin
            + ": "
            + side(arcs, Role.INPUT)
            + " -> "
            + (transition.cuts() ? "breaks a bound" : side(arcs, Role.OUTPUT))
            + guard.map(g -> " if " + g.editor()).orElse(""));
    return new Gspn.Transition(name, timing, guard, arcs);
  }

  private String side(List<Arc> arcs, Role role) {
    return arcs.stream()
        .filter(arc -> arc.role() == role)
        .map(arc -> places.get(arc.place()).name() + "(" + arc.tokens().inEditor() + ")")
        .collect(joining(" "));
  }

  /** Numbered in front, since the editor's unfolding numbers a transition's bindings behind. */
  private String numbered(String transition) {
    return names.prefixed("t" + ++transitionCount, transition);
  }

  private String guard(
      ColouredTransition transition,
      List<List<String>> own,
      String or,
      String and,
      BinaryOperator<String> test) {
    List<String> alternatives = new ArrayList<>();
    for (List<Integer> binding : transition.bindings()) {
      List<String> tests = new ArrayList<>();
      for (int v = 0; v < own.size(); v++) {
        List<String> subclasses = subclasses(transition.variables().get(v), binding.get(v));
        for (int digit = 0; digit < subclasses.size(); digit++) {
          tests.add(test.apply(own.get(v).get(digit), subclasses.get(digit)));
        }
      }
      alternatives.add(tests.size() > 1 ? "(" + String.join(and, tests) + ")" : tests.get(0));
    }
    return String.join(or, alternatives);
  }

  /** The priorities spare a solver the orders in which places could be drained. */
  private Gspn.Transition drain(int place) {
    List<List<String>> own = variables(classOf(place).stream().toList());
    Addend any = new Addend(Role.INPUT, place, 1, true, 0);
    return new Gspn.Transition(
        numbered("drain " + palette.place(place).name()),
        Gspn.Timing.immediate(1 + place % PRIORITIES),
        Optional.empty(),
        List.of(
            new Arc(Role.INPUT, place, tokens(List.of(any), own)),
            Arc.single(Role.INPUT, truncated()),
            Arc.single(Role.OUTPUT, truncated())));
  }

  /** Names a transition's variables, digit by digit. All transitions share them. */
  private List<List<String>> variables(List<Integer> ofClasses) {
    List<List<String>> own = new ArrayList<>();
    for (int v = 0; v < ofClasses.size(); v++) {
      int nth = Collections.frequency(ofClasses.subList(0, v), ofClasses.get(v));
      own.add(
          domains.get(ofClasses.get(v)).digits().stream()
              .map(digit -> variable(new Use(digit.name(), nth)))
              .toList());
    }
    return own;
  }

  private String variable(Use use) {
    String next = "x" + (variables.size() + 1);
    return variables.computeIfAbsent(use, u -> new Gspn.Variable(next, u.colourClass)).name();
  }

  /** The sum of addends that all belong to one place. */
  private Tokens tokens(List<Addend> addends, List<List<String>> own) {
    if (addends.isEmpty() || classOf(addends.get(0).place()).isEmpty()) {
      return Tokens.of(addends.stream().mapToInt(Addend::times).sum());
    }
    return Tokens.of(new SpeltFormula(sum(addends, own, ""), sum(addends, own, "S ")));
  }

  private String sum(List<Addend> addends, List<List<String>> own, String allOf) {
    int colourClass = classOf(addends.get(0).place()).orElseThrow();
    return addends.stream()
        .map(
            addend ->
                (addend.times() == 1 ? "<" : addend.times() + "<")
                    + (addend.isVariable()
                        ? String.join(",", own.get(addend.index()))
                        : allOf + String.join("," + allOf, subclasses(colourClass, addend.index())))
                    + ">")
        .collect(joining("+"));
  }

  private Optional<Integer> classOf(int place) {
    return palette.place(place).colourClass().stream().boxed().findFirst();
  }

  private List<String> subclasses(int colourClass, int colour) {
    return domains.get(colourClass).colour(colour).stream().map(Gspn.Colour::subclass).toList();
  }

  private int truncated() {
    return palette.places().size();
  }
}
