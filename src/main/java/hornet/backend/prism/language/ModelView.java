package hornet.backend.prism.language;

import static java.util.stream.Collectors.joining;

import hornet.backend.prism.properties.PrismProperties;
import hornet.backend.prism.syntax.PrismExpression;
import java.util.List;

/**
 * What {@code prism/model.vm} writes. The model is there twice: in {@code modules}, and as one
 * module in {@code module}, {@code variables} and {@code behaviour}, on which users' templates
 * rely.
 *
 * @param idle the guards of the loops in the deadlocks and the truncated state
 * @param initialStates empty if there is just the one that the variables name
 * @param nets a line for each net that the model gives no name
 */
record ModelView(
    String name,
    boolean isProjection,
    String type,
    boolean isDiscrete,
    List<PrismProperties.Constant> constants,
    NamedFormulas formulas,
    List<Part> modules,
    String module,
    Declarations variables,
    ModuleCommands behaviour,
    List<PrismExpression> idle,
    List<PrismExpression> initialStates,
    List<Label> labels,
    List<Rewards> rewards,
    List<String> nets) {

  /** A module. */
  record Part(String name, List<Declaration> variables, List<ModuleCommands.Command> commands) {}

  /** All variables, and the places that need none. */
  record Declarations(List<Declaration> all, List<Meaning> constants) {}

  /** A variable from 0 to a maximum, with the meaning of each value where they have one each. */
  record Declaration(
      String name, String maximum, String initial, String meaning, List<Meaning> values) {
    /** The values on one line, or nothing if that would be long. */
    String legend() {
      String line =
          values.stream().map(each -> each.value + " = " + each.meaning).collect(joining(", "));
      return line.length() <= LONGEST_LEGEND ? line : "";
    }
  }

  private static final int LONGEST_LEGEND = 90;

  /** What a value of a variable, or a place without one, stands for. */
  record Meaning(String value, String meaning) {}

  record Label(String name, PrismExpression condition) {}

  /** The states' share has no action. */
  record Rewards(
      String name, List<ModuleCommands.Earning> inState, List<ModuleCommands.Earning> byFiring) {}
}
