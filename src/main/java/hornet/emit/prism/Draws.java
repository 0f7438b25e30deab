package hornet.emit.prism;

import static java.util.stream.Collectors.joining;

import hornet.base.Rational;
import hornet.flat.Condition;
import hornet.flat.FlatTransition;
import hornet.flat.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A DTMC. PRISM would choose uniformly among enabled commands, so each {@link Region} has only one,
 * whose branches divide a rate by the sum of all. A step earns the mean of what its firings do.
 */
final class Draws implements Behaviour {
  private static final int EVENTS_SHOWN = 2;
  private static final Text ONE = Text.number(Rational.ONE);

  private record Draw(Region region, Text guard, Text total) {}

  private final Steps steps;
  private final Formulas formulas;
  private final boolean namesRates;

  /** True in every reachable state. In a guard, it spares the symbolic engines most others. */
  private final Text invariant;

  private final List<Command> commands = new ArrayList<>();
  private final List<Draw> draws = new ArrayList<>();

  Draws(Steps steps, Formulas formulas) {
    this.steps = steps;
    this.formulas = formulas;
    List<Region> regions = Region.all(steps.net().transitions(), steps.variables());
    this.namesRates = regions.size() + steps.net().transitions().size() <= Formulas.MAX_FORMULAS;
    Condition proved = steps.variables().invariant();
    Text text = steps.printer().print(proved);
    this.invariant = proved.equals(Condition.TRUE) ? text : formulas.name("always", text);
    regions.forEach(this::add);
  }

  private void add(Region region) {
    Map<String, List<FlatTransition>> byUpdate = new LinkedHashMap<>();
    for (FlatTransition transition : region.transitions()) {
      if (!region.ranges().simplify(transition.enabling()).equals(Condition.FALSE)) {
        byUpdate
            .computeIfAbsent(steps.update(transition), same -> new ArrayList<>())
            .add(transition);
      }
    }
    if (byUpdate.isEmpty()) {
      return;
    }
    Term exitRate = rate(region.transitions(), region);
    Text total = name("total", exitRate);
    Text where = steps.printer().print(region.condition());
    Text guard =
        steps.untruncated(
            region.ranges().interval(exitRate).least() > 0
                ? List.of(where, invariant)
                : List.of(where, invariant, total.compared(">", Text.number(Rational.ZERO))));
    List<Branch> branches = new ArrayList<>();
    byUpdate.forEach(
        (update, same) -> {
          String title = same.get(0).cuts() ? "cut" : Steps.name(same.get(0));
          Text probability =
              byUpdate.size() == 1 ? ONE : name(title, rate(same, region)).over(total);
          branches.add(new Branch(probability, update, describe(same)));
        });
    commands.add(new Command("", guard, branches));
    draws.add(new Draw(region, guard, total));
  }

  private Term rate(List<FlatTransition> transitions, Region region) {
    return ExitRate.of(transitions, transition -> Rational.ONE, steps.net(), region.ranges());
  }

  private Text name(String title, Term rate) {
    Text text = steps.ratePrinter().print(rate);
    return namesRates && !(rate instanceof Term.Constant) ? formulas.name(title, text) : text;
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
      Term earned =
          ExitRate.of(
              draw.region.transitions().stream()
                  .filter(t -> t.earnings().containsKey(reward))
                  .toList(),
              transition -> transition.earnings().getOrDefault(reward, Rational.ZERO),
              steps.net(),
              draw.region.ranges());
      if (!earned.equals(Term.ZERO)) {
        earnings.add(
            new Earning("", draw.guard, steps.ratePrinter().print(earned).over(draw.total)));
      }
    }
    return earnings;
  }
}
