package hornet.backend.prism.language;

import static java.util.stream.Collectors.joining;

import hornet.base.Rational;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A DTMC. PRISM would choose uniformly among enabled commands, so each {@link StateRegion} has only
 * one, whose branches divide a rate by the sum of all. A step earns the mean of what its firings
 * do.
 */
final class DtmcCommands implements ModuleCommands {
  private static final int EVENTS_SHOWN = 2;
  private static final PrismExpression ONE = PrismExpression.number(Rational.ONE);

  private record Draw(StateRegion region, PrismExpression guard, PrismExpression total) {}

  private final GuardsAndUpdates steps;
  private final NamedFormulas formulas;
  private final boolean namesRates;

  /** True in every reachable state. In a guard, it spares the symbolic engines most others. */
  private final PrismExpression invariant;

  private final List<Command> commands = new ArrayList<>();
  private final List<Draw> draws = new ArrayList<>();

  DtmcCommands(GuardsAndUpdates steps, NamedFormulas formulas) {
    this.steps = steps;
    this.formulas = formulas;
    List<StateRegion> regions = StateRegion.all(steps.net().transitions(), steps.variables());
    this.namesRates =
        regions.size() + steps.net().transitions().size() <= NamedFormulas.MAX_FORMULAS;
    FlatCondition proved = steps.variables().invariant();
    PrismExpression text = steps.printer().print(proved);
    this.invariant = proved.equals(FlatCondition.TRUE) ? text : formulas.name("always", text);
    regions.forEach(this::add);
  }

  private void add(StateRegion region) {
    Map<String, List<FlatTransition>> byUpdate = new LinkedHashMap<>();
    for (FlatTransition transition : region.transitions()) {
      if (!region.ranges().simplify(transition.enabling()).equals(FlatCondition.FALSE)) {
        byUpdate
            .computeIfAbsent(steps.update(transition), same -> new ArrayList<>())
            .add(transition);
      }
    }
    if (byUpdate.isEmpty()) {
      return;
    }
    FlatTerm exitRate = rate(region.transitions(), region);
    PrismExpression total = name("total", exitRate);
    PrismExpression where = steps.printer().print(region.condition());
    PrismExpression guard =
        steps.untruncated(
            region.ranges().interval(exitRate).least() > 0
                ? List.of(where, invariant)
                : List.of(
                    where, invariant, total.compared(">", PrismExpression.number(Rational.ZERO))));
    List<Branch> branches = new ArrayList<>();
    byUpdate.forEach(
        (update, same) -> {
          String title = same.get(0).cuts() ? "cut" : GuardsAndUpdates.name(same.get(0));
          PrismExpression probability =
              byUpdate.size() == 1 ? ONE : name(title, rate(same, region)).over(total);
          branches.add(new Branch(probability, update, describe(same)));
        });
    commands.add(new Command("", guard, branches));
    draws.add(new Draw(region, guard, total));
  }

  private FlatTerm rate(List<FlatTransition> transitions, StateRegion region) {
    return ExitRate.of(transitions, transition -> Rational.ONE, steps.net(), region.ranges());
  }

  private PrismExpression name(String title, FlatTerm rate) {
    PrismExpression text = steps.ratePrinter().print(rate);
    return namesRates && !(rate instanceof FlatTerm.Constant) ? formulas.name(title, text) : text;
  }

  private String describe(List<FlatTransition> transitions) {
    List<String> events = transitions.stream().map(steps::describe).distinct().toList();
    int hidden = events.size() - EVENTS_SHOWN;
    return events.stream().limit(EVENTS_SHOWN).collect(joining("; "))
        + (hidden > 0 ? "; " + hidden + " more" : "");
  }

  @Override
  public List<Command> commands() {
    return commands;
  }

  @Override
  public List<Earning> earnings(String reward) {
    List<Earning> earnings = new ArrayList<>();
    for (Draw draw : draws) {
      FlatTerm earned =
          ExitRate.of(
              draw.region.transitions().stream()
                  .filter(t -> t.earnings().containsKey(reward))
                  .toList(),
              transition ->
                  FlatTerms.value(transition.earnings().getOrDefault(reward, FlatTerm.ZERO)),
              steps.net(),
              draw.region.ranges());
      if (!earned.equals(FlatTerm.ZERO)) {
        earnings.add(
            new Earning("", draw.guard, steps.ratePrinter().print(earned).over(draw.total)));
      }
    }
    return earnings;
  }
}
