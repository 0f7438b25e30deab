package hornet.load.family;

import hornet.model.Expr;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables that a term may use. An inner one hides an outer one of its name. */
public final class VariableScope {
  public static final VariableScope EMPTY = new VariableScope(null, false, false);

  /** What a name stands for. */
  public sealed interface Meaning {
    Expr term();
  }

  /** A variable of which only the type is known. */
  record Free(Expr.Variable term) implements Meaning {}

  /** The parameter of a definition, at a position among the others. */
  public record Parameter(Expr.Variable term, int index) implements Meaning {}

  /** A transition's {@code for} variable over numbers. */
  public record Choice(Expr.Variable term, Supplier<PossibleValues> values) implements Meaning {}

  /** The variable of a family, which has one value in each member. */
  record Unrolled(Expr.Literal term) implements Meaning {}

  private record Entry(String name, Meaning meaning, @Nullable Entry outer) {}

  private final @Nullable Entry innermost;
  private final boolean isUnrolled;
  private final boolean isInTransition;

  private VariableScope(@Nullable Entry innermost, boolean isUnrolled, boolean isInTransition) {
    this.isInTransition = isInTransition;
    this.innermost = innermost;
    this.isUnrolled = isUnrolled;
  }

  public VariableScope with(Expr.Variable variable) {
    return with(variable.name(), new Free(variable));
  }

  public VariableScope with(String name, Meaning meaning) {
    return new VariableScope(
        new Entry(name, meaning, innermost),
        isUnrolled || meaning instanceof Unrolled,
        isInTransition);
  }

  public VariableScope inTransition() {
    return new VariableScope(innermost, isUnrolled, true);
  }

  public boolean isInTransition() {
    return isInTransition;
  }

  /** Whether it is that of one member of a family. */
  public boolean isUnrolled() {
    return isUnrolled;
  }

  public Optional<Expr> find(String name) {
    return meaning(name).map(Meaning::term);
  }

  /** What the name stands for, unless that is some other variable than this one. */
  Optional<Meaning> meaning(Expr.Variable variable) {
    return meaning(variable.name()).filter(meaning -> meaning.term().equals(variable));
  }

  public Set<String> names() {
    Set<String> names = new HashSet<>();
    for (Entry entry = innermost; entry != null; entry = entry.outer) {
      names.add(entry.name);
    }
    return names;
  }

  private Optional<Meaning> meaning(String name) {
    for (Entry entry = innermost; entry != null; entry = entry.outer) {
      if (entry.name.equals(name)) {
        return Optional.of(entry.meaning);
      }
    }
    return Optional.empty();
  }
}
