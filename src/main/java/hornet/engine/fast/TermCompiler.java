package hornet.engine.fast;

import hornet.base.Rational;
import hornet.model.Definition;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.Marks;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns terms into closures. Those that read a state read the one configuration given here. */
final class TermCompiler {
  private final Interpreter interpreter;
  private final Operators operators;
  private final Configuration state;
  private final BooleanSupplier isDeadlock;
  private final Map<Definition, Term> bodies = new HashMap<>();

  TermCompiler(Interpreter interpreter, Configuration state, BooleanSupplier isDeadlock) {
    this.interpreter = interpreter;
    this.operators = new Operators(interpreter);
    this.state = state;
    this.isDeadlock = isDeadlock;
  }

  /** The term must not be asked about the truncated state. */
  Term compile(Expr term, List<Expr.Variable> scope) {
    return term.accept(new Compilation(scope));
  }

  /** A term with one value, which is computed when first needed, since it may have none. */
  private final class Constant implements Term {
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

  private final class Compilation implements Expr.Visitor<Term> {
    private final List<Expr.Variable> scope;

    Compilation(List<Expr.Variable> scope) {
      this.scope = scope;
    }

    @Override
    public Term literal(Expr.Literal literal) {
      return new Constant(literal);
    }

    @Override
    public Term variable(Expr.Variable variable) {
      int index = scope.stream().map(Expr.Variable::name).toList().lastIndexOf(variable.name());
      return frame -> frame[index];
    }

    @Override
    public Term apply(Expr.Apply apply) {
      Term[] operands = all(apply.operands());
      return switch (apply.operator()) {
        case DEADLOCK -> frame -> isDeadlock.getAsBoolean();
        case TRUNCATED -> frame -> false;
        default -> areConstant(operands) ? new Constant(apply) : operators.compile(apply, operands);
      };
    }

    @Override
    public Term call(Expr.Call call) {
      Term[] arguments = all(call.operands());
      if (areConstant(arguments) && !call.readsState()) {
        return new Constant(call);
      }
      Term body = body(call.definition());
      return frame -> body.value(Term.values(arguments, frame));
    }

    @Override
    public Term drawing(Expr.Drawing drawing) {
      Term[] rates = all(drawing.transitions().stream().map(DrawnTransition::rate).toList());
      Term[] weights =
          all(
              drawing.transitions().stream()
                  .flatMap(t -> Stream.concat(t.pre().stream(), t.post().stream()))
                  .map(Marks::times)
                  .toList());
      Term interpreted = frame -> interpreter.value(drawing, scope, frame);
      if (!areConstant(weights)) {
        return interpreted;
      }
      return areConstant(rates)
          ? new Constant(drawing)
          : Drawing.compile(drawing, rates, interpreter).orElse(interpreted);
    }

    @Override
    public Term count(Expr.Count count) {
      return frame -> Rational.of(state.count(count.places()));
    }

    @Override
    public Term sum(Expr.Sum sum) {
      List<Expr.Variable> inner = new ArrayList<>(scope);
      inner.add(sum.token());
      Term addend = compile(sum.addend(), inner);
      SystemPlace[] places = sum.places().stream().distinct().toArray(SystemPlace[]::new);
      return frame -> {
        Object[] extended = Arrays.copyOf(frame, inner.size());
        Rational total = Rational.ZERO;
        for (SystemPlace place : places) {
          List<Pile> piles = state.on(place);
          for (int i = 0; i < piles.size(); i++) {
            total = add(total, piles.get(i), addend, extended);
          }
        }
        return total;
      };
    }

    private Term[] all(List<Expr> operands) {
      Term[] compiled = new Term[operands.size()];
      for (int i = 0; i < compiled.length; i++) {
        compiled[i] = operands.get(i).accept(this);
      }
      return compiled;
    }
  }

  private Term body(Definition definition) {
    Term body = bodies.get(definition);
    if (body == null) {
      body = compile(definition.body(), definition.parameters());
      bodies.put(definition, body);
    }
    return body;
  }

  private static Rational add(Rational start, Pile pile, Term addend, Object[] frame) {
    Rational total = start;
    for (int i = 0; i < pile.distinct(); i++) {
      frame[frame.length - 1] = pile.token(i);
      Rational amount = addend.number(frame).multiply(pile.token(i).count);
      total = total.signum() == 0 ? amount : total.add(amount);
    }
    return total;
  }

  private static boolean areConstant(Term[] terms) {
    return Arrays.stream(terms).allMatch(Constant.class::isInstance);
  }
}
