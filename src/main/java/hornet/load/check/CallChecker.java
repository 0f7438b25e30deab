package hornet.load.check;

import hornet.base.BadInputException;
import hornet.load.check.DefinitionTable.Argument;
import hornet.load.family.VariableScope;
import hornet.load.syntax.DeclarationSyntax.Defining;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.TermType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Checks the uses of constants, defs, nets and labels. */
final class CallChecker {
  private final CheckingContext context;

  CallChecker(CheckingContext context) {
    this.context = context;
  }

  Expr check(
      Defining declaration, WrittenName name, List<TermSyntax> arguments, VariableScope scope) {
    requireArity(name, arguments.size(), declaration.parameters().size());
    Map<Integer, Expr> numbers = new HashMap<>();
    IntFunction<Expr> number =
        i ->
            numbers.computeIfAbsent(
                i, unused -> context.terms().check(arguments.get(i), scope, TermType.NUMBER));
    return unrolledCall(
        declaration,
        List.of(),
        number,
        scope,
        definition -> {
          List<Expr> operands = new ArrayList<>();
          for (int i = 0; i < arguments.size(); i++) {
            TermType type = definition.parameters().get(i).type();
            operands.add(
                type.equals(TermType.NUMBER)
                    ? number.apply(i)
                    : context.terms().check(arguments.get(i), scope, type));
          }
          return new Expr.Call(definition, operands, name.position());
        });
  }

  /** Picks the definition for the values of those arguments that decide its shape. */
  private Expr unrolledCall(
      Defining declaration,
      List<Argument> known,
      IntFunction<Expr> argument,
      VariableScope scope,
      Function<Definition, Expr> call) {
    DefinitionTable.Outcome outcome = context.definitions().outcome(declaration, known);
    if (outcome instanceof DefinitionTable.Checked checked) {
      checked.systemIndices().stream()
          .map(argument::apply)
          .forEach(index -> context.dependencies().requireFixed(index, index.position()));
      return call.apply(checked.definition());
    }
    int parameter = ((DefinitionTable.NeedsValue) outcome).parameter();
    return context
        .unroller()
        .byValue(
            argument.apply(parameter),
            scope,
            value -> {
              List<Argument> more = new ArrayList<>(known);
              more.add(new Argument(parameter, value));
              return unrolledCall(declaration, more, argument, scope, call);
            });
  }

  static void requireArity(WrittenName callee, int given, int wanted) {
    if (given != wanted) {
      throw new BadInputException(
          callee.position(),
          callee
              + " takes "
              + wanted
              + (wanted == 1 ? " argument" : " arguments")
              + ", not "
              + given);
    }
  }
}
