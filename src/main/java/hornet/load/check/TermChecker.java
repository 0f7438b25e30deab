package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.base.Rational;
import hornet.load.family.Conditional;
import hornet.load.family.SyntheticTerms;
import hornet.load.family.VariableScope;
import hornet.load.syntax.DeclarationSyntax.Defining;
import hornet.load.syntax.QuerySyntax;
import hornet.load.syntax.ShallowTrees;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.TermType;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Resolves the names in a term and gives it a type. */
final class TermChecker {
  private static final Map<String, Operator> FUNCTIONS =
      Arrays.stream(Operator.values())
          .filter(operator -> operator.isFunction() && operator != Operator.TOTAL_MARKS)
          .collect(Collectors.toUnmodifiableMap(Operator::symbol, operator -> operator));
  private static final List<String> WORDS = List.of("true", "false", "deadlock", "truncated");

  private final CheckingContext context;
  private final CallChecker calls;
  private final OperatorChecker operators;
  private final UnaryOperator<TermSyntax> respelling;

  TermChecker(CheckingContext context, UnaryOperator<TermSyntax> respelling) {
    this.respelling = respelling;
    this.context = context;
    this.calls = new CallChecker(context);
    this.operators = new OperatorChecker(context);
  }

  /** A term of the given type. */
  Expr check(TermSyntax term, VariableScope scope, TermType expected) {
    if (expected instanceof TermType.NetOf) {
      requireBound(term, scope);
    }
    Expr expr = expected instanceof TermType.TokenOf ? token(term, scope) : check(term, scope);
    if (!expr.type().equals(expected)) {
      throw mismatch(term, expected.toString(), expr);
    }
    return expr;
  }

  /** A term of any type. A variable for a net-token stands for its net. */
  Expr check(TermSyntax written, VariableScope scope) {
    TermSyntax term = respelling.apply(written);
    context.unroller().charge(scope, term.position());
    if (term instanceof TermSyntax.Numeral numeral) {
      return new Expr.Literal(Value.of(numeral.value()), term.position());
    } else if (term instanceof WrittenName name && name.indices().isEmpty()) {
      return scope.find(name.text()).map(TermChecker::asNet).orElseGet(() -> global(name, scope));
    } else if (term instanceof TermSyntax.Operation operation) {
      return operators.check(operation.operator(), operation.operands(), scope, term.position());
    } else if (term instanceof TermSyntax.Call call) {
      return call(call, scope);
    } else if (term instanceof TermSyntax.Quantified quantified) {
      return sum(quantified, scope);
    } else if (term instanceof TermSyntax.OverRange over) {
      return sum(over, scope);
    } else if (term instanceof QuerySyntax) {
      throw new BadInputException(
          term.position(), "a query cannot stand in a label, a call, a count, a sum or a horizon");
    }
    Optional<String> function =
        term.asName()
            .map(name -> name.text().toLowerCase(Locale.ROOT))
            .filter(FUNCTIONS::containsKey);
    if (function.isPresent()) {
      throw new BadInputException(
          term.position(), "a call is written " + function.get() + "(...), with round brackets");
    }
    throw new BadInputException(
        term.position(),
        term instanceof TermSyntax.OnChannel
            ? "a channel can follow only a whole addend of a sync clause, as in (x || y).go"
            : "a marking can follow only a whole addend of an init line or an out arc, as in"
                + " (M || N)[source], and indices only the name of a place, transition or channel");
  }

