package hornet.backend.prism.language;

import hornet.backend.prism.syntax.PrismExpression;
import java.util.List;
import java.util.Optional;

/** The commands of the model, with the firings' rewards that go with them. */
interface ModuleCommands {
  /**
   * One outcome of a command, with its probability or rate.
   *
   * @param meaning the events that it stands for
   * @param remark what the names in it leave unsaid; may be empty
   */
  record Branch(String weight, String update, String meaning, String remark) {
    Branch(PrismExpression weight, GuardsAndUpdates.Update update, String meaning, String remark) {
      this(weight.at(PrismExpression.Level.SUM), update.toString(), meaning, remark);
    }
  }

  /** A guarded command; the action may be empty. */
  record Command(String action, PrismExpression guard, List<Branch> branches) {}

  /** What a step with that action earns where the guard holds. */
  record Earning(String action, PrismExpression guard, PrismExpression amount) {}

  /** The commands, for one module that has all the variables. */
  List<Command> commands();

  /** The same in parts, for each {@linkplain PrismVariable#module module}, if that reads better. */
  default Optional<List<List<Command>>> byModule() {
    return Optional.empty();
  }

  /** Where no command is enabled, outside the truncated state. */
  PrismExpression deadlock();

  List<Earning> earnings(String reward);
}
