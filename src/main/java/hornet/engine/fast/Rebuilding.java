package hornet.engine.fast;

import hornet.base.Rational;
import hornet.model.Expr;
import hornet.model.Net;
import hornet.model.NetAlgebra;
import hornet.model.Operations;
import hornet.model.Operator;
import hornet.model.UndefinedException;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An operator that changes the structure of nets and only carries their rates along, such as {@code
 * remove} or {@code >>}. It is applied once for each combination of shapes, to nets whose rates are
 * serial numbers; where those turn up in the result says where any rates go.
 */
final class Rebuilding implements Term {
  /** Above 1, the rate of {@code fork}, {@code join} and {@code restart}. */
  private static final int FIRST_SERIAL = 2;

  private final Expr.Apply term;
  private final Term[] operands;
  private final Interpreter interpreter;

  /** By the operands, with shapes for nets: the result, with serial numbers for rates. */
  private final Memo<Optional<RatedNet>> patterns = new Memo<>(this::pattern);

  Rebuilding(Expr.Apply term, Term[] operands, Interpreter interpreter) {
    this.term = term;
    this.operands = operands;
    this.interpreter = interpreter;
  }

  @Override
  public Object value(Object[] frame) {
    Object[] values = Term.values(operands, frame);
    Object[] key = new Object[values.length];
    for (int i = 0; i < key.length; i++) {
      key[i] = values[i] instanceof RatedNet net ? net.shape : values[i];
    }
    Optional<RatedNet> pattern = patterns.get(key);
    return pattern.isPresent() ? fill(pattern.get(), values) : interpreter.apply(term, values);
  }

  private static RatedNet fill(RatedNet pattern, Object[] values) {
    RatedNet x = (RatedNet) values[0];
    Rational[] rates = new Rational[pattern.size()];
    for (int i = 0; i < rates.length; i++) {
      int index = pattern.rate(i).intValueExact() - FIRST_SERIAL;
      if (index < 0) {
        rates[i] = Rational.ONE;
      } else {
        rates[i] = index < x.size() ? x.rate(index) : ((RatedNet) values[1]).rate(index - x.size());
      }
    }
    return new RatedNet(pattern.shape, rates);
  }

  /** Empty where the rates matter after all: to twins, to a warning, or to an error's message. */
  private Optional<RatedNet> pattern(Object[] key) {
    List<Value> probes = new ArrayList<>();
    int serial = FIRST_SERIAL;
    for (Object operand : key) {
      if (operand instanceof Shape shape) {
        Net probe = numbered(shape, serial);
        serial += probe.transitions().size();
        probes.add(probe);
      } else {
        probes.add(Interpreter.lift(operand));
      }
    }
    if (term.operator() == Operator.PARALLEL
        && !NetAlgebra.accidentalJoins(probes.get(0).asNet(), probes.get(1).asNet()).isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(interpreter.net(Operations.apply(term, probes).asNet()))
          .filter(result -> !result.shape.hasTwins());
    } catch (UndefinedException e) {
      return Optional.empty();
    }
  }

  private static Net numbered(Shape shape, int first) {
    int end = first + shape.skeleton.transitions().size();
    Rational[] serials =
        IntStream.range(first, end).mapToObj(Rational::of).toArray(Rational[]::new);
    return new RatedNet(shape, serials).toNet();
  }
}
