package hornet.emit.prism;

import hornet.base.Rational;
import hornet.emit.Identifiers;
import hornet.flat.FlatTransition;
import hornet.flat.Ranges;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A CTMC: one command for each flat transition, under the name of its event's transition. */
final class Races implements Behaviour {
  /** Firings that earn differently need different actions. */
  private record Action(String name, Map<String, Rational> earnings) {}

  private final Map<Action, String> actions = new LinkedHashMap<>();
  private final List<Command> commands = new ArrayList<>();

  Races(Steps steps, Identifiers identifiers) {
    Ranges ranges = steps.variables().ranges();
    for (FlatTransition transition : steps.net().transitions()) {
      String action =
          actions.computeIfAbsent(
              new Action(Steps.name(transition), transition.earnings()),
              key -> identifiers.fresh(key.name));
      Text rate = steps.ratePrinter().print(ranges.simplify(transition.rate().term()));
      Branch branch = new Branch(rate, steps.update(transition), steps.describe(transition));
      commands.add(new Command(action, steps.untruncated(transition.enabling()), List.of(branch)));
    }
  }

  @Override
  public List<Command> commands() {
    return commands;
  }

  @Override
  public List<Earning> earnings(String reward) {
    List<Earning> earnings = new ArrayList<>();
    actions.forEach(
        (action, identifier) -> {
          Rational amount = action.earnings.get(reward);
          if (amount != null) {
            earnings.add(new Earning(identifier, Text.name("true"), Text.number(amount)));
          }
        });
    return earnings;
  }
}
