package hornet.engine.fast.term;

import hornet.base.Rational;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.state.EqualTokens;

/**
 * A compiled term. Its frame holds the values of the variables in scope, outermost first. A value
 * is a {@link Rational}, a {@link Boolean}, a {@link String}, a {@link
 * hornet.engine.fast.net.RatedNet} or a {@link hornet.engine.fast.state.EqualTokens}.
 */
@FunctionalInterface
public interface CompiledTerm {
  Object[] NO_VARIABLES = {};

  Object value(Object[] frame);

  default Rational number(Object[] frame) {
    return (Rational) value(frame);
  }

  default boolean holds(Object[] frame) {
    return (Boolean) value(frame);
  }

  default String name(Object[] frame) {
    return (String) value(frame);
  }

  default RatedNet net(Object[] frame) {
    return (RatedNet) value(frame);
  }

  default EqualTokens token(Object[] frame) {
    return (EqualTokens) value(frame);
  }

  static Object[] values(CompiledTerm[] terms, Object[] frame) {
    Object[] values = new Object[terms.length];
    for (int i = 0; i < terms.length; i++) {
      values[i] = terms[i].value(frame);
    }
    return values;
  }
}
