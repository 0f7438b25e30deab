package hornet.load.family;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.syntax.WrittenName;
import hornet.model.Definition;
import hornet.model.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a model's shape depends on: the constants that unrolling has used up, and for each value of
 * an unrolled variable, the range or the parameter that it came from.
 */
public final class ShapeDependencies {
  private final Map<String, SourcePosition> constants = new HashMap<>();
  private final Set<Definition> searchedForConstants = new HashSet<>();

  /** For the value of each unrolled variable, what to do if the system net depends on it. */
  private final IdentityHashMap<Expr, Consumer<SourcePosition>> origins = new IdentityHashMap<>();

  public static BadInputException variesSystemNet(SourcePosition position) {
    return new BadInputException(
        position,
        "the system net is fixed once the constants are: the indices of its places and transitions,"
            + " and the ranges that lead to them, cannot depend on a transition's variables or on"
            + " the state");
  }

  /** The constants whose values have been used up, each with the first position where. */
  public Map<String, SourcePosition> constants() {
    return constants;
  }

  /** Notes that the model's shape depends on the constants in a term. */
  public void consume(Expr term, SourcePosition position) {
    for (Expr part : term.subterms().toList()) {
      if (part instanceof Expr.Call call && searchedForConstants.add(call.definition())) {
        if (call.definition().role() == Definition.Role.CONST) {
          constants.put(call.definition().name(), position);
        }
        consume(call.definition().body(), position);
      }
    }
  }

  /** The scope with a value for a variable; the consumer hears if that fixes the system net. */
  public VariableScope bind(
      VariableScope scope, WrittenName variable, Rational value, Consumer<SourcePosition> origin) {
    Expr.Literal literal = SyntheticTerms.number(value, variable.position());
    origins.put(literal, origin);
    return scope.with(variable.text(), new VariableScope.Unrolled(literal));
  }

  /** Refuses a number, used at the position, that is not fixed once the constants are. */
  public void requireFixed(Expr number, SourcePosition use) {
    if (!number.isConstant()) {
      throw variesSystemNet(use);
    }
    number.subterms().forEach(part -> origins.getOrDefault(part, unused -> {}).accept(use));
  }

  /** Checks the ends of a range when a system place first depends on its variable. */
  Consumer<SourcePosition> fixedOnce(Expr first, Expr last) {
    List<Expr> unchecked = new ArrayList<>(List.of(first, last));
    return use -> {
      unchecked.forEach(end -> requireFixed(end, use));
      unchecked.clear();
    };
  }
}
