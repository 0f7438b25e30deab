package hornet.symmetry.structure;

import com.google.common.collect.Lists;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Kind;
import hornet.model.Operator;
import hornet.model.StrictOperations;
import hornet.model.SystemPlace;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.UndefinedException;
import hornet.model.Value;
import hornet.model.VariableBinding;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Brings terms into normal form. Terms with one normal form have one value wherever both have any.
 * Calls are expanded, what is constant is worked out, and order is dropped from sums, products,
 * {@code and}, {@code or}, {@code min}, {@code max}, {@code ==} and {@code ||}.
 */
final class TermNormaliser {
  /** What the variables stand for, inside so many sums over tokens. */
  record Scope(Map<String, NormalTerm> variables, int depth) {
    static final Scope EMPTY = new Scope(Map.of(), 0);

    Scope with(Expr.Variable variable, NormalTerm meaning) {
      Map<String, NormalTerm> more = new HashMap<>(variables);
      more.put(variable.name(), meaning);
      return new Scope(more, depth);
    }
  }

  private record Expansion(Definition definition, List<NormalTerm> arguments, int depth) {}

  private final TermTable terms;
  private final TermEvaluator evaluator = new TermEvaluator();
  private final Map<Expansion, NormalTerm> expansions = new HashMap<>();

  TermNormaliser(TermTable terms) {
    this.terms = terms;
  }

  NormalTerm of(Expr term, Scope scope) {
    return term.accept(new Normalisation(scope));
  }

  /** The term about each token of a sum or a bound, and that token. */
  NormalTerm ofEach(Expr term, Expr.Variable token, Scope scope) {
    return of(term, new Scope(scope.variables, scope.depth + 1).with(token, summedToken(scope)));
  }

  NormalTerm summedToken(Scope scope) {
    return terms.of(new NormalTerm.SummedToken(scope.depth));
  }

  /** The value, unless there is none: that is an error only if a firing needs it. */
  private Optional<NormalTerm> folded(List<NormalTerm> operands, Function<List<Value>, Value> how) {
    List<Value> values = operands.stream().flatMap(operand -> operand.constant().stream()).toList();
    try {
      return Optional.of(values)
          .filter(all -> all.size() == operands.size())
          .map(how)
          .map(terms::of);
    } catch (UndefinedException | LimitException e) {
      return Optional.empty();
    }
  }

  private final class Normalisation implements Expr.Visitor<NormalTerm> {
    private final Scope scope;

    Normalisation(Scope scope) {
      this.scope = scope;
    }

    @Override
    public NormalTerm literal(Expr.Literal literal) {
      return terms.of(literal.value());
    }

    @Override
    public NormalTerm variable(Expr.Variable variable) {
      return Objects.requireNonNull(scope.variables.get(variable.name()));
    }

    @Override
    public NormalTerm apply(Expr.Apply apply) {
      return switch (apply.operator()) {
        case ADD, SUBTRACT, NEGATE -> addUp(apply, Rational.ONE, new LinearSum(terms)).total();
        case AND, OR -> junction(apply);
        case IF -> choice(apply.operands());
        case DEADLOCK, TRUNCATED -> terms.of(apply.operator());
        default -> {
          List<NormalTerm> operands = operands(apply);
          yield folded(operands, values -> StrictOperations.apply(apply, values))
              .orElseGet(() -> withKind(apply, strict(apply, operands)));
        }
      };
    }

    @Override
    public NormalTerm call(Expr.Call call) {
      Definition definition = call.definition();
      Expansion expansion = new Expansion(definition, operands(call), scope.depth);
      NormalTerm body = expansions.get(expansion);
      if (body == null) {
        Scope inner = new Scope(Map.of(), scope.depth);
        for (int i = 0; i < expansion.arguments.size(); i++) {
          inner = inner.with(definition.parameters().get(i), expansion.arguments.get(i));
        }
        body = of(definition.body(), inner);
        expansions.put(expansion, body);
      }
      return body;
    }

    @Override
    public NormalTerm drawing(Expr.Drawing drawing) {
      List<String> names = List.copyOf(scope.variables.keySet());
      Function<List<Value>, Value> draw =
          values ->
              evaluator.value(
                  drawing,
                  new VariableBinding(
                      IntStream.range(0, names.size())
                          .mapToObj(i -> new VariableBinding.Entry(names.get(i), values.get(i)))
                          .toList()));
      return folded(names.stream().map(scope.variables::get).toList(), draw)
          .orElseGet(() -> new NetStructure(terms, drawing.kind()).of(drawing, t -> of(t, scope)));
    }

    @Override
    public NormalTerm count(Expr.Count count) {
      return overPlaces(count.places(), place -> terms.of(Construct.COUNT, place));
    }

    @Override
    public NormalTerm sum(Expr.Sum sum) {
      NormalTerm addend = ofEach(sum.addend(), sum.token(), scope);
      return overPlaces(
          sum.places(), place -> terms.of(Construct.SUM, place, summedToken(scope), addend));
    }

    private NormalTerm overPlaces(List<SystemPlace> places, UnaryOperator<NormalTerm> addend) {
      LinearSum total = new LinearSum(terms);
      places.forEach(place -> total.add(Rational.ONE, addend.apply(terms.place(place))));
      return total.total();
    }

