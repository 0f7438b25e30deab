package hornet.model;

import hornet.base.Diagnostic;
import hornet.base.Interruption;
import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.base.Rational;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives terms their values. A term without one throws {@link UndefinedException}. An evaluator
 * remembers the values of closed definitions, and so belongs to one thread.
 */
public final class TermEvaluator {
  /** The most values that one {@code for} may range over. */
  public static final int MAX_RANGE = 1_000_000;

  private record Situation(State state, boolean isDeadlock) {}

  private final Map<Definition, Value> closed;
  private final Consumer<Diagnostic> warnings;
  private final @Nullable Situation seen;

  public TermEvaluator() {
    this(warning -> {});
  }

  /** The consumer hears of nets that {@code ||} joins by accident, each time it does. */
  public TermEvaluator(Consumer<Diagnostic> warnings) {
    this(new HashMap<>(), warnings, null);
  }

  private TermEvaluator(
      Map<Definition, Value> closed, Consumer<Diagnostic> warnings, @Nullable Situation seen) {
    this.closed = closed;
    this.warnings = warnings;
    this.seen = seen;
  }

  /** This evaluator for the terms of a transition that is about to fire in the state. */
  public TermEvaluator seeing(State state) {
    return new TermEvaluator(closed, warnings, new Situation(state, false));
  }

  /**
   * The value of a term, which may read the state only if this evaluator is {@link #seeing} one.
   */
  public Value value(Expr term, VariableBinding binding) {
    return term.accept(new Evaluation(binding, seen));
  }

  public Rational number(Expr term, VariableBinding binding) {
    return value(term, binding).asNumber();
  }

  public boolean holds(Expr condition, VariableBinding binding) {
    return value(condition, binding).asTruth();
  }

  public Net net(Expr term, VariableBinding binding) {
    return value(term, binding).asNet();
  }

  /** The value of a multiplicity's term. */
  public int natural(Expr term, VariableBinding binding) {
    return natural(term, binding, "a multiplicity");
  }

  /** {@code what} is the term's role, for the message if it is no natural number. */
  public int natural(Expr term, VariableBinding binding, String what) {
    Rational number = number(term, binding);
    try {
      return StrictOperations.natural(number, what);
    } catch (UndefinedException e) {
      throw e.at(term.position());
    }
  }

  public int times(Multiplicity multiplicity, VariableBinding binding) {
    return multiplicity.isConstant() ? multiplicity.value() : natural(multiplicity.term(), binding);
  }

  public Multiset<String> marking(List<PlaceAddend> sum, VariableBinding binding) {
    Multiset.Builder<String> marking = Multiset.builder();
    sum.forEach(marks -> marking.add(marks.place(), natural(marks.times(), binding)));
    return marking.build();
  }

  /** The marks that an {@code out} arc gives a token of the net. */
  public Multiset<String> marking(MarkingTerm term, Net net, VariableBinding binding) {
    MarkingTotals totals = new MarkingTotals(net, term.position());
    for (MarkingTerm.Addend addend : term.addends()) {
      long times = (addend.isSubtracted() ? -1L : 1L) * times(addend.times(), binding);
      if (addend instanceof MarkingTerm.OfToken marks) {
        if (term.isWritten() && net.hasPlace(marks.token().name())) {
          throw new UndefinedException(
              term.position(),
              "'"
                  + marks.token().name()
                  + "' is both a taken token and a place of this net; rename the variable");
        }
        totals.addToken(binding.get(marks.token()).asToken(), times);
      } else {
        totals.addPlace(((MarkingTerm.OnPlace) addend).place(), times);
      }
    }
    return totals.marking();
  }

  /**
   * The distinct values of a transition's variable, given the earlier ones and each place's nets.
   */
  public List<? extends Value> domain(
      TransitionVariable binder, VariableBinding binding, Function<SystemPlace, List<Net>> netsOn) {
    if (binder instanceof TransitionVariable.NetsOn on) {
      List<List<Net>> nets = on.places().stream().map(netsOn).toList();
      return nets.get(0).stream()
          .filter(net -> nets.stream().skip(1).allMatch(others -> others.contains(net)))
          .toList();
    }
    if (binder instanceof TransitionVariable.Range range) {
      return range(whole(range.first(), binding), whole(range.last(), binding));
    }
    return binder.terms().stream().map(term -> value(term, binding)).distinct().toList();
  }

  /** Whether a state satisfies a condition. The truncated state satisfies only its bare word. */
  public boolean holdsIn(Expr condition, State state, boolean isDeadlock) {
    return state.isTruncated()
        ? condition.isBareTruncated()
        : valueIn(condition, state, isDeadlock).asTruth();
  }

  /** What a state earns per step. The truncated state earns nothing. */
  public Rational earnedIn(Reward reward, State state, boolean isDeadlock) {
    return reward
        .inState()
        .filter(amount -> !state.isTruncated())
        .map(amount -> valueIn(amount, state, isDeadlock).asNumber())
        .orElse(Rational.ZERO);
  }

  /** Whether a state keeps a bound. */
  public boolean keeps(TruncationBound bound, State state) {
    Multiset<NetToken> tokens = state.on(bound.places());
    if (bound instanceof TruncationBound.OnEach each) {
      return tokens.support().stream().allMatch(token -> keeps(each, token));
    }
    Rational limit = number(((TruncationBound.OnCount) bound).limit(), VariableBinding.EMPTY);
    return Rational.of(tokens.size()).compareTo(limit) <= 0;
  }

  /** Whether a net-token keeps a bound; one on another place always does. */
  public boolean keeps(TruncationBound.OnEach bound, NetToken token) {
    return !bound.places().contains(token.place())
        || holds(bound.condition(), VariableBinding.EMPTY.with(bound.token(), token));
  }

