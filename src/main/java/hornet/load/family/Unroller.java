package hornet.load.family;

import static java.util.stream.Collectors.joining;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.syntax.IndexRange;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Removes ranges and indices, so that a model has plain names and finite sums only. One that is
 * constant is evaluated. One that depends on a number parameter makes a definition for each value
 * of that parameter. Any other is split into a case for each of its {@link PossibleValues}.
 */
public final class Unroller {
  /** The most declarations, clauses and terms that unrolling may make. */
  public static final int MAX_UNROLLED = 2_000_000;

  /** What a member's scope costs, in terms. */
  private static final int MEMBER_WEIGHT = 4;

  /** So many cases are told apart one by one, and more by bisection. */
  private static final int LONGEST_CHAIN = 8;

  /** Abandons the check of a definition, to be repeated with a value for this parameter. */
  public static final class ParameterDecidesShape extends RuntimeException {
    private final int parameter;

    ParameterDecidesShape(int parameter) {
      super(null, null, false, false);
      this.parameter = parameter;
    }

    public int parameter() {
      return parameter;
    }
  }

  /** A number that varies, as it is to be evaluated, with all the values that it can then have. */
  private record Varying(Expr term, List<Rational> values) {}

  private final TermEvaluator evaluator;
  private final BiFunction<TermSyntax, VariableScope, Expr> numbers;
  private final ShapeDependencies dependencies = new ShapeDependencies();
  private long unrolled;
  private boolean hasVaryingIndices;

  /** The function checks a term that must be a number. */
  public Unroller(TermEvaluator evaluator, BiFunction<TermSyntax, VariableScope, Expr> numbers) {
    this.evaluator = evaluator;
    this.numbers = numbers;
  }

  /** As {@code cell[1,2]}; without indices, the stem. */
  public static String indexed(String stem, List<Rational> indices) {
    return indices.isEmpty()
        ? stem
        : indices.stream().map(Rational::toString).collect(joining(",", stem + "[", "]"));
  }

  public ShapeDependencies dependencies() {
    return dependencies;
  }

  /** Whether a number has been split into cases, some of which may never occur. */
  public boolean hasVaryingIndices() {
    return hasVaryingIndices;
  }

  /** The name of a system place or transition, with its indices written into it. */
  public WrittenName fixedName(WrittenName name, VariableScope scope) {
    List<Rational> indices = new ArrayList<>();
    for (TermSyntax index : name.indices()) {
      Expr number = shapeTerm(index, scope);
      dependencies.requireFixed(number, index.position());
      indices.add(whole(number, index.position()));
    }
    return named(name, indices);
  }

  /** The scopes of the members of a top-level block, which holds so many declarations. */
  public List<VariableScope> fixedMembers(IndexRange range, VariableScope scope, int size) {
    for (TermSyntax end : List.of(range.first(), range.last())) {
      dependencies.requireFixed(shapeTerm(end, scope), end.position());
    }
    List<Conditional<VariableScope>> members = members(range, scope);
    charge((long) size * members.size(), range.variable().position());
    return members.stream().map(Conditional::value).toList();
  }

  /** The scopes of the members of a family. */
  public List<Conditional<VariableScope>> members(IndexRange range, VariableScope scope) {
    Expr firstTerm = shapeTerm(range.first(), scope);
    Expr lastTerm = shapeTerm(range.last(), scope);
    Varying first = wholeValues(firstTerm, range.first().position(), scope);
    Varying last = wholeValues(lastTerm, range.last().position(), scope);
    Rational least = first.values.get(0);
    Rational greatest = last.values.get(last.values.size() - 1);
    Rational count = greatest.subtract(least).add(Rational.ONE).max(Rational.ZERO);
    long size = count.min(Rational.of(MAX_UNROLLED)).intValueExact();
    charge(MEMBER_WEIGHT * size, range.variable().position());
    Consumer<SourcePosition> origin = dependencies.fixedOnce(firstTerm, lastTerm);
    List<Conditional<VariableScope>> members = new ArrayList<>();
    for (Rational i = least; i.compareTo(greatest) <= 0; i = i.add(Rational.ONE)) {
      VariableScope member = dependencies.bind(scope, range.variable(), i, origin);
      members.add(
          compare(first, Operator.AT_MOST, i, member)
              .and(compare(last, Operator.AT_LEAST, i, member)));
    }
    return members;
  }

  /** The names that an object place, object transition or channel may come to have. */
  public List<Conditional<WrittenName>> names(WrittenName name, VariableScope scope) {
    List<Conditional<List<Rational>>> cases = List.of(Conditional.always(List.of()));
    for (Varying index : indices(name, scope)) {
      charge((long) cases.size() * index.values.size(), name.position());
      List<Conditional<List<Rational>>> longer = new ArrayList<>();
      for (Conditional<List<Rational>> known : cases) {
        for (Rational i : index.values) {
          longer.add(known.and(compare(index, Operator.EQUAL, i, append(known.value(), i))));
        }
      }
      cases = longer;
    }
    return cases.stream()
        .map(c -> new Conditional<>(c.condition(), named(name, c.value())))
        .toList();
  }

  /** A term that depends on the name of an object place, object transition or channel. */
  public Expr byName(WrittenName name, VariableScope scope, Function<WrittenName, Expr> term) {
    return byIndices(indices(name, scope), List.of(), known -> term.apply(named(name, known)));
  }

  /** A term whose shape depends on the value of a number. */
  public Expr byValue(Expr number, VariableScope scope, Function<Rational, Expr> term) {
    admit(number, number.position(), scope);
    if (number.isConstant()) {
      return term.apply(evaluator.number(number, VariableBinding.EMPTY));
    }
    PossibleValues possible = PossibleValues.of(number, scope, evaluator);
    Varying varying =
        possible.isComplete() && !possible.values().isEmpty()
            ? new Varying(number, List.copyOf(possible.values()))
            : guarded(number, number.position(), possible);
    return select(varying.term, varying.values, term);
  }

