package hornet.backend.prism.language;

import hornet.backend.prism.explicit.PrismProperties;
import hornet.backend.prism.language.ModuleCommands.Earning;
import hornet.base.Diagnostic;
import hornet.base.OutputFile;
import hornet.base.SourcePosition;
import hornet.chain.TimeDomain;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.flat.Flattening;
import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatTerm;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.model.Reward;
import hornet.model.State;
import hornet.template.IdentifierScope;
import hornet.template.SafeComments;
import hornet.template.Templates;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A flat net in the PRISM language, from which PRISM builds exactly the model's chain. A deadlock
 * and the truncated state have a loop that earns nothing, of rate 1 in a CTMC.
 */
public final class PrismModel {
  /** Past these, PRISM takes minutes over what it imports from explicit files in seconds. */
  private static final int MANY_BRANCHES = 100;

  private static final int MANY_COMMANDS = 2000;
  private static final int MANY_VARIABLES = 200;

  /** The symbolic engines merge numbers that differ by less than 1e-15. */
  private static final double TINY = 1e-12;

  private static final Set<String> RESERVED =
      Set.of(PrismVariables.TRUNCATED, "ceil", "floor", "log", "mod", "multi", "pow", "round");

  private record Label(String name, PrismExpression condition) {}

  /** The states' share has no action. */
  private record Rewards(String name, List<Earning> inState, List<Earning> byFiring) {}

  private record View(
      String name,
      boolean isProjection,
      String type,
      boolean isDiscrete,
      String module,
      PrismVariables variables,
      NamedFormulas formulas,
      ModuleCommands behaviour,
      List<PrismExpression> idle,
      List<Label> labels,
      List<Rewards> rewards,
      List<String> nets) {}

  private final Flattening flattening;
  private final GuardsAndUpdates steps;
  private final View view;

  /** Defines the labels and rewards that the properties name. */
  public PrismModel(Flattening flattening, TimeDomain time, PrismProperties properties) {
    this.flattening = flattening;
    FlatNet net = flattening.net();
    Model model = net.model();
    Set<String> reserved = new HashSet<>(PrismProperties.KEYWORDS);
    reserved.addAll(RESERVED);
    IdentifierScope identifiers = new IdentifierScope('_', reserved);
    NetLegend legend = new NetLegend(model);
    PrismVariables variables = new PrismVariables(net, identifiers, legend);
    NamedFormulas formulas = new NamedFormulas(identifiers);
    PrismTermPrinter ratePrinter =
        new PrismTermPrinter(variables, divisor -> formulas.name("picks", divisor));
    steps =
        new GuardsAndUpdates(
            net,
            variables,
            new PrismTermPrinter(variables, divisor -> divisor),
            ratePrinter,
            legend);
    boolean isDiscrete = time == TimeDomain.DISCRETE;
    ModuleCommands behaviour =
        isDiscrete ? new DtmcCommands(steps, formulas) : new CtmcCommands(steps, identifiers);
    view =
        new View(
            SafeComments.line(model.name()),
            model.isProjection(),
            isDiscrete ? "dtmc" : "ctmc",
            isDiscrete,
            identifiers.fresh(model.name()),
            variables,
            formulas,
            behaviour,
            idle(),
            properties.labels().stream()
                .map(label -> new Label(label.identifier(), label(label.condition())))
                .toList(),
            properties.rewards().stream()
                .map(each -> rewards(each.identifier(), each.reward(), behaviour))
                .toList(),
            legend.lines().stream().map(SafeComments::line).toList());
  }

  /** Flattens the model, and gives {@code M.prism} and {@code M.props}. */
  public static List<OutputFile> files(
      Model model,
      TimeDomain time,
      Templates templates,
      Engine engine,
      ExplorationOptions exploration) {
    PrismProperties properties = new PrismProperties(model, time);
    PrismModel prism = new PrismModel(Flattening.of(model, engine, exploration), time, properties);
    prism.warnings().forEach(exploration.warnings());
    return List.of(prism.file(templates), properties.file(templates));
  }

  /** The guards of the loops in the deadlocks and the truncated state, if there may be any. */
  private List<PrismExpression> idle() {
    List<PrismExpression> guards = new ArrayList<>();
    FlatCondition isDeadlock = steps.variables().ranges().simplify(steps.net().enabling().negate());
    if (!isDeadlock.equals(FlatCondition.FALSE)) {
      guards.add(steps.untruncated(isDeadlock));
    }
    if (steps.net().cuts()) {
      guards.add(steps.isTruncated());
    }
    return guards;
  }

  private PrismExpression label(Expr condition) {
    return condition.isBareTruncated()
        ? steps.isTruncated()
        : steps.untruncated(flattening.condition(condition));
  }

  private Rewards rewards(String identifier, Reward reward, ModuleCommands behaviour) {
    FlatTerm amount = steps.variables().ranges().simplify(flattening.stateReward(reward));
    List<Earning> byFiring = behaviour.earnings(reward.name());
    Earning inState =
        new Earning("", steps.untruncated(FlatCondition.TRUE), steps.printer().print(amount));
    boolean isIdle = amount.equals(FlatTerm.ZERO) && !byFiring.isEmpty();
    return new Rewards(identifier, isIdle ? List.of() : List.of(inState), byFiring);
  }

  /** {@code M.prism}. */
  public OutputFile file(Templates templates) {
    return templates.file(
        steps.net().model().name() + ".prism", "prism/model.vm", Map.of("view", view));
  }

  /** The value of each variable in a state, in the order of their declarations. */
  public Map<String, Integer> valuation(State state) {
    return steps.variables().valuation(state);
  }

  /** Says so if PRISM will be slow on this form, or inexact with its default engine. */
  public List<Diagnostic> warnings() {
    return Stream.of(slowness(), imprecision())
        .flatMap(Optional::stream)
        .map(message -> Diagnostic.warning(SourcePosition.NONE, message))
        .toList();
  }

  private Optional<String> imprecision() {
    DoubleSummaryStatistics rates =
        steps.net().transitions().stream()
            .mapToDouble(transition -> transition.rate().factor().doubleValue())
            .summaryStatistics();
    double least = view.isDiscrete ? rates.getMin() / rates.getMax() : rates.getMin();
    return Optional.of(
            "the rates are so small or so far apart that PRISM's symbolic engines may drop steps;"
                + " run PRISM with -explicit or -exact")
        .filter(message -> rates.getCount() > 0 && least < TINY);
  }

  private Optional<String> slowness() {
    List<ModuleCommands.Command> commands = view.behaviour.commands();
    int branches = commands.stream().mapToInt(c -> c.branches().size()).max().orElse(0);
    int variables = view.variables.all().size();
    List<String> causes = new ArrayList<>();
    if (branches > MANY_BRANCHES) {
      causes.add("a command of " + branches + " branches");
    }
    if (commands.size() > MANY_COMMANDS) {
      causes.add(commands.size() + " commands");
    }
    if (variables > MANY_VARIABLES) {
      causes.add(variables + " variables");
    }
    String message =
        "PRISM will be slow to build this model, which has "
            + String.join(" and ", causes)
            + "; run PRISM with -explicit or, faster still, export the chain itself with --explicit";
    return causes.isEmpty() ? Optional.empty() : Optional.of(message);
  }
}
