package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.GspnTerms;
import hornet.backend.greatspn.formula.SpeltFormula;
import hornet.flat.coloured.ColouredTransition.Role;
import hornet.layout.Point;
import hornet.model.Model;
import hornet.template.IdentifierScope;
import hornet.template.SafeComments;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the templates see of a drawn net. What is optional is a list of at most one, so that they
 * need only loops.
 */
final class GspnView {
  /** WNRG reads even a comment in pieces of a fixed length. */
  private static final Pattern COMMENT_LINE = Pattern.compile(".{1,200}");

  /** A coloured marking is written as this less its position among the definitions. */
  private static final int MARKINGS = -10_000;

  private static final double MARGIN = 2;
  private static final double LINE = 1.2;

  /** A position in the editor's unit, and in the solvers' files, whose unit is six of those. */
  record At(String x, String y, String solver) {
    static At of(Point point) {
      return new At(
          hundredths(point.x()),
          hundredths(point.y()),
          hundredths(point.x() / 6) + " " + hundredths(point.y() / 6));
    }

    private static String hundredths(double value) {
      return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
    }
  }

  /** Something that is declared on a line above the drawing. */
  record Declared<T>(T it, At at) {}

  /** A parameter. The solvers' files give an open one a value that makes DSPN-Tool ask for it. */
  record Parameter(String name, String type, String value, String code, boolean isOpen) {
    static Parameter of(Gspn.Parameter parameter) {
      String value =
          parameter.isWhole() ? parameter.value().toString() : GspnTerms.real(parameter.value());
      return new Parameter(
          parameter.name(),
          parameter.isWhole() ? "INTEGER" : "REAL",
          value,
          parameter.isOpen() ? "-7134" : value,
          parameter.isOpen());
    }
  }

  /** A measure. */
  record Result(String name, SpeltFormula formula) {}

  /** A coloured initial marking. */
  record Marking(String name, String solver) {}

  /** A place, with its initial marking as the editor spells it and as the solvers encode it. */
  record Place(
      String name,
      List<ColourDomain> domain,
      SpeltFormula marking,
      int code,
      At corner,
      At centre,
      At label) {}

  /** An arc. The solvers number places from 1, and list bends from the transition outwards. */
  record Arc(
      Role role,
      String tail,
      String head,
      int placeNumber,
      SpeltFormula tokens,
      int weight,
      List<String> formula,
      boolean isBroken,
      int labelSegment,
      List<At> bends,
      List<At> bendsOutwards) {}

  /** When a transition fires: the editor's attributes, then the solvers' fields. */
  record Timing(
      boolean isImmediate,
      String type,
      SpeltFormula delay,
      String servers,
      int priority,
      String code,
      int degree,
      int group) {}

  /** A transition. */
  record Transition(
      String name,
      int number,
      Timing timing,
      List<String> dependentRate,
      List<SpeltFormula> guard,
      List<Arc> inputs,
      List<Arc> outputs,
      List<Arc> inhibitors,
      String rateOffset,
      String guardOffset,
      At corner,
      At centre,
      At label) {}

  private final Gspn net;
  private final RateNames rates;
  private final NodeCaptions captions;
  private final NetPlacement drawing;
  private final List<Marking> markings = new ArrayList<>();
  private final List<String> markingParameters;
  private final List<Integer> priorities;
  private final Map<String, Object> data = new HashMap<>();
  private int declarations;
  private int arcs;

  GspnView(Model model, Gspn net, List<GspnMeasure> measures) {
    this.net = net;
    this.rates = new RateNames(net);
    this.captions = new NodeCaptions(net, rates);
    this.priorities =
        net.transitions().stream()
            .map(transition -> transition.timing().priority())
            .filter(p -> p > 0)
            .distinct()
            .sorted()
            .toList();
    data.put("name", new IdentifierScope('_', List.of()).fresh(model.name()));
    data.put("model", comment(model.name()));
    data.put("projection", model.isProjection() ? List.of(declare("projection")) : List.of());
    data.put("legend", net.legend().stream().flatMap(line -> lines(line).stream()).toList());
    data.put("classes", net.classes().stream().map(this::declare).toList());
    data.put(
        "products",
        net.domains().stream().filter(d -> d.digits().size() > 1).map(this::declare).toList());
    data.put("variables", net.variables().stream().map(this::declare).toList());
    this.markingParameters =
        net.parameters().stream()
            .filter(Gspn.Parameter::isWhole)
            .map(Gspn.Parameter::name)
            .toList();
    data.put(
        "markingParameters",
        net.parameters().stream()
            .filter(Gspn.Parameter::isWhole)
            .map(Parameter::of)
            .map(this::declare)
            .toList());
    data.put("rates", rates.parameters().stream().map(Parameter::of).map(this::declare).toList());
    this.drawing = new NetPlacement(net, captions, nextLine().plus(0, MARGIN));
    data.put("places", IntStream.range(0, net.places().size()).mapToObj(this::place).toList());
    data.put("markings", markings);
    data.put(
        "transitions",
        IntStream.range(0, net.transitions().size()).mapToObj(this::transition).toList());
    data.put("priorities", priorities);
    data.put("measures", results(measures));
    data.put("solver", net.isColoured() ? "greatspn" : "mc4cslta");
    data.put("captions", captions);
  }

