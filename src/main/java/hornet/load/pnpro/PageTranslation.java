package hornet.load.pnpro;

import hornet.load.gspn.ExpressionReader;
import hornet.load.gspn.ExpressionReader.Typed;
import hornet.load.gspn.ExpressionReader.ValueType;
import hornet.load.gspn.ImportFindings;
import hornet.load.gspn.ImportedGspn;
import hornet.load.gspn.ImportedGspn.ArcKind;
import hornet.load.gspn.ImportedGspn.Timing;
import hornet.load.gspn.SyntaxTerms;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.LocatedElement;
import hornet.load.io.QuotedExcerpts;
import hornet.load.pnpro.PnproDocument.Named;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Gives a page of a project the meaning that GreatSPN's solvers give it. */
final class PageTranslation implements ExpressionReader.Scope {
  private static final Map<String, ValueType> NUMBER_TYPES =
      Map.of("INTEGER", ValueType.INTEGER, "REAL", ValueType.REAL);

  private final PnproDocument.Page page;
  private final ImportFindings findings;
  private final ExpressionReader expressions;
  private final Map<String, Named> nodes = new HashMap<>();
  private final Map<String, List<ImportedGspn.Arc>> arcs = new HashMap<>();

  PageTranslation(PnproDocument.Page page, ImportFindings findings) {
    this.page = page;
    this.findings = findings;
    expressions = new ExpressionReader(this, findings);
  }

  ImportedGspn net() {
    List<PnproDocument.Place> places = page.all(some -> some.place);
    List<PnproDocument.Transition> transitions = page.all(some -> some.transition);
    List<PnproDocument.Constant> constants = page.all(some -> some.constant);
    List<PnproDocument.Template> templates = page.all(some -> some.template);
    Stream.of(places, transitions, constants, templates).forEach(all -> all.forEach(this::declare));
    places.forEach(this::refuseUnlessPlain);
    transitions.forEach(this::refuseUnlessMarkovian);
    findings.check();
    page.edges.forEach(edges -> edges.arc.forEach(this::add));
    return new ImportedGspn(
        page.name().text(),
        Stream.concat(
                templates.stream()
                    .filter(template -> typeOf(template).isPresent())
                    .map(
                        t ->
                            new ImportedGspn.Constant(
                                t.name(), Optional.empty(), t.type.equals("INTEGER"))),
                constants.stream().filter(c -> c.domain.isBlank()).map(this::constant))
            .toList(),
        places.stream().map(this::place).toList(),
        transitions.stream().map(this::transition).toList(),
        ImportedGspn.Ends.UNSTATED,
        ImportedGspn.RateOrigin.DELAYS,
        page.position());
  }

  private void declare(Named node) {
    if (node.name().text().isEmpty()) {
      findings.error(node, "this node has no name");
    } else if (nodes.putIfAbsent(node.name().text(), node) != null) {
      findings.error(node, "two nodes have the name " + node);
    }
  }

  private void refuseUnlessPlain(PnproDocument.Place place) {
    if (!place.domain.isBlank()) {
      String finding =
          "the place " + place + " has the colour domain " + QuotedExcerpts.quote(place.domain);
      findings.refuse(place, finding, "colours");
    } else if (!place.type.equals("DISCRETE")) {
      findings.refuse(
          place,
          "the place " + place + " is of type " + QuotedExcerpts.quote(place.type),
          "continuous places");
    }
  }

  private void refuseUnlessMarkovian(PnproDocument.Transition t) {
    String subject = "the transition " + t;
    switch (t.type) {
      case "EXP", "IMM" -> {}
      case "GEN" ->
          findings.refuse(
              t,
              subject + " has the delay " + QuotedExcerpts.quote(t.delay),
              "general distributions");
      case "CONT" -> findings.refuse(t, subject + " is of type 'CONT'", "continuous transitions");
      default ->
          findings.error(
              t, subject + " has the type " + QuotedExcerpts.quote(t.type) + ", not EXP or IMM");
    }
  }

  private static Optional<ValueType> typeOf(@Nullable Named node) {
    if (node instanceof PnproDocument.Constant constant && constant.domain.isBlank()) {
      return Optional.ofNullable(NUMBER_TYPES.get(constant.consttype));
    }
    return node instanceof PnproDocument.Template template
        ? Optional.ofNullable(NUMBER_TYPES.get(template.type))
        : Optional.empty();
  }

  @Override
  public Optional<Typed> constant(WrittenName name) {
    return typeOf(nodes.get(name.text())).map(type -> new Typed(name, type));
  }

