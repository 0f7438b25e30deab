package hornet.chain.linear;

import hornet.base.Rational;

/** Numbers to solve in. There is no subtraction, so rounded ones keep their relative error. */
interface SubtractionFreeArithmetic<T> {
  T zero();

  T of(Rational number);

  T add(T a, T b);

  T multiply(T a, T b);

  T divide(T a, T b);
}