  static List<Result> results(List<GspnMeasure> measures) {
    return measures.stream().map(m -> new Result(m.name(), SpeltFormula.of(m.formula()))).toList();
  }

  Map<String, Object> data() {
    return data;
  }

  /** Text that neither a solver nor an XML parser can take for anything but a comment. */
  private static String comment(String text) {
    return SafeComments.ascii(text).replace("--", "-<U+002D>");
  }

  private static List<String> lines(String text) {
    return COMMENT_LINE.matcher(comment(text)).results().map(MatchResult::group).toList();
  }

  private <T> Declared<T> declare(T it) {
    Declared<T> declared = new Declared<>(it, At.of(nextLine()));
    declarations++;
    return declared;
  }

  private Point nextLine() {
    return new Point(MARGIN, MARGIN + 1.5 * declarations);
  }

  private Place place(int index) {
    Gspn.Place place = net.places().get(index);
    int code = place.initial().number();
    if (place.initial().formula().isPresent() && place.domain().isEmpty()) {
      code = -1 - markingParameters.indexOf(place.initial().inEditor());
    } else if (place.initial().formula().isPresent()) {
      markings.add(new Marking("m_" + markings.size(), place.initial().formula().get().solver()));
      int classes = net.classes().stream().mapToInt(c -> 1 + c.colours().size()).sum();
      code = MARKINGS - classes - markings.size();
    }
    Point centre = drawing.place(index);
    return new Place(
        place.name(),
        listOf(place.domain()),
        SpeltFormula.of(code == 0 ? "" : place.initial().inEditor()),
        code,
        At.of(centre.plus(-1, -1)),
        At.of(centre),
        At.of(centre.plus(0, 1.6)));
  }

  private Transition transition(int index) {
    Gspn.Transition transition = net.transitions().get(index);
    List<Arc> all = transition.arcs().stream().map(arc -> arc(transition, arc)).toList();
    Point centre = drawing.transition(index);
    return new Transition(
        transition.name(),
        index + 1,
        timing(transition),
        transition.timing().rate() instanceof Gspn.DependentRate dependent
            ? List.of(dependent.formula())
            : List.of(),
        listOf(transition.guard()),
        all.stream().filter(arc -> arc.role == Role.INPUT).toList(),
        all.stream().filter(arc -> arc.role == Role.OUTPUT).toList(),
        all.stream().filter(arc -> arc.role == Role.INHIBITOR).toList(),
        At.hundredths(-0.2 * rates.inEditor(transition.timing().rate()).length()),
        At.hundredths(0.4 + LINE * captions.of(transition).size()),
        At.of(centre.plus(-NetPlacement.TIMED.width() / 2, -NetPlacement.TIMED.height() / 2)),
        At.of(centre),
        At.of(centre.plus(0, 1.6)));
  }

  private Timing timing(Gspn.Transition transition) {
    Gspn.Timing timing = transition.timing();
    boolean isInfinite = timing.servers() == Gspn.Timing.INFINITE;
    return new Timing(
        timing.isImmediate(),
        timing.isImmediate() ? "IMM" : "EXP",
        SpeltFormula.of(rates.inEditor(timing.rate())),
        isInfinite ? "Infinite" : Integer.toString(timing.servers()),
        Math.max(1, timing.priority()),
        rates.inSolver(timing.rate()),
        isInfinite ? 0 : timing.servers(),
        priorities.indexOf(timing.priority()) + 1);
  }

  private Arc arc(Gspn.Transition transition, Gspn.Arc arc) {
    NetPlacement.Route route = drawing.route(arcs++);
    List<At> bends = route.bends().stream().map(At::of).toList();
    boolean isOutput = arc.role() == Role.OUTPUT;
    String place = net.places().get(arc.place()).name();
    return new Arc(
        arc.role(),
        isOutput ? transition.name() : place,
        isOutput ? place : transition.name(),
        arc.place() + 1,
        SpeltFormula.of(arc.tokens().inEditor()),
        arc.tokens().number(),
        listOf(arc.tokens().formula().map(SpeltFormula::solver)),
        route.isBroken(),
        route.labelSegment(),
        bends,
        (isOutput ? route : route.reversed()).bends().stream().map(At::of).toList());
  }

  private static <T> List<T> listOf(Optional<T> optional) {
    return optional.stream().toList();
  }
}