    private List<NormalTerm> operands(Expr term) {
      return term.operands().stream().map(operand -> of(operand, scope)).toList();
    }

    private LinearSum addUp(Expr term, Rational sign, LinearSum sum) {
      List<Expr> operands = term.operands();
      if (term.applies(Operator.ADD) || term.applies(Operator.SUBTRACT)) {
        Rational second = term.applies(Operator.ADD) ? sign : sign.negate();
        return addUp(operands.get(1), second, addUp(operands.get(0), sign, sum));
      }
      return term.applies(Operator.NEGATE)
          ? addUp(operands.get(0), sign.negate(), sum)
          : sum.add(sign, of(term, scope));
    }

    private NormalTerm junction(Expr.Apply junction) {
      Operator operator = junction.operator();
      NormalTerm neutral = terms.of(Value.of(operator == Operator.AND));
      NormalTerm decisive = terms.of(Value.of(operator != Operator.AND));
      Set<NormalTerm> members = new LinkedHashSet<>();
      Deque<Expr> open = new ArrayDeque<>(junction.operands());
      while (!open.isEmpty() && !members.contains(decisive)) {
        Expr next = open.pop();
        if (next.applies(operator)) {
          Lists.reverse(next.operands()).forEach(open::push);
        } else {
          members(of(next, scope), operator).forEach(members::add);
        }
      }
      members.remove(neutral);
      if (members.contains(decisive)) {
        return decisive;
      }
      return members.size() > 1
          ? terms.unordered(operator, members)
          : members.stream().findFirst().orElse(neutral);
    }

    private NormalTerm choice(List<Expr> operands) {
      NormalTerm condition = of(operands.get(0), scope);
      return condition.head instanceof Value truth
          ? of(operands.get(truth.asTruth() ? 1 : 2), scope)
          : terms.of(
              Operator.IF, condition, of(operands.get(1), scope), of(operands.get(2), scope));
    }

    private NormalTerm strict(Expr.Apply apply, List<NormalTerm> operands) {
      Operator operator = apply.operator();
      NormalTerm first = operands.get(0);
      NormalTerm last = operands.get(operands.size() - 1);
      return switch (operator) {
        case MULTIPLY -> product(operands);
        case DIVIDE ->
            last.number()
                .filter(divisor -> divisor.signum() != 0)
                .map(divisor -> scaled(Rational.ONE.divide(divisor), first))
                .orElseGet(() -> terms.of(operator, first, last));
        case MIN, MAX ->
            terms.unordered(
                operator, operands.stream().flatMap(t -> members(t, operator)).distinct().toList());
        case EQUAL, NOT_EQUAL, PARALLEL -> terms.unordered(operator, operands);
        case GREATER -> terms.of(Operator.LESS, last, first);
        case AT_LEAST -> terms.of(Operator.AT_MOST, last, first);
        default ->
            terms.of(
                operator,
                IntStream.range(0, operands.size())
                    .mapToObj(i -> withName(apply, i, operands.get(i)))
                    .toArray(NormalTerm[]::new));
      };
    }

    /** A net that an operator makes has its kind as a part, like a drawn one. */
    private NormalTerm withKind(Expr.Apply apply, NormalTerm term) {
      if (apply.applies(Operator.NET_OF) || !(apply.type() instanceof TermType.NetOf net)) {
        return term;
      }
      NormalTerm.Part kind = new NormalTerm.Part(Construct.KIND, terms.of(net.kind()));
      return terms.of(term.head, Stream.concat(term.partList(), Stream.of(kind)).toList());
    }

    private NormalTerm product(List<NormalTerm> factors) {
      Rational scale =
          factors.stream()
              .flatMap(t -> t.number().stream())
              .reduce(Rational.ONE, Rational::multiply);
      List<NormalTerm> varying =
          factors.stream()
              .filter(factor -> factor.constant().isEmpty())
              .flatMap(factor -> members(factor, Operator.MULTIPLY))
              .toList();
      return scaled(
          scale,
          varying.size() == 1 ? varying.get(0) : terms.unordered(Operator.MULTIPLY, varying));
    }

    private NormalTerm scaled(Rational factor, NormalTerm term) {
      return new LinearSum(terms).add(factor, term).total();
    }

    /** An operand that names a place, transition or channel becomes that name in its kind. */
    private NormalTerm withName(Expr.Apply apply, int position, NormalTerm operand) {
      if (apply.applies(Operator.PREFIX)
          || !apply.operands().get(position).type().equals(TermType.NAME)) {
        return operand;
      }
      TermType owner = apply.operands().get(0).type();
      Kind kind =
          owner instanceof TermType.NetOf net ? net.kind() : ((TermType.TokenOf) owner).kind();
      ObjectName.Sort first =
          apply.applies(Operator.MARKS) ? ObjectName.Sort.PLACE : ObjectName.Sort.TRANSITION;
      String text = operand.constant().orElseThrow().asName();
      return terms.name(kind, position == 1 ? first : ObjectName.Sort.CHANNEL, text);
    }
  }

  /** The operands of an associative operator, or the term itself if it applies another. */
  static Stream<NormalTerm> members(NormalTerm term, Operator operator) {
    return term.is(operator) ? term.partList().map(NormalTerm.Part::term) : Stream.of(term);
  }
}
