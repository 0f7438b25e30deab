package hornet.engine.fast.term;

import hornet.base.Rational;
import hornet.engine.fast.net.NetShape;
import hornet.engine.fast.net.RatedNet;
import hornet.model.Expr;
import hornet.model.Net;
import hornet.model.NetAlgebra;
import hornet.model.Operator;
import hornet.model.StrictOperations;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An operator that changes the structure of nets, such as {@code remove} or {@code >>}. The net
 * algebra is asked once for each combination of shapes, which gives a {@link NetBuildingPlan}.
 */
final class StructuralOperator implements CompiledTerm {
  private final Expr.Apply term;
  private final CompiledTerm[] operands;
  private final EvaluatorFallback interpreter;
  private final boolean isXor;

  /** By the operands, with shapes for nets; {@code xor}'s numbers are left out. */
  private final AdaptiveCache<Optional<NetBuildingPlan>> patterns =
      new AdaptiveCache<>(this::pattern);

  StructuralOperator(Expr.Apply term, CompiledTerm[] operands, EvaluatorFallback interpreter) {
    this.term = term;
    this.operands = operands;
    this.interpreter = interpreter;
    this.isXor = term.operator() == Operator.XOR;
  }

  @Override
  public Object value(Object[] frame) {
    Object[] values = CompiledTerm.values(operands, frame);
    Optional<RatedNet> net = isXor ? xor(values) : build(values);
    return net.isPresent() ? net.get() : interpreter.apply(term, values);
  }

  /** Once the entries are scaled, {@code xor} too only carries rates along. */
  private Optional<RatedNet> xor(Object[] values) {
    RatedNet x = ((RatedNet) values[0]).scaleEntries((Rational) values[1]);
    RatedNet y = ((RatedNet) values[2]).scaleEntries((Rational) values[3]);
    return x == null || y == null ? Optional.empty() : build(new Object[] {x, y});
  }

  private Optional<RatedNet> build(Object[] values) {
    Object[] key = new Object[values.length];
    for (int i = 0; i < key.length; i++) {
      key[i] = values[i] instanceof RatedNet net ? net.shape : values[i];
    }
    RatedNet x = (RatedNet) values[0];
    return patterns
        .get(key)
        .map(
            p -> p.fill(i -> i < x.size() ? x.rate(i) : ((RatedNet) values[1]).rate(i - x.size())));
  }

  private Optional<NetBuildingPlan> pattern(Object[] key) {
    List<Value> probes = new ArrayList<>();
    int serials = 0;
    for (Object operand : key) {
      if (operand instanceof NetShape shape) {
        RatedNet probe = shape.probe(serials);
        probes.add(serials == 0 ? shape.skeleton : probe.toNet());
        serials += probe.size();
        if (isXor) {
          probes.add(Value.of(probe.sum(shape.entries())));
        }
      } else {
        probes.add(EvaluatorFallback.lift(operand));
      }
    }
    return deservesAWarning(probes)
        ? Optional.empty()
        : NetBuildingPlan.of(() -> StrictOperations.apply(term, probes).asNet(), interpreter);
  }

  private boolean deservesAWarning(List<Value> probes) {
    return term.operator() == Operator.PARALLEL
        && !NetAlgebra.accidentalJoins((Net) probes.get(0), (Net) probes.get(1)).isEmpty();
  }
}
