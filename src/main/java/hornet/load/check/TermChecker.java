package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.base.Rational;
import hornet.base.SourcePosition;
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
import java.util.TreeMap;
import java.util.function.Predicate;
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
  private final UnaryOperator<TermSyntax> respelling;

  TermChecker(CheckingContext context, UnaryOperator<TermSyntax> respelling) {
    this.respelling = respelling;
    this.context = context;
    this.calls = new CallChecker(context);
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
      return apply(operation.operator(), operation.operands(), scope, term.position());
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
      case "deadlock" -> apply(Operator.DEADLOCK, List.of(), scope, name.position());
      case "truncated" -> apply(Operator.TRUNCATED, List.of(), scope, name.position());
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
      return apply(function, call.arguments(), scope, call.position());
    }
    if (isBuiltIn && call.arguments().size() == 1 && call.arguments().get(0).asName().isPresent()) {
      WrittenName domain = call.arguments().get(0).asName().get();
      return new Expr.Count(context.signature().domain(domain, scope).places(), call.position());
    }
    if (isBuiltIn || callee.text().equals("sum")) {
      throw new BadInputException(
          call.position(),
          "write count(P), count(x in P: condition) or sum(x in P: number), or i in a..b for x in P");
    }
    Set<String> known = new HashSet<>(FUNCTIONS.keySet());
    known.add("count");
    throw unknown("function", callee, known);
  }

  private Expr apply(
      Operator operator, List<TermSyntax> terms, VariableScope scope, SourcePosition position) {
    List<Expr> operands = new ArrayList<>();
    Map<Integer, WrittenName> indexed = new TreeMap<>();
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
      } else if (operand.type().equals(TermType.NAME)) {
        indexed.put(operands.size(), term.asName().orElseThrow());
      }
      operands.add(operand);
      Optional<Expr> decided =
          operands.size() == 1 ? decidedBy(operand, operator, terms, scope) : Optional.empty();
      if (decided.isPresent()) {
        return decided.get();
      }
    }
    TermType type =
        switch (operator.result()) {
          case NUMBER -> TermType.NUMBER;
          case CONDITION -> TermType.CONDITION;
          default -> common.orElseThrow();
        };
    return withIndices(
        new Expr.Apply(operator, operands, type, position), List.copyOf(indexed.entrySet()), scope);
  }

  /**
   * A lazy operator without the operand that its first one always skips, if that may name a member
   * which its family lacks, as in {@code i == 1 or count(p[i - 1]) == 0}.
   */
  private Optional<Expr> decidedBy(
      Expr first, Operator operator, List<TermSyntax> terms, VariableScope scope) {
    boolean isIf = operator == Operator.IF;
    if (!isIf && operator != Operator.AND && operator != Operator.OR) {
      return Optional.empty();
    }
    for (boolean holds : isIf ? List.of(true, false) : List.of(operator == Operator.OR)) {
      TermSyntax skipped = terms.get(isIf && holds ? 2 : 1);
      if (mayNameAMember(skipped, scope) && context.unroller().isAlways(holds, first)) {
        return Optional.of(isIf ? check(terms.get(holds ? 1 : 2), scope) : first);
      }
    }
    return Optional.empty();
  }

  private boolean mayNameAMember(TermSyntax term, VariableScope scope) {
    if (term.asName().filter(name -> !name.indices().isEmpty()).isPresent()
        || (scope.isUnrolled()
            && term instanceof TermSyntax.Call call
            && context.definitions().takesParameters(call.callee().text()))) {
      return true;
    }
    for (TermSyntax part : term.parts()) {
      if (mayNameAMember(part, scope)) {
        return true;
      }
    }
    return false;
  }

  /** Puts the indices into the names that stand at the given positions among the operands. */
  private Expr withIndices(
      Expr.Apply apply, List<Map.Entry<Integer, WrittenName>> names, VariableScope scope) {
    if (names.isEmpty()) {
      return apply;
    }
    return context
        .unroller()
        .byName(
            names.get(0).getValue(),
            scope,
            name -> {
              List<Expr> operands = new ArrayList<>(apply.operands());
              operands.set(names.get(0).getKey(), name(name));
              return withIndices(
                  new Expr.Apply(apply.operator(), operands, apply.type(), apply.position()),
                  names.subList(1, names.size()),
                  scope);
            });
  }

  /** A name, without its indices. */
  private static Expr name(TermSyntax term) {
    return term.asName()
        .map(name -> new Expr.Literal(new Value.Name(name.text()), name.position()))
        .orElseThrow(
            () ->
                new BadInputException(
                    term.position(),
                    "expected a name here; put it in double quotes if it is an unusual one"));
  }

  /** A prefix is a name, or a number so that a {@code for} can tell copies of a net apart. */
  private Expr prefix(TermSyntax term, VariableScope scope) {
    Predicate<WrittenName> standsForNumber =
        name ->
            name.indices().isEmpty()
                && scope
                    .find(name.text())
                    .map(variable -> variable.type().equals(TermType.NUMBER))
                    .orElseGet(() -> context.definitions().isConstant(name.text()));
    boolean isNumber = term.asName().map(standsForNumber::test).orElse(true);
    return isNumber ? check(term, scope, TermType.NUMBER) : name(term);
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
