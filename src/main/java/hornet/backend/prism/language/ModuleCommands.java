package hornet.backend.prism.language;

import java.util.List;

/** The commands of the one module, with the firings' rewards that go with them. */
interface ModuleCommands {
  /** One outcome of a command, with its probability or rate. */
  record Branch(String weight, String update, String meaning) {
    Branch(PrismExpression weight, String update, String meaning) {
      this(weight.at(PrismExpression.Level.SUM), update, meaning);
    }
  }

  /** A guarded command; the action may be empty. */
  record Command(String action, PrismExpression guard, List<Branch> branches) {}

  /** What a step with that action earns where the guard holds. */
  record Earning(String action, PrismExpression guard, PrismExpression amount) {}

  List<Command> commands();

  List<Earning> earnings(String reward);
}