  private ImportedGspn.Constant constant(PnproDocument.Constant constant) {
    if (typeOf(constant).isEmpty()) {
      findings.error(constant, "the constant " + constant + " is neither INTEGER nor REAL");
    }
    ValueType type = typeOf(constant).orElse(ValueType.REAL);
    TermSyntax value = fixed(constant.value, type, constant, "the value");
    return new ImportedGspn.Constant(
        constant.name(), Optional.of(value), type == ValueType.INTEGER);
  }

  @Override
  public Optional<String> place(String reference) {
    return Optional.of(reference).filter(name -> nodes.get(name) instanceof PnproDocument.Place);
  }

  private ImportedGspn.Place place(PnproDocument.Place place) {
    String marking = place.marking.isBlank() ? "0" : place.marking;
    return new ImportedGspn.Place(
        place.name(), fixed(marking, ValueType.INTEGER, place, "the marking"), Optional.empty());
  }

  private void add(PnproDocument.Arc arc) {
    String kind = Objects.requireNonNullElse(arc.kind, arc.type);
    String place = LabelNormaliser.clean(kind.equals("OUTPUT") ? arc.head : arc.tail);
    String transition = LabelNormaliser.clean(kind.equals("OUTPUT") ? arc.tail : arc.head);
    if (!kind.matches("INPUT|OUTPUT|INHIBITOR")) {
      findings.error(
          arc,
          arc + " has the kind " + QuotedExcerpts.quote(kind) + ", not INPUT, OUTPUT or INHIBITOR");
    } else if (place(place).isEmpty()
        || !(nodes.get(transition) instanceof PnproDocument.Transition)) {
      String ends = kind.equals("OUTPUT") ? "a transition to a place" : "a place to a transition";
      findings.error(arc, arc + " is of kind " + kind + ", but does not lead from " + ends);
    } else {
      String text = Objects.requireNonNullElse(arc.mult, arc.multiplicity);
      TermSyntax weight = read(text.isBlank() ? "1" : text, ValueType.INTEGER, arc, "the weight");
      arcs.computeIfAbsent(transition, key -> new ArrayList<>())
          .add(new ImportedGspn.Arc(ArcKind.valueOf(kind), place, weight));
    }
  }

  private ImportedGspn.Transition transition(PnproDocument.Transition t) {
    return new ImportedGspn.Transition(
        t.name(),
        arcs.getOrDefault(t.name().text(), List.of()),
        t.guard.isBlank() || t.guard.equals("True")
            ? List.of()
            : List.of(read(t.guard, ValueType.CONDITION, t, "the guard")),
        t.type.equals("IMM") ? immediate(t) : exponential(t),
        ImportedGspn.Annotation.of(t.name().text()));
  }

  private Timing immediate(PnproDocument.Transition t) {
    TermSyntax priority = fixed(t.priority, ValueType.INTEGER, t, "the priority");
    if (SyntaxTerms.is(0, priority)) {
      findings.error(
          t, "the immediate transition " + t + " has the priority 0, which is that of timed ones");
    }
    return Timing.immediate(read(t.weight, ValueType.REAL, t, "the weight"), priority);
  }

  /**
   * The editor hands its solvers any rate but a number or the name of a real constant as a function
   * of the marking, with one server. That is followed only where the rate does read the marking.
   */
  private Timing exponential(PnproDocument.Transition t) {
    TermSyntax rate = read(t.delay, ValueType.REAL, t, "the rate");
    Timing timing =
        Timing.timed(rate)
            .withServers(
                t.nservers.strip().equals("Infinite")
                    ? Optional.empty()
                    : Optional.of(
                        fixed(t.nservers, ValueType.INTEGER, t, "the number of servers")));
    if (timing.hasOneServer()) {
      return timing;
    }
    if (SyntaxTerms.readsMarking(rate)) {
      findings.warn(
          t,
          "as in GreatSPN's solvers, a rate that depends on the marking is the whole rate, whatever the servers");
      return Timing.timed(rate);
    }
    if (!NumberUtils.isCreatable(t.delay.strip())
        && typeOf(nodes.get(t.delay.strip())).orElse(ValueType.INTEGER) != ValueType.REAL) {
      findings.warn(
          t,
          "the servers count as drawn, though GreatSPN's solvers give one server to a rate that is neither a number nor a real constant");
    }
    return timing;
  }

  private TermSyntax fixed(String text, ValueType type, Named owner, String what) {
    TermSyntax term = read(text, type, owner, what);
    if (SyntaxTerms.readsMarking(term)) {
      findings.error(owner, what + " of " + owner + " cannot depend on the marking");
    }
    return term;
  }

  private TermSyntax read(String text, ValueType type, LocatedElement owner, String what) {
    return expressions.read(text, type, owner, what + " of " + owner).term();
  }
}
