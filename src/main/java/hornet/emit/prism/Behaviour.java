package hornet.emit.prism;

import java.util.List;

/** The commands of the one module, with the firings' rewards that go with them. */
interface Behaviour {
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

  List<Command> commands();

  List<Earning> earnings(String reward);
}
