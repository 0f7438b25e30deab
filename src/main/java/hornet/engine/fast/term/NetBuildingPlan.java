package hornet.engine.fast.term;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.engine.fast.net.NetShape;
import hornet.engine.fast.net.RatedNet;
import hornet.model.Net;
import hornet.model.UndefinedException;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * How to build a net from rates that are only carried along. The building is done once, with serial
 * numbers for the rates; where those turn up in the result says where any rates go.
 */
final class NetBuildingPlan {
  private final NetShape shape;

  /** By transition: which rate it gets, or a negative number for the rate 1 of a built-in one. */
  private final int[] sources;

  private NetBuildingPlan(RatedNet probe) {
    shape = probe.shape;
    sources = new int[probe.size()];
    for (int i = 0; i < sources.length; i++) {
      sources[i] = probe.rate(i).intValueExact() - NetShape.FIRST_SERIAL;
    }
  }

  /** Empty where the rates matter after all: to twins, or to the message of an error. */
  static Optional<NetBuildingPlan> of(Supplier<Net> probe, EvaluatorFallback interpreter) {
    try {
      return Optional.of(interpreter.net(probe.get()))
          .filter(net -> !net.shape.hasTwins())
          .map(NetBuildingPlan::new);
    } catch (UndefinedException | LimitException e) {
      return Optional.empty();
    }
  }

  RatedNet fill(IntFunction<Rational> given) {
    Rational[] rates = new Rational[sources.length];
    for (int i = 0; i < rates.length; i++) {
      rates[i] = sources[i] < 0 ? Rational.ONE : given.apply(sources[i]);
    }
    return new RatedNet(shape, rates);
  }
}
