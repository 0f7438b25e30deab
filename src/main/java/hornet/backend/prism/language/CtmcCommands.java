package hornet.backend.prism.language;

import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.template.IdentifierScope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A CTMC: one command for each flat transition, under the name of its event's transition. */
final class CtmcCommands implements ModuleCommands {
  /** Firings that earn differently need different actions. */
  private record Action(String name, Map<String, FlatTerm> earnings) {}

  private final Map<Action, String> actions = new LinkedHashMap<>();
  private final List<Command> commands = new ArrayList<>();

  CtmcCommands(GuardsAndUpdates steps, IdentifierScope identifiers) {
    RangeAnalysis ranges = steps.variables().ranges();
    for (FlatTransition transition : steps.net().transitions()) {
      String action =
          actions.computeIfAbsent(
              new Action(GuardsAndUpdates.name(transition), transition.earnings()),
              key -> identifiers.fresh(key.name));
      PrismExpression rate = steps.ratePrinter().print(ranges.simplify(transition.rate().term()));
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
          FlatTerm amount = action.earnings.get(reward);
          if (amount != null) {
            earnings.add(
                new Earning(
                    identifier,
                    PrismExpression.name("true"),
                    PrismExpression.number(FlatTerms.value(amount))));
          }
        });
    return earnings;
  }
}
