package hornet.emit.prism;

import static java.util.stream.Collectors.joining;

import hornet.base.Rational;
import hornet.flat.Condition;
import hornet.flat.FlatTransition;
import hornet.flat.Term;
import hornet.flat.Terms;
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

  /** A transition, with its condition and its rate within a region. */
  private record Option(FlatTransition transition, Condition enabling, Term rate) {
    Option times(Rational factor) {
      return new Option(transition, enabling, Terms.scale(factor, rate));
    }
  }

  private record Draw(Text guard, Text total, List<Option> options) {}

  private final Steps steps;
  private final Formulas formulas;
  private final boolean namesRates;
  private final List<Command> commands = new ArrayList<>();
  private final List<Draw> draws = new ArrayList<>();

  Draws(Steps steps, Formulas formulas) {
    this.steps = steps;
    this.formulas = formulas;
    List<Region> regions = Region.all(steps.net().transitions(), steps.variables());
    this.namesRates = regions.size() + steps.net().transitions().size() <= Formulas.MAX_FORMULAS;
    regions.forEach(this::add);
  }

  private void add(Region region) {
    List<Option> options = new ArrayList<>();
    Map<String, List<Option>> byUpdate = new LinkedHashMap<>();
    for (FlatTransition transition : region.transitions()) {
      Condition enabling = region.ranges().simplify(steps.enabling(transition));
      if (!enabling.equals(Condition.FALSE)) {
        Option option =
            new Option(transition, enabling, region.ranges().simplify(transition.rate().term()));
        options.add(option);
        byUpdate.computeIfAbsent(steps.update(transition), same -> new ArrayList<>()).add(option);
      }
    }
    if (!options.isEmpty()) {
      add(steps.printer().print(region.condition()), options, byUpdate);
    }
  }

  private void add(Text where, List<Option> options, Map<String, List<Option>> byUpdate) {
    List<Text> rates =
        byUpdate.values().stream().map(same -> name(title(same), weight(same))).toList();
    Text total =
        namesRates && rates.size() > 1
            ? name("total", Text.sum(rates))
            : name(title(options), weight(options));
    Text guard =
        steps.untruncated(
            options.stream().anyMatch(option -> option.enabling.equals(Condition.TRUE))
                ? List.of(where)
                : List.of(where, total.compared(">", Text.number(Rational.ZERO))));
    List<Branch> branches = new ArrayList<>();
    byUpdate.forEach(
        (update, same) -> {
          Text probability = rates.size() == 1 ? ONE : rates.get(branches.size()).over(total);
          branches.add(new Branch(probability, update, describe(same)));
        });
    commands.add(new Command("", guard, branches));
    draws.add(new Draw(guard, total, options));
  }

  /** The sum of the rates of those options that are enabled. */
  private Text weight(List<Option> options) {
    Map<Condition, List<Term>> rates = new LinkedHashMap<>();
    options.forEach(o -> rates.computeIfAbsent(o.enabling, same -> new ArrayList<>()).add(o.rate));
    List<Term> addends = new ArrayList<>();
    rates.forEach((where, some) -> addends.add(Terms.choice(where, Terms.sum(some), Term.ZERO)));
    return steps.ratePrinter().print(Terms.sum(addends));
  }

  private Text name(String title, Text value) {
    return namesRates ? formulas.name(title, value) : value;
  }

  private static String title(List<Option> options) {
    FlatTransition first = options.get(0).transition;
    return first.cuts() ? "cut" : Steps.name(first);
  }

  private String describe(List<Option> options) {
    List<String> events =
        options.stream().map(o -> steps.describe(o.transition)).distinct().toList();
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
      List<Option> earning =
          draw.options.stream()
              .filter(option -> option.transition.earnings().containsKey(reward))
              .map(option -> option.times(option.transition.earnings().get(reward)))
              .toList();
      if (!earning.isEmpty()) {
        earnings.add(new Earning("", draw.guard, weight(earning).over(draw.total)));
      }
    }
    return earnings;
  }
}
