package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.TermType;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Resolves the names in a term and gives it a type. */
final class TermChecker {
  private static final Map<String, Operator> FUNCTIONS =
      Arrays.stream(Operator.values())
          .filter(
              o ->
                  o.isFunction()
                      && !Set.of(
                              Operator.TOTAL_MARKS,
                              Operator.ENABLED,
                              Operator.DEAD,
                              Operator.MODULO,
                              Operator.SET_PRIORITY)
                          .contains(o))
          .collect(Collectors.toUnmodifiableMap(Operator::symbol, operator -> operator));
  private static final List<String> WORDS = List.of("true", "false", "deadlock", "truncated");

  private final KindsAndPlaces signature;
  private final DefinitionTable definitions;

  TermChecker(KindsAndPlaces signature, DefinitionTable definitions) {
    this.signature = signature;
    this.definitions = definitions;
  }

  /** A term of the given type. */
  Expr check(TermSyntax term, VariableScope scope, TermType expected) {
    Expr expr = expected instanceof TermType.TokenOf ? token(term, scope) : check(term, scope);
    if (!expr.type().equals(expected)) {
      throw mismatch(term, expected.toString(), expr);
    }
    return expr;
  }

  /** A term of any type. A variable for a net-token stands for its net. */
  Expr check(TermSyntax term, VariableScope scope) {
    if (term instanceof TermSyntax.Numeral numeral) {
      return new Expr.Literal(Value.of(numeral.value()), term.position());
    } else if (term instanceof WrittenName name) {
      return scope.find(name.text()).map(TermChecker::asNet).orElseGet(() -> global(name, scope));
    } else if (term instanceof TermSyntax.Operation operation) {
      return apply(operation.operator(), operation.operands(), scope, term.position());
    } else if (term instanceof TermSyntax.Call call) {
      return call(call, scope);
    } else if (term instanceof TermSyntax.Quantified quantified) {
      return sum(quantified, scope);
    }
    throw new BadInputException(
        term.position(),
        term instanceof TermSyntax.Marked
            ? "a marking can follow only a whole addend of an init line, as in (M || N)[source]"
            : "a channel can follow only a whole addend of a sync clause, as in (x || y).go");
  }

  /** A term that is a net, of any kind. */
  Expr net(TermSyntax term, VariableScope scope) {
    Expr expr = check(term, scope);
    if (!(expr.type() instanceof TermType.NetOf)) {
      throw mismatch(term, "a net", expr);
    }
    return expr;
  }

  /** Refuses a term that looks at the state; {@code what} says where it stands. */
  static Expr stateless(Expr expr, String what) {
    if (!expr.readsState()) {
      return expr;
    }
    expr.operands().forEach(operand -> stateless(operand, what));
    throw new BadInputException(
        expr.position(),
        what + " cannot depend on the state; only labels, state rewards and properties can");
  }

  private static Expr asNet(Expr.Variable variable) {
    return variable.type() instanceof TermType.TokenOf token
        ? new Expr.Apply(
            Operator.NET_OF,
            List.of(variable),
            new TermType.NetOf(token.kind()),
            variable.position())
        : variable;
  }

  private Expr token(TermSyntax term, VariableScope scope) {
    if (term instanceof TermSyntax.Operation choice && choice.operator() == Operator.IF) {
      Expr condition = check(choice.operands().get(0), scope, TermType.CONDITION);
      Expr first = token(choice.operands().get(1), scope);
      Expr second = check(choice.operands().get(2), scope, first.type());
      return new Expr.Apply(
          Operator.IF, List.of(condition, first, second), first.type(), term.position());
    }
    Expr net = net(term, scope);
    if (!net.applies(Operator.NET_OF)) {
      throw new BadInputException(
          term.position(),
          "this is a net, which has no marks: only a variable of count, sum or bound stands for a"
              + " net-token, and a transition never sees marks");
    }
    return net.operands().get(0);
  }

  private Expr global(WrittenName name, VariableScope scope) {
    Optional<Definition> definition = definitions.find(name, false);
    if (definition.isPresent()) {
      return call(definition.get(), name, List.of(), scope);
    }
    return switch (name.text()) {
      case "true", "false" ->
          new Expr.Literal(Value.of(name.text().equals("true")), name.position());
      case "deadlock" -> apply(Operator.DEADLOCK, List.of(), scope, name.position());
      case "truncated" -> apply(Operator.TRUNCATED, List.of(), scope, name.position());
      default -> {
        Set<String> known = new HashSet<>(WORDS);
        known.addAll(scope.variables().keySet());
        throw unknown("name", name, known);
      }
    };
  }

