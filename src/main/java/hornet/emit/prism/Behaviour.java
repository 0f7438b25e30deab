package hornet.emit.prism;

import java.util.List;

/** The commands of the one module, with the formulas and the firings' rewards that go with them. */
interface Behaviour {
  /** A name for an expression. */
  record Formula(String name, Text value) {}

  /** One outcome of a command, with its probability or rate. */
  record Branch(String weight, String update, String meaning) {
    Branch(Text weight, String update, String meaning) {
      this(weight.at(Text.Level.SUM), update, meaning);
    }
  }

  /** A guarded command; the action may be empty. */
  record Command(String action, Text guard, List<Branch> branches) {}

  /** What a step with that action earns where the guard holds. */
  record Earning(String action, Text guard, Text amount) {}

  List<Formula> formulas();

  List<Command> commands();

  List<Earning> earnings(String reward);
}
