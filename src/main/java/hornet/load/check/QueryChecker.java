package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.family.VariableScope;
import hornet.load.syntax.QuerySyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.Query;
import hornet.model.QueryNumber;
import hornet.model.Reward;
import hornet.model.StateFormula;
import hornet.model.StateFormula.Connective;
import hornet.model.TermType;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Checks queries. It takes a term apart as far as there are measures and filters in it, and leaves
 * each part without one to the {@link TermChecker}.
 */
final class QueryChecker {
  private static final Set<Operator> ARITHMETIC =
      EnumSet.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE);

  /** What each inequality becomes when its sides change places. */
  private static final Map<Operator, Operator> MIRRORED =
      Map.of(
          Operator.LESS, Operator.GREATER,
          Operator.AT_MOST, Operator.AT_LEAST,
          Operator.GREATER, Operator.LESS,
          Operator.AT_LEAST, Operator.AT_MOST);

  private static final Set<String> FOREIGN_FILTERS =
      Set.of("first", "range", "argmin", "argmax", "print", "printall", "store");

  private final CheckingContext context;
  private final MeasureChecker measures;

  QueryChecker(CheckingContext context, Namespace<Reward> rewards) {
    this.context = context;
    this.measures = new MeasureChecker(context, rewards, this::formula);
  }

  Query check(TermSyntax term) {
    if (term instanceof TermSyntax.Call call
        && call.callee().text().equals("multi")
        && isBuiltIn(call)) {
      throw new BadInputException(
          term.position(), "multi-objective queries are for MDPs, and are not supported");
    }
    if (!holdsQuery(term)) {
      return plain(term);
    }
    if (term instanceof QuerySyntax written) {
      Query.Measure measure = measures.check(written);
      return written
          .threshold()
          .<Query>map(limit -> compared(measure, limit.relation(), limit.number()))
          .orElse(measure);
    }
    if (term instanceof TermSyntax.Operation operation) {
      return operation(operation);
    }
    return term instanceof TermSyntax.Call call
        ? filter(call)
        : new Query.Truth(new StateFormula.Initial());
  }

  private Query plain(TermSyntax term) {
    Expr expr = context.terms().check(term, VariableScope.EMPTY);
    if (expr.type().equals(TermType.CONDITION)) {
      return new Query.Truth(new StateFormula.Condition(expr));
    }
    return expr.readsState() && expr.type().equals(TermType.NUMBER)
        ? new Query.Term(expr)
        : new Query.Constant(measures.number(term, "a number"));
  }

  private boolean holdsQuery(TermSyntax term) {
    if (term instanceof TermSyntax.Operation operation) {
      for (TermSyntax operand : operation.operands()) {
        if (holdsQuery(operand)) {
          return true;
        }
      }
    }
    return term instanceof QuerySyntax
        || (term instanceof TermSyntax.Call call
            && call.callee().text().equals("filter")
            && isBuiltIn(call))
        || (term instanceof WrittenName name
            && name.text().equals("init")
            && !context.definitions().declaresPlain("init"));
  }

  private boolean isBuiltIn(TermSyntax.Call call) {
    return !context.definitions().takesParameters(call.callee().text());
  }

  private StateFormula formula(TermSyntax term) {
    if (term instanceof TermSyntax.Call call
        && call.callee().text().matches("[FGX]")
        && isBuiltIn(call)) {
      throw new BadInputException(
          term.position(),
          "LTL is not supported: a query has one temporal operator, outermost in its brackets");
    }
    return holdsQuery(term)
        ? formula(check(term), term)
        : new StateFormula.Condition(
            context.terms().check(term, VariableScope.EMPTY, TermType.CONDITION));
  }

  private static StateFormula formula(Query query, TermSyntax written) {
    if (query instanceof Query.Truth truth) {
      return truth.formula();
    }
    throw new BadInputException(
        written.position(),
        "expected a condition, but this is a number; a nested query needs a threshold, as in P>=0.5 [...]");
  }

  private static Query number(Query query, TermSyntax written) {
    if (query instanceof Query.Truth) {
      throw new BadInputException(written.position(), "expected a number, but this is a condition");
    }
    return query;
  }

  private Query operation(TermSyntax.Operation operation) {
    Operator operator = operation.operator();
    TermSyntax first = operation.operands().get(0);
    TermSyntax last = operation.operands().get(operation.operands().size() - 1);
    if (ARITHMETIC.contains(operator)) {
      return new Query.Arithmetic(operator, number(check(first), first), number(check(last), last));
    }
    if (MIRRORED.containsKey(operator)) {
      return holdsQuery(first)
          ? compared(comparable(check(first), first), operator, last)
          : compared(comparable(check(last), last), MIRRORED.get(operator), first);
    }
    return switch (operator) {
      case NEGATE ->
          new Query.Arithmetic(
              Operator.SUBTRACT, new Query.Constant(QueryNumber.ZERO), number(check(first), first));
      case NOT -> new Query.Truth(new StateFormula.Not(formula(first)));
      case AND -> joined(Connective.AND, formula(first), formula(last));
      case OR -> joined(Connective.OR, formula(first), formula(last));
      case EQUAL -> equal(first, last);
      case NOT_EQUAL -> new Query.Truth(new StateFormula.Not(equal(first, last).formula()));
      default ->
          throw new BadInputException(
              operation.position(), "'" + operator.symbol() + "' is not supported on queries");
    };
  }

  private static Query.Truth joined(Connective connective, StateFormula left, StateFormula right) {
    return new Query.Truth(new StateFormula.Joined(connective, left, right));
  }

  private Query.Truth equal(TermSyntax left, TermSyntax right) {
    if (!holdsQuery(left)) {
      return equal(right, left);
    }
    if (check(left) instanceof Query.Truth truth) {
      return joined(Connective.IFF, truth.formula(), formula(right));
    }
    throw new BadInputException(
        left.position(), "a query's number can be compared only with <, <=, > or >=");
  }

  private static Query comparable(Query query, TermSyntax written) {
    if (query instanceof Query.Arithmetic) {
      throw new BadInputException(
          written.position(),
          "arithmetic on queries is supported only outermost, and not in a comparison or a filter");
    }
    return number(query, written);
  }

  private Query.Truth compared(Query query, Operator relation, TermSyntax threshold) {
    if (holdsQuery(threshold)) {
      throw new BadInputException(
          threshold.position(), "a query can be compared only with a constant");
    }
    QueryNumber limit = measures.number(threshold, "a threshold");
    Rational number = limit.value();
    if (query instanceof Query.Probability
        && (number.signum() < 0 || number.compareTo(Rational.ONE) > 0)) {
      throw new BadInputException(
          threshold.position(),
          "a probability's threshold lies from 0 to 1, and this is " + number.toReadableString());
    }
    return new Query.Truth(new StateFormula.Threshold(query, relation, limit));
  }

  private Query filter(TermSyntax.Call call) {
    List<TermSyntax> arguments = call.arguments();
    if (arguments.size() < 2
        || arguments.size() > 3
        || !(arguments.get(0) instanceof WrittenName operator)) {
      throw new BadInputException(
          call.position(), "write a filter as filter(max, query) or filter(max, query, condition)");
    }
    TermSyntax operand = arguments.get(1);
    StateFormula states =
        arguments.size() == 3 ? formula(arguments.get(2)) : StateFormula.truth(true);
    String word = operator.text().toUpperCase(Locale.ROOT);
    return switch (operator.text()) {
      case "count" -> new Query.Count(formula(operand), states);
      case "forall", "exists" -> quantified(word, formula(operand), states);
      case "min", "max", "sum", "avg", "state" -> {
        Query query = check(operand);
        yield query instanceof Query.Truth truth && word.equals("STATE")
            ? quantified(word, truth.formula(), states)
            : new Query.Filter(Query.Summary.valueOf(word), measure(query, operand), states);
      }
      default ->
          throw new BadInputException(
              operator.position(),
              (FOREIGN_FILTERS.contains(operator.text())
                      ? "the filter " + operator + " is not supported"
                      : "unknown filter " + operator)
                  + "; the filters are min, max, sum, avg, count, forall, exists and state");
    };
  }

  private static Query quantified(String quantifier, StateFormula formula, StateFormula states) {
    return new Query.Truth(
        new StateFormula.Quantified(StateFormula.Quantifier.valueOf(quantifier), formula, states));
  }

  private static Query.Measure measure(Query query, TermSyntax written) {
    if (query instanceof Query.Constant constant) {
      return new Query.Term(constant.number().term());
    }
    if (comparable(query, written) instanceof Query.Measure measure) {
      return measure;
    }
    throw new BadInputException(
        written.position(),
        "a filter's number is the same in all states, and cannot be filtered again");
  }
}
