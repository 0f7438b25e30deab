package hornet.model;

import java.util.ArrayList;
import java.util.List;

/** Values for variables, in the order in which they were bound. */
public record VariableBinding(List<Entry> entries) {
  public static final VariableBinding EMPTY = new VariableBinding(List.of());

  /** One variable's value. */
  public record Entry(String variable, Value value) {}

  public VariableBinding {
    entries = List.copyOf(entries);
  }

  /** This binding and one more variable, which hides any earlier one of its name. */
  public VariableBinding with(Expr.Variable variable, Value value) {
    List<Entry> more = new ArrayList<>(entries);
    more.add(new Entry(variable.name(), value));
    return new VariableBinding(more);
  }

  /** Whether it has a value of the variable's name and type. */
  boolean binds(Expr.Variable variable) {
    return entries.stream()
        .anyMatch(
            e -> e.variable().equals(variable.name()) && e.value().type().equals(variable.type()));
  }

  public Value get(Expr.Variable variable) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i).variable().equals(variable.name())) {
        return entries.get(i).value();
      }
    }
    throw new IllegalArgumentException("unbound variable " + variable.name());
  }
}
