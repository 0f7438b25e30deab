package hornet.engine.fast.term;

import hornet.base.Rational;
import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.model.Definition;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.MarkingTerm;
import hornet.model.Multiplicity;
import hornet.model.PlaceAddend;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns terms into closures. Those that read a state read the one given here. */
public final class TermCompiler {
  private final EvaluatorFallback interpreter;
  private final CompiledOperators operators;
  private final MutableState state;
  private final BooleanSupplier isDeadlock;
  private final Map<Definition, CompiledTerm> bodies = new HashMap<>();

  public TermCompiler(
      EvaluatorFallback interpreter, MutableState state, BooleanSupplier isDeadlock) {
    this.interpreter = interpreter;
    this.operators = new CompiledOperators(interpreter);
    this.state = state;
    this.isDeadlock = isDeadlock;
  }

  /** The term must not be asked about the truncated state. */
  public CompiledTerm compile(Expr term, List<Expr.Variable> scope) {
    return term.accept(new Compilation(scope));
  }

  public ToIntFunction<Object[]> compile(Multiplicity times, List<Expr.Variable> scope) {
    if (times.isConstant()) {
      int value = times.value();
      return frame -> value;
    }
    CompiledTerm term = compile(times.term(), scope);
    return frame -> interpreter.natural(times.term(), term.number(frame));
  }

  public CompiledMarking compile(MarkingTerm marking, List<Expr.Variable> scope) {
    return new CompiledMarking(marking, scope, this, interpreter);
  }

  /** A term with one value, which is computed when first needed, since it may have none. */
  private final class Constant implements CompiledTerm {
    private final Expr term;
    private @Nullable Object value;

    Constant(Expr term) {
      this.term = term;
    }

    @Override
    public Object value(Object[] frame) {
      if (value == null) {
        value = interpreter.value(term, List.of(), NO_VARIABLES);
      }
      return value;
    }
  }

  private final class Compilation implements Expr.Visitor<CompiledTerm> {
    private final List<Expr.Variable> scope;

    Compilation(List<Expr.Variable> scope) {
      this.scope = scope;
    }

    @Override
    public CompiledTerm literal(Expr.Literal literal) {
      return new Constant(literal);
    }

    @Override
    public CompiledTerm variable(Expr.Variable variable) {
      int index = scope.stream().map(Expr.Variable::name).toList().lastIndexOf(variable.name());
      return frame -> frame[index];
    }

    @Override
    public CompiledTerm apply(Expr.Apply apply) {
      CompiledTerm[] operands = all(apply.operands());
      return switch (apply.operator()) {
        case DEADLOCK -> frame -> isDeadlock.getAsBoolean();
        case TRUNCATED -> frame -> false;
        default -> areConstant(operands) ? new Constant(apply) : operators.compile(apply, operands);
      };
    }

    @Override
    public CompiledTerm call(Expr.Call call) {
      CompiledTerm[] arguments = all(call.operands());
      if (areConstant(arguments) && !call.readsState()) {
        return new Constant(call);
      }
      CompiledTerm body = body(call.definition());
      return frame -> body.value(CompiledTerm.values(arguments, frame));
    }

    @Override
    public CompiledTerm drawing(Expr.Drawing drawing) {
      CompiledTerm[] rates =
          all(drawing.transitions().stream().map(DrawnTransition::rate).toList());
      CompiledTerm[] weights =
          all(drawing.transitions().stream().flatMap(TermCompiler::structuralTerms).toList());
      CompiledTerm interpreted =
          drawing.readsState()
              ? frame -> interpreter.valueInState(drawing, scope, frame)
              : frame -> interpreter.value(drawing, scope, frame);
      if (!areConstant(weights)) {
        return interpreted;
      }
      return areConstant(rates)
          ? new Constant(drawing)
          : RateParametricNet.compile(drawing, rates, interpreter).orElse(interpreted);
    }

    @Override
    public CompiledTerm count(Expr.Count count) {
      return frame -> Rational.of(state.count(count.places()));
    }

    @Override
    public CompiledTerm sum(Expr.Sum sum) {
      List<Expr.Variable> inner = new ArrayList<>(scope);
      inner.add(sum.token());
      CompiledTerm addend = compile(sum.addend(), inner);
      SystemPlace[] places = sum.places().stream().distinct().toArray(SystemPlace[]::new);
      return frame -> {
        Object[] extended = Arrays.copyOf(frame, inner.size());
        Rational total = Rational.ZERO;
        for (SystemPlace place : places) {
          List<TokensOfOneNet> piles = state.on(place);
          for (int i = 0; i < piles.size(); i++) {
            total = add(total, piles.get(i), addend, extended);
          }
        }
        return total;
      };
    }

    private CompiledTerm[] all(List<Expr> operands) {
      CompiledTerm[] compiled = new CompiledTerm[operands.size()];
      for (int i = 0; i < compiled.length; i++) {
        compiled[i] = operands.get(i).accept(this);
      }
      return compiled;
    }
  }

  private static Stream<Expr> structuralTerms(DrawnTransition drawn) {
    return Stream.of(
            drawn.arcs().map(PlaceAddend::times),
            drawn.servers().stream(),
            drawn.priority().stream())
        .flatMap(terms -> terms);
  }

  private CompiledTerm body(Definition definition) {
    CompiledTerm body = bodies.get(definition);
    if (body == null) {
      body = compile(definition.body(), definition.parameters());
      bodies.put(definition, body);
    }
    return body;
  }

  private static Rational add(
      Rational start, TokensOfOneNet pile, CompiledTerm addend, Object[] frame) {
    Rational total = start;
    for (int i = 0; i < pile.distinct(); i++) {
      frame[frame.length - 1] = pile.token(i);
      Rational amount = addend.number(frame).multiply(pile.token(i).count);
      total = total.signum() == 0 ? amount : total.add(amount);
    }
    return total;
  }

  private static boolean areConstant(CompiledTerm[] terms) {
    return Arrays.stream(terms).allMatch(Constant.class::isInstance);
  }
}