  private Value valueIn(Expr term, State state, boolean isDeadlock) {
    return term.accept(new Evaluation(VariableBinding.EMPTY, new Situation(state, isDeadlock)));
  }

  private Rational whole(Expr term, VariableBinding binding) {
    Rational number = number(term, binding);
    if (!number.isWhole()) {
      throw new UndefinedException(
          term.position(), "the ends of a range must be whole numbers, not " + number);
    }
    return number;
  }

  private static List<Value> range(Rational first, Rational last) {
    if (last.subtract(first).compareTo(Rational.of(MAX_RANGE)) >= 0) {
      throw new LimitException(
          "the range " + first + ".." + last + " passes the limit of " + MAX_RANGE + " values");
    }
    return Stream.iterate(first, n -> n.compareTo(last) <= 0, Rational.ONE::add)
        .map(Value::of)
        .toList();
  }

  private final class Evaluation implements Expr.Visitor<Value> {
    private final VariableBinding binding;
    private final @Nullable Situation situation;

    Evaluation(VariableBinding binding, @Nullable Situation situation) {
      this.binding = binding;
      this.situation = situation;
    }

    @Override
    public Value literal(Expr.Literal literal) {
      return literal.value();
    }

    @Override
    public Value variable(Expr.Variable variable) {
      return binding.get(variable);
    }

    @Override
    public Value apply(Expr.Apply apply) {
      List<Expr> terms = apply.operands();
      return switch (apply.operator()) {
        case IF -> terms.get(isTrue(terms.get(0)) ? 1 : 2).accept(this);
        case AND -> Value.of(isTrue(terms.get(0)) && isTrue(terms.get(1)));
        case OR -> Value.of(isTrue(terms.get(0)) || isTrue(terms.get(1)));
        case DEADLOCK -> Value.of(situation().isDeadlock());
        case TRUNCATED -> Value.of(situation().state().isTruncated());
        default -> {
          List<Value> operands = terms.stream().map(term -> term.accept(this)).toList();
          if (apply.operator() == Operator.PARALLEL) {
            warnOfJoins(apply, operands.get(0).asNet(), operands.get(1).asNet());
          }
          yield StrictOperations.apply(apply, operands);
        }
      };
    }

    @Override
    public Value call(Expr.Call call) {
      Definition definition = call.definition();
      Value known = closed.get(definition);
      if (known != null) {
        return known;
      }
      Interruption.check();
      VariableBinding arguments = VariableBinding.EMPTY;
      for (int i = 0; i < call.operands().size(); i++) {
        Value argument = call.operands().get(i).accept(this);
        arguments = arguments.with(definition.parameters().get(i), argument);
      }
      Value value = definition.body().accept(new Evaluation(arguments, situation));
      if (definition.isClosed()) {
        closed.put(definition, value);
      }
      return value;
    }

    @Override
    public Value drawing(Expr.Drawing drawing) {
      List<ObjectTransition> transitions = drawing.transitions().stream().map(this::draw).toList();
      Set<String> read = new HashSet<>();
      Set<String> written = new HashSet<>();
      for (ObjectTransition transition : transitions) {
        read.addAll(transition.pre().support());
        written.addAll(transition.post().support());
      }
      Optional<String> source = drawing.source().or(() -> onlyOne(read, written));
      Optional<String> sink = drawing.sink().or(() -> onlyOne(written, read));
      return Net.of(drawing.kind(), drawing.places(), transitions, source, sink);
    }

    @Override
    public Value count(Expr.Count count) {
      return Value.of(Rational.of(situation().state().on(count.places()).size()));
    }

    @Override
    public Value sum(Expr.Sum sum) {
      Multiset<NetToken> tokens = situation().state().on(sum.places());
      Rational total = Rational.ZERO;
      for (NetToken token : tokens.support()) {
        Value addend =
            sum.addend().accept(new Evaluation(binding.with(sum.token(), token), situation));
        total = total.add(addend.asNumber().multiply(tokens.count(token)));
      }
      return Value.of(total);
    }

    private ObjectTransition draw(DrawnTransition drawn) {
      return new ObjectTransition(
          drawn.name(),
          marking(drawn.pre(), binding),
          marking(drawn.post(), binding),
          drawn.channel(),
          drawn.rate().accept(this).asNumber(),
          marking(drawn.unless(), binding),
          drawn.servers().map(k -> natural(k, binding, "a number of servers")).orElse(1),
          drawn.priority().map(n -> natural(n, binding, "a priority")).orElse(0));
    }

    private boolean isTrue(Expr condition) {
      return condition.accept(this).asTruth();
    }

    private Situation situation() {
      if (situation == null) {
        throw new IllegalStateException("a term that reads a state was given none");
      }
      return situation;
    }
  }

  private void warnOfJoins(Expr parallel, Net x, Net y) {
    List<String> shared = NetAlgebra.accidentalJoins(x, y);
    if (!shared.isEmpty()) {
      String message =
          x.equals(y)
              ? "'||' of a net with itself gives one copy of it, which runs with two marks"
              : "'||' joins two different nets at their common places "
                  + ModelNotation.names(shared);
      warnings.accept(
          Diagnostic.warning(
              parallel.position(),
              message + "; to keep them apart, rename one with prefix(x, name)"));
    }
  }

  private static Optional<String> onlyOne(Set<String> places, Set<String> except) {
    List<String> left = places.stream().filter(place -> !except.contains(place)).toList();
    return left.size() == 1 ? Optional.of(left.get(0)) : Optional.empty();
  }
}
