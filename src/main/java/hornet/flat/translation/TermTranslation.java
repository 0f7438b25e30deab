package hornet.flat.translation;

import hornet.base.LimitException;
import hornet.base.SourcePosition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatCondition.Relation;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.ValueRange;
import hornet.flat.translation.PartialValue.Case;
import hornet.flat.translation.PartialValue.Known;
import hornet.model.Definition;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.ObjectTransition;
import hornet.model.Operator;
import hornet.model.StrictOperations;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a model's terms into terms over places and constants. It stands in 0 or false where a term
 * has no value, and notes where that is as a {@linkplain #takeDoubts doubt}. Terms that read a
 * whole state need a {@link StateTranslation}.
 */
public class TermTranslation {
  private final NamedConstants constants;
  private final ValueCases cases;
  private final TermArithmetic arithmetic;
  private final Map<Definition, PartialValue> closed = new HashMap<>();
  private final List<FlatCondition> doubts = new ArrayList<>();

  /** For terms that read no state. */
  public TermTranslation(NamedConstants constants) {
    this(constants, place -> ValueRange.NOT_NEGATIVE, (rate, reason) -> {});
  }

  TermTranslation(
      NamedConstants constants,
      Function<FlatPlace, ValueRange> ranges,
      BiConsumer<FlatTerm.Parameter, String> listRate) {
    this.constants = constants;
    this.arithmetic = new TermArithmetic(constants, this::doubt);
    this.cases = new ValueCases(constants, ranges, listRate);
  }

  public final ValueCases cases() {
    return cases;
  }

  /** Where the terms since the last call may lack a value. */
  public final List<FlatCondition> takeDoubts() {
    List<FlatCondition> taken = List.copyOf(doubts);
    doubts.clear();
    return taken;
  }

  /** Notes that it is an error to come here. */
  public final void doubt(TranslationScope scope) {
    if (!scope.isImpossible()) {
      doubts.add(scope.path());
    }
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
      return draw(drawing, scope);
    }
    Expr.Apply apply = (Expr.Apply) term;
    List<Expr> parts = apply.operands();
    return switch (apply.operator()) {
      case IF -> choose(term.type(), parts.get(0), parts.get(1), parts.get(2), scope);
      case AND, OR -> connect(apply.operator() == Operator.AND, parts, scope);
      default -> strict(apply, operands(term, scope), scope);
    };
  }

  /** A term that must be a natural number, as a whole one. */
  public final FlatTerm natural(Expr term, TranslationScope scope) {
    FlatTerm number = translate(term, scope).asTerm();
    constants.requireWhole(number, term.position());
    FlatTerm whole = FlatTerms.floor(number);
    if (!FlatTerms.isWhole(number)) {
      doubt(scope.given(FlatConditions.compare(number, Relation.UNEQUAL, whole)));
    }
    doubt(scope.given(FlatConditions.atMost(whole, -1)));
    return whole;
  }

  /** That two values of one type are equal. Nets are no {@link PartialValue.Split}. */
  public final FlatCondition areEqual(PartialValue a, PartialValue b, SourcePosition at) {
    if (a instanceof Known && b instanceof Known) {
      return FlatConditions.of(a.equals(b));
    }
    if (a instanceof PartialValue.Numeric || b instanceof PartialValue.Numeric) {
      return compare(a.asTerm(), Relation.EQUAL, b.asTerm(), at);
    }
    return a.asNet()
        .differencesFrom(b.asNet())
        .map(all -> all.stream().map(d -> compare(d, Relation.EQUAL, FlatTerm.ZERO, at)).toList())
        .map(FlatConditions::all)
        .orElse(FlatCondition.FALSE);
  }

  /** Only an open constant is worth a condition that no marking has a say in. */
  public final FlatCondition compare(
      FlatTerm left, Relation relation, FlatTerm right, SourcePosition at) {
    Subterms read = Subterms.of(FlatTerms.difference(left, right));
    if (constants.areAllOfAndNoneOpen(read)) {
      constants.fixUnlessOpen(read);
    }
    constants.requireWhole(FlatTerms.difference(left, right), at);
    return FlatConditions.compare(left, relation, right);
  }

  private List<PartialValue> operands(Expr term, TranslationScope scope) {
    return term.operands().stream().map(operand -> translate(operand, scope)).toList();
  }

  private PartialValue call(Expr.Call call, TranslationScope scope) {
    Definition definition = call.definition();
    PartialValue known = closed.get(definition);
    if (known != null) {
      return known;
    }
    List<PartialValue> arguments = operands(call, scope);
    TranslationScope inner = definition.isClosed() ? TranslationScope.EMPTY : scope;
    for (int i = 0; i < arguments.size(); i++) {
      inner = inner.with(definition.parameters().get(i), arguments.get(i));
    }
    PartialValue value = translate(definition.body(), inner);
    if (definition.role() == Definition.Role.CONST) {
      value = PartialValue.of(constants.termFor(definition, value.asTerm()));
    }
    if (definition.isClosed()) { // the loader has seen that it has a value
      closed.put(definition, value);
    }
    return value;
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
    Operator operator = apply.operator();
    if (operator == Operator.NOT) {
      return PartialValue.of(operands.get(0).asCondition().negate());
    }
    if (apply.operands().stream().allMatch(operand -> operand.type().equals(TermType.NUMBER))
        && !operands.stream().allMatch(Known.class::isInstance)) {
      List<FlatTerm> terms = operands.stream().map(PartialValue::asTerm).toList();
      Optional<PartialValue> flat =
          apply.type().equals(TermType.CONDITION)
              ? Optional.of(PartialValue.of(compare(apply, terms.get(0), terms.get(1))))
              : arithmetic.calculate(operator, terms, scope).map(PartialValue::of);
      if (flat.isPresent()) {
        return flat.get();
      }
    }
    boolean takesRates =
        Set.of(Operator.SET_RATE, Operator.ADD_RATE, Operator.XOR).contains(operator);
    return byCases(apply, operands, i -> takesRates, scope, (some, at) -> operate(apply, some, at));
  }

  /** The operands are known, but for tokens, nets and rates. */
  private PartialValue operate(
      Expr.Apply apply, List<PartialValue> operands, TranslationScope scope) {
    if (operands.stream().allMatch(Known.class::isInstance)) {
      return new Known(
          StrictOperations.apply(apply, operands.stream().map(PartialValue::asKnown).toList()));
    }
    PartialValue x = operands.get(0);
    PartialValue y = operands.get(operands.size() - 1);
    Predicate<ObjectTransition> isNamed = t -> t.name().equals(y.asKnown().asName());
    return switch (apply.operator()) {
      case EQUAL -> PartialValue.of(areEqual(x, y, apply.position()));
      case NOT_EQUAL -> PartialValue.of(areEqual(x, y, apply.position()).negate());
      case NET_OF -> PartialValue.of(x.asNet());
      case HAS, SIZE ->
          new Known(
              StrictOperations.apply(
                  apply,
                  y == x ? List.of(x.asNet().shape()) : List.of(x.asNet().shape(), y.asKnown())));
      case RATE ->
          sum(x.asNet().shape().transitions().stream().filter(isNamed).map(x.asNet()::rateOf));
      case MARKS ->
          sum(x.asNet().shape().resolve(y.asKnown().asName()).stream().map(x.asMarks()::on));
      case TOTAL_MARKS -> sum(x.asMarks().places().stream().map(x.asMarks()::on));
      case ENABLED -> PartialValue.of(enables(x, isNamed, apply.position()));
      case DEAD -> PartialValue.of(enables(x, t -> true, apply.position()).negate());
      default ->
          PartialValue.of(
              operations(apply).apply(apply, operands, (a, b) -> arithmetic.divide(a, b, scope)));
    };
  }

  private static PartialValue sum(Stream<FlatTerm> addends) {
    return PartialValue.of(FlatTerms.sum(addends.toList()));
  }

  private FlatCondition enables(
      PartialValue token, Predicate<ObjectTransition> which, SourcePosition at) {
    List<FlatCondition> ways = new ArrayList<>();
    SymbolicMarks marks = token.asMarks();
    for (ObjectTransition t : token.asNet().shape().transitions().stream().filter(which).toList()) {
      FlatCondition isLive = PositiveRates.condition(token.asNet().rateOf(t), constants, at);
      ways.add(FlatConditions.all(List.of(marks.covers(t.pre()), marks.permits(t), isLive)));
    }
    return FlatConditions.any(ways);
  }

  private NetOperations operations(Expr term) {
    return new NetOperations(
        rate ->
            cases.giveUp(
                rate, term.position(), "two transitions of one net differ in their rates alone"));
  }

  private FlatCondition compare(Expr.Apply term, FlatTerm left, FlatTerm right) {
    Relation relation =
        switch (term.operator()) {
          case EQUAL -> Relation.EQUAL;
          case NOT_EQUAL -> Relation.UNEQUAL;
          case AT_MOST -> Relation.AT_MOST;
          case AT_LEAST -> Relation.AT_LEAST;
          case GREATER -> Relation.ABOVE;
          case LESS -> Relation.BELOW;
          default -> throw new IllegalArgumentException(term.operator() + " compares no numbers");
        };
    return compare(left, relation, right, term.position());
  }

  /** Applies an operation to each combination of values that the operands but rates may take. */
  private PartialValue byCases(
      Expr term,
      List<PartialValue> operands,
      IntPredicate isRate,
      TranslationScope scope,
      BiFunction<List<PartialValue>, TranslationScope, PartialValue> operation) {
    for (int i = 0; i < operands.size(); i++) {
      PartialValue operand = operands.get(i);
      if (!operand.isDefinite() && !(operand instanceof PartialValue.Numeric && isRate.test(i))) {
        List<Case> results = new ArrayList<>();
        for (Case value : cases.of(operand, scope, term.position())) {
          List<PartialValue> narrowed = new ArrayList<>(operands);
          narrowed.set(i, value.then());
          PartialValue result =
              byCases(term, narrowed, isRate, scope.given(value.when()), operation);
          results.add(new Case(value.when(), result));
        }
        return PartialValue.join(term.type(), results);
      }
    }
    try {
      return operation.apply(operands, scope);
    } catch (UndefinedException | LimitException e) {
      doubt(scope);
      return PartialValue.join(term.type(), List.of());
    }
  }

  private PartialValue draw(Expr.Drawing drawing, TranslationScope scope) {
    BitSet rates = new BitSet();
    int position = 0;
    for (DrawnTransition transition : drawing.transitions()) {
      rates.set(position + transition.pre().size() + transition.post().size());
      position += (int) transition.terms().count();
    }
    return byCases(
        drawing,
        operands(drawing, scope),
        rates::get,
        scope,
        (some, at) -> draw(drawing, some, rates));
  }

  private PartialValue draw(Expr.Drawing drawing, List<PartialValue> operands, BitSet rates) {
    NetOperations operations = operations(drawing);
    Iterator<Expr> next =
        IntStream.range(0, operands.size())
            .mapToObj(
                i ->
                    rates.get(i)
                        ? operations.number(operands.get(i).asTerm())
                        : operands.get(i).asKnown().asNumber())
            .map(Expr::number)
            .iterator();
    Expr filled =
        new Expr.Drawing(
            drawing.kind(),
            drawing.places(),
            drawing.transitions().stream().map(t -> t.mapTerms(unused -> next.next())).toList(),
            drawing.source(),
            drawing.sink(),
            drawing.position());
    return PartialValue.of(
        operations.restore(new TermEvaluator().net(filled, VariableBinding.EMPTY)));
  }
}