  /** Whether the constants alone give a condition this truth value. If so, they are used up. */
  public boolean isAlways(boolean holds, Expr condition) {
    if (condition.applies(holds ? Operator.OR : Operator.AND)) {
      return isAlways(holds, condition.operands().get(0))
          || isAlways(holds, condition.operands().get(1));
    }
    try {
      if (!condition.isConstant() || evaluator.holds(condition, VariableBinding.EMPTY) != holds) {
        return false;
      }
    } catch (UndefinedException e) {
      return false; // an error only if it is ever needed
    }
    dependencies.consume(condition, condition.position());
    return true;
  }

  /** Counts a term, if it is one of a family's. */
  public void charge(VariableScope scope, SourcePosition position) {
    if (scope.isUnrolled()) {
      charge(1, position);
    }
  }

  /** Abandons a check once the limit has been passed. */
  public void requireRoom() {
    if (unrolled > MAX_UNROLLED) {
      throw new BadInputException(List.of()); // it has been reported
    }
  }

  private void charge(long amount, SourcePosition position) {
    requireRoom();
    unrolled += amount;
    if (unrolled > MAX_UNROLLED) {
      throw new BadInputException(
          position,
          "unrolling the families passes the limit of "
              + MAX_UNROLLED
              + " declarations, clauses and terms");
    }
  }

  private List<Varying> indices(WrittenName name, VariableScope scope) {
    return name.indices().stream()
        .map(index -> wholeValues(shapeTerm(index, scope), index.position(), scope))
        .toList();
  }

  private Expr byIndices(
      List<Varying> indices, List<Rational> known, Function<List<Rational>, Expr> term) {
    if (known.size() == indices.size()) {
      return term.apply(known);
    }
    Varying next = indices.get(known.size());
    return select(next.term, next.values, i -> byIndices(indices, append(known, i), term));
  }

  /** The number must have one of the values, which are in order. */
  private Expr select(Expr number, List<Rational> values, Function<Rational, Expr> term) {
    if (values.size() == 1) {
      return term.apply(values.get(0));
    }
    SourcePosition position = number.position();
    charge(1, position);
    int split = values.size() <= LONGEST_CHAIN ? 1 : values.size() / 2;
    Expr pivot = SyntheticTerms.number(values.get(split - 1), position);
    return SyntheticTerms.apply(
        Operator.IF,
        position,
        SyntheticTerms.apply(
            split == 1 ? Operator.EQUAL : Operator.AT_MOST, position, number, pivot),
        select(number, values.subList(0, split), term),
        select(number, values.subList(split, values.size()), term));
  }

  private static <T> Conditional<T> compare(
      Varying number, Operator relation, Rational with, T value) {
    SourcePosition position = number.term.position();
    return number.term instanceof Expr.Literal
        ? Conditional.always(value)
        : new Conditional<>(
            Optional.of(
                SyntheticTerms.apply(
                    relation, position, number.term, SyntheticTerms.number(with, position))),
            value);
  }

  private Expr shapeTerm(TermSyntax term, VariableScope scope) {
    Expr number = numbers.apply(term, scope);
    admit(number, term.position(), scope);
    return number;
  }

  private void admit(Expr number, SourcePosition position, VariableScope scope) {
    for (Expr part : number.subterms().toList()) {
      if (part instanceof Expr.Variable variable
          && variable.type().equals(TermType.NUMBER)
          && scope.meaning(variable).orElse(null) instanceof VariableScope.Parameter parameter) {
        throw new ParameterDecidesShape(parameter.index());
      }
    }
    hasVaryingIndices |= !number.isConstant();
    dependencies.consume(number, position);
  }

  private Varying wholeValues(Expr number, SourcePosition position, VariableScope scope) {
    if (number.isConstant()) {
      Rational value = whole(number, position);
      return new Varying(SyntheticTerms.number(value, position), List.of(value));
    }
    PossibleValues possible = PossibleValues.of(number, scope, evaluator);
    boolean isSafe =
        possible.isComplete()
            && !possible.values().isEmpty()
            && possible.values().stream().allMatch(Rational::isWhole);
    return isSafe
        ? new Varying(number, List.copyOf(possible.values()))
        : guarded(number, position, possible);
  }

  /** The number, made an error wherever it is not a whole one within the range of its values. */
  private static Varying guarded(Expr number, SourcePosition position, PossibleValues possible) {
    List<Rational> values = new ArrayList<>(possible.upTo(possible).values());
    if (values.isEmpty()) {
      values.add(Rational.ZERO);
    }
    if (values.size() == 1) { // with a single case, nothing would evaluate the number
      values.add(values.get(0).add(Rational.ONE));
    }
    Expr least = SyntheticTerms.number(values.get(0), position);
    Expr greatest = SyntheticTerms.number(values.get(values.size() - 1), position);
    return new Varying(
        SyntheticTerms.apply(Operator.INDEX_WITHIN, position, number, least, greatest), values);
  }

  private Rational whole(Expr constant, SourcePosition position) {
    Rational value = evaluator.number(constant, VariableBinding.EMPTY);
    if (!value.isWhole()) {
      throw new BadInputException(
          position, "an index or the end of a range must be a whole number, not " + value);
    }
    return value;
  }

  private static WrittenName named(WrittenName name, List<Rational> indices) {
    return indices.isEmpty()
        ? name
        : new WrittenName(indexed(name.text(), indices), name.position());
  }

  private static List<Rational> append(List<Rational> list, Rational last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