  /** A term that is a net, of any kind. */
  Expr net(TermSyntax term, VariableScope scope) {
    requireBound(term, scope);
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
        what + " cannot depend on the state; only transitions, labels, rewards and properties can");
  }

  /** Refuses a term of a system transition that asks for what the transitions themselves decide. */
  static Expr inTransition(Expr expr) {
    for (Operator word : List.of(Operator.DEADLOCK, Operator.TRUNCATED)) {
      if (expr.uses(word)) {
        expr.operands().forEach(TermChecker::inTransition);
        throw new BadInputException(
            expr.position(),
            "a transition cannot use '%s'; only labels, state rewards and properties can"
                .formatted(word.symbol()));
      }
    }
    return expr;
  }

  /** Refuses what looks like a transition's variable for a net, if nothing binds it. */
  private void requireBound(TermSyntax term, VariableScope scope) {
    if (scope.isInTransition()
        && term instanceof WrittenName name
        && Character.isLowerCase(name.text().codePointAt(0))
        && scope.find(name.text()).isEmpty()
        && !WORDS.contains(name.text())
        && context.definitions().find(name, false).isEmpty()) {
      Set<String> known = new HashSet<>(scope.names());
      known.addAll(context.definitions().names());
      known.removeIf(other -> other.length() == 1 && !other.equalsIgnoreCase(name.text()));
      throw new BadInputException(
          name.position(),
          "unknown name %s; a variable that does not stand alone on an in arc needs a 'for', as in: for %s in {A, B}"
                  .formatted(name, name.text())
              + NearestName.suggestion(name.text(), known));
    }
  }

  private static Expr asNet(Expr variable) {
    return variable.type() instanceof TermType.TokenOf token
        ? new Expr.Apply(
            Operator.NET_OF,
            List.of(variable),
            new TermType.NetOf(token.kind()),
            variable.position())
        : variable;
  }

  Expr token(TermSyntax term, VariableScope scope) {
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
          "this is a net, which has no marks: only a variable of take, count, sum or bound stands"
              + " for a net-token");
    }
    return net.operands().get(0);
  }

  private Expr global(WrittenName name, VariableScope scope) {
    Optional<Defining> definition = context.definitions().find(name, false);
    if (definition.isPresent()) {
      return calls.check(definition.get(), name, List.of(), scope);
    }
    return switch (name.text()) {
      case "true", "false" ->
          new Expr.Literal(Value.of(name.text().equals("true")), name.position());
      case "deadlock" -> operators.check(Operator.DEADLOCK, List.of(), scope, name.position());
      case "truncated" -> operators.check(Operator.TRUNCATED, List.of(), scope, name.position());
      default -> {
        Set<String> known = new HashSet<>(WORDS);
        known.addAll(scope.names());
        throw unknown("name", name, known);
      }
    };
  }

  private Expr call(TermSyntax.Call call, VariableScope scope) {
    WrittenName callee = call.callee();
    boolean isTotal = callee.text().equals("marks") && call.arguments().size() == 1;
    Operator function = isTotal ? Operator.TOTAL_MARKS : FUNCTIONS.get(callee.text());
    boolean isBuiltIn = function != null || callee.text().equals("count");
    // Without arguments, a name such as `dead` can only mean its declaration.
    Optional<Defining> definition =
        isBuiltIn
                && !call.arguments().isEmpty()
                && !context.definitions().takesParameters(callee.text())
            ? Optional.empty()
            : context.definitions().find(callee, true);
    if (definition.isPresent()) {
      return calls.check(definition.get(), callee, call.arguments(), scope);
    }
    if (function != null) {
      int given = call.arguments().size();
      CallChecker.requireArity(
          callee, given, function.isVariadic() ? Math.max(1, given) : function.operands().size());
      return operators.check(function, call.arguments(), scope, call.position());
    }
    if (isBuiltIn || callee.text().equals("sum")) {
      return count(call, scope);
    }
    Set<String> known = new HashSet<>(FUNCTIONS.keySet());
    known.add("count");
    throw unknown("function", callee, known);
  }

  /** The only call of {@code count} or {@code sum} without a variable is {@code count(P)}. */
  private Expr count(TermSyntax.Call call, VariableScope scope) {
    boolean isCount = call.callee().text().equals("count") && call.arguments().size() == 1;
    Optional<WrittenName> domain = isCount ? call.arguments().get(0).asName() : Optional.empty();
    if (domain.isEmpty()) {
      throw new BadInputException(
          call.position(),
          "write count(P), count(x in P: condition) or sum(x in P: number), or i in a..b for x in P");
    }
    return new Expr.Count(
        context.signature().domain(domain.get(), scope).places(), call.position());
  }

  private Expr sum(TermSyntax.Quantified quantified, VariableScope scope) {
    WrittenName callee = quantified.callee();
    requireCountOrSum(callee, "net-tokens");
    KindsAndPlaces.Domain domain = context.signature().domainOfNets(quantified.domain(), scope);
    Expr.Variable token = variable(quantified.variable(), new TermType.TokenOf(domain.kind()));
    Expr addend = addend(callee, quantified.body(), scope.with(token));
    return new Expr.Sum(token, domain.places(), addend, callee.position());
  }

  private Expr sum(TermSyntax.OverRange over, VariableScope scope) {
    requireCountOrSum(over.callee(), "numbers");
    List<Expr> addends = new ArrayList<>();
    for (Conditional<VariableScope> member : context.unroller().members(over.range(), scope)) {
      addends.add(member.orZero(addend(over.callee(), over.body(), member.value())));
    }
    return ShallowTrees.join(
            addends, (a, b) -> SyntheticTerms.apply(Operator.ADD, over.position(), a, b))
        .orElse(SyntheticTerms.number(Rational.ZERO, over.position()));
  }

  private Expr addend(WrittenName callee, TermSyntax body, VariableScope scope) {
    return callee.text().equals("sum")
        ? check(body, scope, TermType.NUMBER)
        : SyntheticTerms.orZero(check(body, scope, TermType.CONDITION), Expr.number(Rational.ONE));
  }

  private static void requireCountOrSum(WrittenName callee, String domain) {
    if (!callee.text().equals("count") && !callee.text().equals("sum")) {
      throw new BadInputException(
          callee.position(), "only count and sum range over " + domain + ", and this is " + callee);
    }
  }

  static Expr.Variable variable(WrittenName name, TermType type) {
    return new Expr.Variable(name.text(), type, name.position());
  }

  private BadInputException unknown(String sort, WrittenName name, Set<String> known) {
    known.addAll(context.definitions().names());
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