  private Expr call(TermSyntax.Call call, VariableScope scope) {
    WrittenName callee = call.callee();
    Operator function = FUNCTIONS.get(callee.text());
    boolean isBuiltIn = function != null || callee.text().equals("count");
    Optional<Definition> definition =
        isBuiltIn && !definitions.takesParameters(callee.text())
            ? Optional.empty()
            : definitions.find(callee, true);
    if (definition.isPresent()) {
      return call(definition.get(), callee, call.arguments(), scope);
    }
    if (function != null) {
      int given = call.arguments().size();
      requireArity(
          callee, given, function.isVariadic() ? Math.max(1, given) : function.operands().size());
      return apply(function, call.arguments(), scope, call.position());
    }
    if (isBuiltIn
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof WrittenName domain) {
      return new Expr.Count(signature.domain(domain).places(), call.position());
    }
    if (isBuiltIn || callee.text().equals("sum")) {
      throw new BadInputException(
          call.position(), "write count(P), count(x in P: condition) or sum(x in P: number)");
    }
    Set<String> known = new HashSet<>(FUNCTIONS.keySet());
    known.add("count");
    throw unknown("function", callee, known);
  }

  private Expr call(
      Definition definition, WrittenName name, List<TermSyntax> arguments, VariableScope scope) {
    requireArity(name, arguments.size(), definition.parameters().size());
    List<Expr> operands = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      operands.add(check(arguments.get(i), scope, definition.parameters().get(i).type()));
    }
    return new Expr.Call(definition, operands, name.position());
  }

  private Expr apply(
      Operator operator, List<TermSyntax> terms, VariableScope scope, SourcePosition position) {
    List<Expr> operands = new ArrayList<>();
    Optional<TermType> common = Optional.empty(); // of the operands that must agree
    for (TermSyntax term : terms) {
      Operator.Sort sort = operator.operands().get(operator.isVariadic() ? 0 : operands.size());
      Expr operand =
          switch (sort) {
            case NUMBER -> check(term, scope, TermType.NUMBER);
            case CONDITION -> check(term, scope, TermType.CONDITION);
            case TOKEN -> token(term, scope);
            case NAME -> operator == Operator.PREFIX ? prefix(term, scope) : name(term);
            case NET -> common.isPresent() ? check(term, scope, common.get()) : net(term, scope);
            case ANY -> common.isPresent() ? check(term, scope, common.get()) : check(term, scope);
          };
      if (sort == Operator.Sort.NET || sort == Operator.Sort.ANY) {
        common = Optional.of(operand.type());
      }
      operands.add(operand);
    }
    TermType type =
        switch (operator.result()) {
          case NUMBER -> TermType.NUMBER;
          case CONDITION -> TermType.CONDITION;
          default -> common.orElseThrow();
        };
    return new Expr.Apply(operator, operands, type, position);
  }

  private static Expr name(TermSyntax term) {
    if (term instanceof WrittenName name) {
      return new Expr.Literal(new Value.Name(name.text()), name.position());
    }
    throw new BadInputException(
        term.position(), "expected a name here; put it in double quotes if it is an unusual one");
  }

  /** A prefix is a name, or a number so that a {@code for} can tell copies of a net apart. */
  private Expr prefix(TermSyntax term, VariableScope scope) {
    boolean isNumber =
        !(term instanceof WrittenName name)
            || scope
                .find(name.text())
                .map(variable -> variable.type().equals(TermType.NUMBER))
                .orElseGet(() -> definitions.isConstant(name.text()));
    return isNumber ? check(term, scope, TermType.NUMBER) : name(term);
  }

  private Expr sum(TermSyntax.Quantified quantified, VariableScope scope) {
    WrittenName callee = quantified.callee();
    if (!callee.text().equals("count") && !callee.text().equals("sum")) {
      throw new BadInputException(
          callee.position(), "only count and sum range over net-tokens, and this is " + callee);
    }
    KindsAndPlaces.Domain domain = signature.domainOfNets(quantified.domain());
    Expr.Variable token = variable(quantified.variable(), new TermType.TokenOf(domain.kind()));
    Expr addend =
        callee.text().equals("sum")
            ? check(quantified.body(), scope.with(token), TermType.NUMBER)
            : indicator(check(quantified.body(), scope.with(token), TermType.CONDITION));
    return new Expr.Sum(token, domain.places(), addend, callee.position());
  }

  static Expr.Variable variable(WrittenName name, TermType type) {
    return new Expr.Variable(name.text(), type, name.position());
  }

  private static Expr indicator(Expr condition) {
    List<Expr> operands = List.of(condition, Expr.number(Rational.ONE), Expr.number(Rational.ZERO));
    return new Expr.Apply(Operator.IF, operands, TermType.NUMBER, condition.position());
  }

  private static void requireArity(WrittenName callee, int given, int wanted) {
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

  private BadInputException unknown(String sort, WrittenName name, Set<String> known) {
    known.addAll(definitions.names());
    return new BadInputException(
        name.position(),
        "unknown " + sort + " " + name + NearestName.suggestion(name.text(), known));
  }

  private static BadInputException mismatch(TermSyntax term, String expected, Expr found) {
    String subject = term instanceof WrittenName name ? name.toString() : "this";
    return new BadInputException(
        term.position(), "expected " + expected + ", but " + subject + " is " + found.type());
  }
}
