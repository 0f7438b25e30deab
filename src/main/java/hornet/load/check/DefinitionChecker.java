package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.DeclarationSyntax.Defining;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Definition;
import hornet.model.Definition.Role;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.PlaceAddend;
import hornet.model.TermType;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  Definition check(Defining declaration) {
    // Take every x: Kind for a net-token first, to see which of them need to be one.
    Definition draft = check(declaration, parameter -> true);
    Definition definition =
        declaration.parameters().stream().allMatch(parameter -> parameter.kind().isEmpty())
            ? draft
            : check(declaration, parameter -> needsMarks(draft.body(), parameter));
    effort.admit(definition);
    if (definition.isClosed() && definition.role() != Role.DEF && definition.role() != Role.LABEL) {
      context
          .evaluator()
          .value(definition.body(), VariableBinding.EMPTY); // an error shows even if unused
    }
    return definition;
  }

  private Definition check(Defining declaration, Predicate<Expr.Variable> isToken) {
    List<Expr.Variable> parameters = new ArrayList<>();
    VariableScope scope = VariableScope.EMPTY;
    for (DeclarationSyntax.Parameter parameter : declaration.parameters()) {
      WrittenName name = parameter.name();
      if (scope.find(name.text()).isPresent()) {
        throw new BadInputException(
            name.position(), "the parameter " + name + " is declared twice");
      }
      Expr.Variable variable = variable(parameter, isToken);
      parameters.add(variable);
      scope = scope.with(variable);
    }
    WrittenName name = declaration.name();
    return new Definition(
        role(declaration), name.text(), parameters, body(declaration, scope), name.position());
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
    List<DrawnTransition> transitions = new ArrayList<>();
    Set<String> places = new LinkedHashSet<>();
    for (NetBody.Transition written : body.transitions()) {
      context
          .problems()
          .attempt(written.name().position(), () -> transition(written, scope))
          .ifPresent(transitions::add);
    }
    for (DrawnTransition transition : transitions) {
      transition.pre().forEach(marks -> places.add(marks.place()));
      transition.post().forEach(marks -> places.add(marks.place()));
    }
    body.places().forEach(place -> places.add(place.text()));
    body.source().ifPresent(place -> places.add(place.text()));
    body.sink().ifPresent(place -> places.add(place.text()));
    body.initial().ifPresent(marking -> markingsInFiles.put(name.text(), marking));
    Expr drawing =
        new Expr.Drawing(
            context.signature().kind(kind),
            List.copyOf(places),
            transitions,
            body.source().map(WrittenName::text),
            body.sink().map(WrittenName::text),
            name.position());
    if (transitions.size() < body.transitions().size()) {
      throw ErrorCollector.alreadyReported();
    }
    return drawing;
  }

  private DrawnTransition transition(NetBody.Transition transition, VariableScope scope) {
    TermSyntax rate =
        transition
            .rate()
            .orElse(new TermSyntax.Numeral(Rational.ONE, transition.name().position()));
    return new DrawnTransition(
        transition.name().text(),
        marks(transition.pre(), scope),
        marks(transition.post(), scope),
        transition.channel().map(WrittenName::text),
        TermChecker.stateless(context.terms().check(rate, scope, TermType.NUMBER), "a rate"),
        transition.name().position());
  }

  private List<PlaceAddend> marks(List<TermSyntax> sum, VariableScope scope) {
    return WrittenAddend.of(sum).stream()
        .map(addend -> context.sums().marks(addend, scope))
        .toList();
  }
}
