package hornet.flat.translation;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatCondition.Relation;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.translation.PartialValue.Case;
import hornet.flat.translation.PartialValue.Known;
import hornet.model.Definition;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.PlaceAddend;
import hornet.model.StrictOperations;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.UndefinedException;
import hornet.model.Value;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Turns a model's terms into terms over places. It stands in 0 or false where a term has no value,
 * and notes that it is then {@linkplain #isDoubtful doubtful}. Terms that read a whole state need a
 * {@link StateTranslation}.
 */
public class TermTranslation {
  /** A higher power of a count is told apart by cases, rather than multiplied out. */
  private static final int MAX_FACTORS = 64;

  private final TermEvaluator evaluator = new TermEvaluator();
  private final RangeAnalysis ranges;
  private boolean isDoubtful;

  public TermTranslation(RangeAnalysis ranges) {
    this.ranges = ranges;
  }

  /** Whether some term so far may lack a value in a marking within the ranges. */
  public final boolean isDoubtful() {
    return isDoubtful;
  }

  public PartialValue translate(Expr term, TranslationScope scope) {
    if (term instanceof Expr.Literal literal) {
      return new Known(literal.value());
    }
    if (term instanceof Expr.Variable variable) {
      return scope.get(variable);
    }
    if (term instanceof Expr.Call call) {
      return call(call, scope);
    }
    if (term instanceof Expr.Drawing drawing) {
      return byCases(term, operands(term, scope), scope, values -> draw(drawing, values));
    }
    Expr.Apply apply = (Expr.Apply) term;
    List<Expr> parts = apply.operands();
    return switch (apply.operator()) {
      case IF -> choose(term.type(), parts.get(0), parts.get(1), parts.get(2), scope);
      case AND, OR -> connect(apply.operator() == Operator.AND, parts, scope);
      default -> strict(apply, operands(term, scope), scope);
    };
  }

  private List<PartialValue> operands(Expr term, TranslationScope scope) {
    return term.operands().stream().map(operand -> translate(operand, scope)).toList();
  }

  private PartialValue call(Expr.Call call, TranslationScope scope) {
    Definition definition = call.definition();
    if (definition.isClosed()) {
      return byCases(call, List.of(), scope, none -> evaluator.value(call, VariableBinding.EMPTY));
    }
    List<PartialValue> arguments = operands(call, scope);
    TranslationScope inner = scope;
    for (int i = 0; i < arguments.size(); i++) {
      inner = inner.with(definition.parameters().get(i), arguments.get(i));
    }
    return translate(definition.body(), inner);
  }

  private PartialValue choose(
      TermType type, Expr test, Expr ifTrue, Expr ifFalse, TranslationScope scope) {
    PartialValue decision = translate(test, scope);
    if (decision instanceof Known known) {
      return translate(known.value().asTruth() ? ifTrue : ifFalse, scope);
    }
    FlatCondition yes = decision.asCondition();
    return PartialValue.join(
        type,
        List.of(
            new Case(yes, translate(ifTrue, scope.given(yes))),
            new Case(yes.negate(), translate(ifFalse, scope.given(yes.negate())))));
  }

  private PartialValue connect(boolean isAnd, List<Expr> parts, TranslationScope scope) {
    FlatCondition first = translate(parts.get(0), scope).asCondition();
    FlatCondition undecided = isAnd ? first : first.negate();
    if (undecided.equals(FlatCondition.FALSE)) {
      return PartialValue.of(first);
    }
    List<FlatCondition> both =
        List.of(first, translate(parts.get(1), scope.given(undecided)).asCondition());
    return PartialValue.of(isAnd ? FlatConditions.all(both) : FlatConditions.any(both));
  }

  private PartialValue strict(
      Expr.Apply apply, List<PartialValue> operands, TranslationScope scope) {
    PartialValue first = operands.get(0);
    if (first instanceof PartialValue.Token token) {
      return apply.operator() == Operator.NET_OF
          ? new Known(token.slot().net())
          : PartialValue.of(marks(token, ((Known) operands.get(1)).value().asName()));
    }
    if (apply.operator() == Operator.NOT) {
      return PartialValue.of(first.asCondition().negate());
    }
    Optional<PartialValue> flat = Optional.empty();
    if (apply.operands().stream().allMatch(operand -> operand.type().equals(TermType.NUMBER))
        && !operands.stream().allMatch(Known.class::isInstance)) {
      List<FlatTerm> terms = operands.stream().map(PartialValue::asTerm).toList();
      flat =
          apply.type().equals(TermType.CONDITION)
              ? Optional.of(PartialValue.of(compare(apply.operator(), terms.get(0), terms.get(1))))
              : calculate(apply.operator(), terms, scope).map(PartialValue::of);
    }
    return flat.orElseGet(
        () -> byCases(apply, operands, scope, values -> StrictOperations.apply(apply, values)));
  }

  private static FlatTerm marks(PartialValue.Token token, String name) {
    return token.slot().net().resolve(name).map(token.marks()).orElse(FlatTerm.ZERO);
  }

  private static FlatCondition compare(Operator operator, FlatTerm left, FlatTerm right) {
    return switch (operator) {
      case EQUAL -> FlatConditions.compare(left, Relation.EQUAL, right);
      case NOT_EQUAL -> FlatConditions.compare(left, Relation.UNEQUAL, right);
      case AT_MOST -> FlatConditions.compare(left, Relation.AT_MOST, right);
      case AT_LEAST -> FlatConditions.compare(left, Relation.AT_LEAST, right);
      case GREATER -> FlatConditions.compare(left, Relation.AT_MOST, right).negate();
      case LESS -> FlatConditions.compare(left, Relation.AT_LEAST, right).negate();
      default -> throw new IllegalArgumentException(operator + " compares no numbers");
    };
  }

  private Optional<FlatTerm> calculate(
      Operator operator, List<FlatTerm> terms, TranslationScope scope) {
    FlatTerm x = terms.get(0);
    FlatTerm y = terms.get(terms.size() - 1);
    return switch (operator) {
      case ADD -> Optional.of(FlatTerms.sum(x, y));
      case SUBTRACT -> Optional.of(FlatTerms.difference(x, y));
      case MULTIPLY -> Optional.of(FlatTerms.product(x, y));
      case DIVIDE -> Optional.of(divide(x, y, scope));
      case NEGATE -> Optional.of(FlatTerms.difference(FlatTerm.ZERO, x));
      case ABS -> Optional.of(FlatTerms.extremum(true, x, FlatTerms.difference(FlatTerm.ZERO, x)));
      case FLOOR -> Optional.of(FlatTerms.floor(x));
      case MIN, MAX ->
          terms.stream().reduce((a, b) -> FlatTerms.extremum(operator == Operator.MAX, a, b));
      case POWER -> power(x, y, scope);
      default -> throw new IllegalArgumentException(operator + " is no arithmetic");
    };
  }

  private FlatTerm divide(FlatTerm dividend, FlatTerm divisor, TranslationScope scope) {
    doubt(scope.given(FlatConditions.exactly(divisor, 0)));
    return FlatTerms.quotient(dividend, divisor);
  }

  private Optional<FlatTerm> power(FlatTerm base, FlatTerm exponent, TranslationScope scope) {
    if (!(exponent instanceof FlatTerm.Constant constant)
        || !constant.value().isWhole()
        || constant.value().abs().compareTo(Rational.of(MAX_FACTORS)) > 0) {
      return Optional.empty();
    }
    int times = constant.value().intValueExact();
    FlatTerm product = FlatTerms.product(Collections.nCopies(Math.abs(times), base));
    return Optional.of(times < 0 ? divide(FlatTerm.ONE, product, scope) : product);
  }

  /** Applies an operation to each combination of values that the operands may take. */
  private PartialValue byCases(
      Expr term,
      List<PartialValue> operands,
      TranslationScope scope,
      Function<List<Value>, Value> operation) {
    for (int i = 0; i < operands.size(); i++) {
      if (!(operands.get(i) instanceof Known)) {
        List<Case> results = new ArrayList<>();
        for (Case value : operands.get(i).cases(ranges)) {
          List<PartialValue> narrowed = new ArrayList<>(operands);
          narrowed.set(i, value.then());
          PartialValue result = byCases(term, narrowed, scope.given(value.when()), operation);
          results.add(new Case(value.when(), result));
        }
        return PartialValue.join(term.type(), results);
      }
    }
    try {
      return new Known(operation.apply(operands.stream().map(m -> ((Known) m).value()).toList()));
    } catch (UndefinedException | LimitException e) {
      doubt(scope);
      return PartialValue.join(term.type(), List.of());
    }
  }

  private void doubt(TranslationScope scope) {
    isDoubtful |= !ranges.simplify(scope.path()).equals(FlatCondition.FALSE);
  }

  /** The drawn net, given the values of its weights and rates. */
  private Value draw(Expr.Drawing drawing, List<Value> values) {
    Iterator<Expr> next = values.stream().map(v -> Expr.number(v.asNumber())).iterator();
    Function<List<PlaceAddend>, List<PlaceAddend>> fill =
        sum -> sum.stream().map(marks -> new PlaceAddend(next.next(), marks.place())).toList();
    List<DrawnTransition> transitions = new ArrayList<>();
    for (DrawnTransition t : drawing.transitions()) {
      List<PlaceAddend> pre = fill.apply(t.pre());
      List<PlaceAddend> post = fill.apply(t.post());
      transitions.add(
          new DrawnTransition(t.name(), pre, post, t.channel(), next.next(), t.position()));
    }
    return evaluator.value(
        new Expr.Drawing(
            drawing.kind(),
            drawing.places(),
            transitions,
            drawing.source(),
            drawing.sink(),
            drawing.position()),
        VariableBinding.EMPTY);
  }
}
