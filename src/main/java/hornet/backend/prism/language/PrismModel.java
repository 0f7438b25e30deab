package hornet.backend.prism.language;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import hornet.backend.prism.language.ModelView.Declarations;
import hornet.backend.prism.language.ModelView.Label;
import hornet.backend.prism.language.ModelView.Part;
import hornet.backend.prism.language.ModelView.Rewards;
import hornet.backend.prism.language.ModuleCommands.Earning;
import hornet.backend.prism.properties.PrismProperties;
import hornet.backend.prism.properties.StartWeights;
import hornet.backend.prism.syntax.PrismExpression;
import hornet.backend.prism.syntax.PrismNames;
import hornet.backend.prism.variables.PrismVariables;
import hornet.base.Diagnostic;
import hornet.base.OutputFile;
import hornet.chain.TimeDomain;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.flat.Flattening;
import hornet.flat.FlatteningOptions;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatStart;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.model.State;
import hornet.template.IdentifierScope;
import hornet.template.SafeComments;
import hornet.template.Templates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A flat net in the PRISM language, from which PRISM builds exactly the model's chain. A deadlock
 * and the truncated state have a loop that earns nothing, of rate 1 in a CTMC.
 */
public final class PrismModel {
  private static final String TEMPLATE = "prism/model.vm";

  /** About as many as PRISM lists in a second. */
  private static final double MANY_VALUATIONS = 200_000;

  private final Flattening flattening;
  private final FlatNet net;
  private final Templates templates;
  private final GuardsAndUpdates steps;
  private final ModuleLayout layout;
  private final ModelView view;
  private final PrismProperties properties;

  /** The constants that only the properties use, which PRISM can vary without building anew. */
  private final List<PrismProperties.Constant> ofProperties;

  /** The net must have no immediate transition. */
  PrismModel(Flattening flattening, TimeDomain time, Templates templates) {
    this.flattening = flattening;
    this.net = flattening.net();
    this.templates = templates;
    IdentifierScope identifiers = PrismNames.scopeOfExpressions();
    NetLegend legend = new NetLegend(net.model());
    NamedFormulas formulas = new NamedFormulas(net, identifiers);
    PrismVariables variables = new PrismVariables(net, identifiers, legend);
    boolean isDiscrete = time == TimeDomain.DISCRETE;
    steps =
        new GuardsAndUpdates(
            net, variables, new PrismTermPrinter(net, variables, formulas), !isDiscrete);
    layout = new ModuleLayout(steps);
    CommandDescriptions names = new CommandDescriptions(legend);
    ModuleCommands behaviour =
        isDiscrete
            ? new DtmcCommands(steps, formulas, names, identifiers)
            : new CtmcCommands(steps, names);
    List<StartWeights.Weight> weights = net.starts().stream().map(this::weight).toList();
    // A first draft of the properties says which labels and rewards the model must define.
    PrismProperties draft =
        new PrismProperties(
            net.model(), time, weights, number -> PrismExpression.number(number.value()));
    String module = PrismNames.scope().fresh(net.model().name());
    List<Part> modules = layout.modules(behaviour, module);
    Declarations declarations = layout.declarations();
    List<PrismExpression> idle =
        Stream.of(steps.untruncated(behaviour.deadlock()), steps.truncatedIs(1))
            .filter(not(PrismExpression.FALSE::equals))
            .toList();
    List<Label> labels = labels(draft);
    List<Rewards> rewards = draft.rewards().stream().map(each -> rewards(each, behaviour)).toList();
    List<PrismExpression> initialStates = initialStates();
    Set<PrismProperties.Constant> inModel = Set.copyOf(formulas.constants());
    properties =
        new PrismProperties(
            net.model(), time, weights, number -> steps.print(flattening.number(number.term())));
    ofProperties =
        templates.overrideLacking(PrismProperties.TEMPLATE, "constants").isPresent()
            ? List.of()
            : formulas.constants().stream().filter(not(inModel::contains)).toList();
    net.parameters().stream().filter(FlatTerm.Parameter::isOpen).forEach(formulas::use);
    view =
        new ModelView(
            SafeComments.line(net.model().name()),
            net.model().isProjection(),
            isDiscrete ? "dtmc" : "ctmc",
            isDiscrete,
            formulas.constants().stream().filter(not(ofProperties::contains)).toList(),
            formulas,
            modules,
            module,
            declarations,
            behaviour,
            idle,
            initialStates,
            labels,
            rewards,
            legend.lines().stream().map(SafeComments::line).toList());
  }

