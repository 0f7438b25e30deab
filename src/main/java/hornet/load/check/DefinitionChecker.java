package hornet.load.check;

import hornet.base.BadInputException;
import hornet.load.check.DefinitionTable.Argument;
import hornet.load.check.DefinitionTable.Checked;
import hornet.load.family.Unroller;
import hornet.load.family.VariableScope;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.DeclarationSyntax.Defining;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Definition;
import hornet.model.Definition.Role;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.TermType;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/** Checks one constant, def, net or label. */
final class DefinitionChecker {
  private final CheckingContext context;
  private final Function<DeclarationSyntax.ImportedNet, NetBody> importer;
  private final EvaluationBudget effort = new EvaluationBudget();
  private final Map<String, List<TermSyntax>> markingsInFiles = new HashMap<>();

  DefinitionChecker(
      CheckingContext context, Function<DeclarationSyntax.ImportedNet, NetBody> importer) {
    this.context = context;
    this.importer = importer;
  }

  /** The marking that an imported net has in its file. */
  Optional<List<TermSyntax>> markingInFile(Definition net) {
    return Optional.ofNullable(markingsInFiles.get(net.name()));
  }

  DefinitionTable.Outcome check(Defining declaration, List<Argument> arguments) {
    try {
      // Take every x: Kind for a net-token first, to see which of them need to be one.
      Checked draft = check(declaration, arguments, parameter -> true);
      Checked checked =
          declaration.parameters().stream().allMatch(parameter -> parameter.kind().isEmpty())
              ? draft
              : check(
                  declaration,
                  arguments,
                  parameter -> needsMarks(draft.definition().body(), parameter));
      admit(checked.definition());
      return checked;
    } catch (Unroller.ParameterDecidesShape e) {
      return new DefinitionTable.NeedsValue(e.parameter());
    }
  }

  private void admit(Definition definition) {
    effort.admit(definition);
    if (definition.isClosed() && definition.role() != Role.DEF && definition.role() != Role.LABEL) {
      // An error shows even if it is unused.
      context.evaluator().value(definition.body(), VariableBinding.EMPTY);
    }
  }

  private Checked check(
      Defining declaration, List<Argument> arguments, Predicate<Expr.Variable> isToken) {
    List<Expr.Variable> parameters = new ArrayList<>();
    VariableScope scope = VariableScope.EMPTY;
    for (DeclarationSyntax.Parameter parameter : declaration.parameters()) {
      WrittenName name = parameter.name();
      if (scope.find(name.text()).isPresent()) {
        throw new BadInputException(
            name.position(), "the parameter " + name + " is declared twice");
      }
      Expr.Variable variable = variable(parameter, isToken);
      scope = scope.with(name.text(), new VariableScope.Parameter(variable, parameters.size()));
      parameters.add(variable);
    }
    Set<Integer> systemIndices = new TreeSet<>();
    for (Argument argument : arguments) {
      WrittenName name = declaration.parameters().get(argument.parameter()).name();
      scope =
          context
              .dependencies()
              .bind(scope, name, argument.value(), use -> systemIndices.add(argument.parameter()));
    }
    WrittenName name = declaration.name();
    String unique = Unroller.indexed(name.text(), arguments.stream().map(Argument::value).toList());
    Expr body = body(declaration, scope);
    return new Checked(
        new Definition(role(declaration), unique, name.text(), parameters, body, name.position()),
        systemIndices);
  }

  private Expr.Variable variable(
      DeclarationSyntax.Parameter parameter, Predicate<Expr.Variable> isToken) {
    return parameter
        .kind()
        .map(context.signature()::kind)
        .map(
            kind -> {
              Expr.Variable token =
                  TermChecker.variable(parameter.name(), new TermType.TokenOf(kind));
              return isToken.test(token)
                  ? token
                  : TermChecker.variable(parameter.name(), new TermType.NetOf(kind));
            })
        .orElseGet(() -> TermChecker.variable(parameter.name(), TermType.NUMBER));
  }

  private static boolean needsMarks(Expr body, Expr.Variable token) {
    return body.subterms()
        .anyMatch(term -> !term.applies(Operator.NET_OF) && term.operands().contains(token));
  }

  private static Role role(Defining declaration) {
    if (declaration instanceof DeclarationSyntax.Const) {
      return Role.CONST;
    } else if (declaration instanceof DeclarationSyntax.Def) {
      return Role.DEF;
    }
    return declaration instanceof DeclarationSyntax.Label ? Role.LABEL : Role.NET;
  }

  private Expr body(Defining declaration, VariableScope scope) {
    TermChecker terms = context.terms();
    if (declaration instanceof DeclarationSyntax.Const constant) {
      return TermChecker.stateless(
          terms.check(constant.value(), scope, TermType.NUMBER), "a constant");
    } else if (declaration instanceof DeclarationSyntax.Label label) {
      return terms.check(label.condition(), scope, TermType.CONDITION);
    } else if (declaration instanceof DeclarationSyntax.Def def) {
      return numberOrCondition(def, terms.check(def.body(), scope));
    } else if (declaration instanceof DeclarationSyntax.ComputedNet net) {
      TermType type = new TermType.NetOf(context.signature().kind(net.kind()));
      return TermChecker.stateless(terms.check(net.body(), scope, type), "a net");
    } else if (declaration instanceof DeclarationSyntax.DrawnNet net) {
      return drawing(net.name(), net.kind(), net.body(), scope);
    }
    DeclarationSyntax.ImportedNet net = (DeclarationSyntax.ImportedNet) declaration;
    return drawing(net.name(), net.kind(), importer.apply(net), scope);
  }

  private static Expr numberOrCondition(DeclarationSyntax.Def def, Expr body) {
    if (body.type() instanceof TermType.NetOf net) {
      throw new BadInputException(
          def.name().position(),
          "a def is a number or a condition; declare a net as: net "
              + def.name().text()
              + " : "
              + net.kind().name()
              + " = ...");
    }
    return body;
  }

  private Expr drawing(WrittenName name, WrittenName kind, NetBody body, VariableScope scope) {
    body.initial().ifPresent(marking -> markingsInFiles.put(name.text(), marking));
    return new DrawingChecker(context).check(name, kind, body, scope);
  }
}