  /**
   * Flattens the model. A user's template that writes no constants gets numbers in their place.
   *
   * @param open the constants that PRISM is to set
   */
  public static PrismModel of(
      Model model,
      TimeDomain time,
      Templates templates,
      Engine engine,
      ExplorationOptions exploration,
      List<String> open) {
    if (!open.isEmpty()) {
      templates.requireReference(TEMPLATE, "view.constants", "an open constant");
    }
    FlatteningOptions options =
        FlatteningOptions.SYMBOLIC
            .withNamedConstants(templates.overrideLacking(TEMPLATE, "view.constants").isEmpty())
            .withOpenConstants(open)
            .withImmediates(FlatteningOptions.Immediates.ELIMINATED);
    Flattening flattening = Flattening.of(model, engine, exploration, options);
    if (flattening.net().starts().size() > 1) {
      templates.requireReference(
          TEMPLATE, "view.initialStates", "a start in one of several states");
    }
    return new PrismModel(flattening, time, templates);
  }

  private StartWeights.Weight weight(FlatStart start) {
    return new StartWeights.Weight(
        FlatTerms.value(start.probability()), steps.print(start.probability()));
  }

  private List<PrismExpression> initialStates() {
    return net.starts().size() == 1 ? List.of() : net.starts().stream().map(layout::isAt).toList();
  }

  private List<Label> labels(PrismProperties draft) {
    List<Label> labels = new ArrayList<>();
    for (PrismProperties.Label label : draft.labels()) {
      Expr condition = label.condition();
      labels.add(
          new Label(
              label.identifier(),
              condition.isBareTruncated()
                  ? steps.truncatedIs(1)
                  : steps.untruncated(steps.print(flattening.condition(condition)))));
    }
    Map<StartWeights.Weight, List<PrismExpression>> starts =
        net.starts().stream().collect(groupingBy(this::weight, mapping(layout::isAt, toList())));
    draft
        .start()
        .defined()
        .forEach(
            (label, weight) ->
                labels.add(
                    new Label(label, PrismExpression.any(requireNonNull(starts.get(weight))))));
    return labels;
  }

  private Rewards rewards(PrismProperties.Structure structure, ModuleCommands behaviour) {
    FlatTerm amount = steps.simplify(flattening.stateReward(structure.reward()), net.ranges());
    List<Earning> byFiring = behaviour.earnings(structure.reward().name());
    Earning inState = new Earning("", steps.untruncated(), steps.printer().print(amount));
    boolean isIdle = amount.equals(FlatTerm.ZERO) && !byFiring.isEmpty();
    return new Rewards(structure.identifier(), isIdle ? List.of() : List.of(inState), byFiring);
  }

  /** They name this model's labels, rewards and constants. */
  public PrismProperties properties() {
    return properties;
  }

  /** {@code M.prism} and {@code M.props}. */
  public List<OutputFile> files() {
    return files(net.model().name());
  }

  /** The same under another name. */
  public List<OutputFile> files(String name) {
    return List.of(
        templates.file(name + ".prism", TEMPLATE, Map.of("view", view)),
        properties.file(name, ofProperties, templates));
  }

  /** The value of each variable in a state. */
  public Map<String, Integer> valuation(State state) {
    Map<FlatPlace, FlatTerm> tokens = new HashMap<>();
    net.marking(state).forEach((place, count) -> tokens.put(place, FlatTerms.of(count)));
    Map<String, Integer> values = new LinkedHashMap<>();
    steps
        .variables()
        .valuation(tokens, state.isTruncated())
        .forEach(
            (variable, value) ->
                values.put(variable.name(), FlatTerms.coefficient(value).intValueExact()));
    return values;
  }

  /**
   * Whether only PRISM's symbolic engines can build it. The others list every valuation to find
   * several initial states.
   */
  public boolean needsSymbolicEngine() {
    return net.starts().size() > 1
        && steps.variables().all().stream()
                .mapToDouble(variable -> FlatTerms.value(variable.maximum()).doubleValue() + 1)
                .reduce(1, (a, b) -> a * b)
            > MANY_VALUATIONS;
  }

  /** Says so if PRISM will be slow on this form, or inexact with its default engine. */
  public List<Diagnostic> warnings() {
    return PrismWarnings.of(view, net);
  }
}
