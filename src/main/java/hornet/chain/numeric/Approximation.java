package hornet.chain.numeric;

import java.util.function.IntFunction;

/**
 * Values for some states, none negative. Each is proven to be off by at most {@code relative *
 * value + absolute}.
 */
public record Approximation(IntFunction<WideFloat> values, double relative, WideFloat absolute) {
  public static final Approximation ZERO =
      new Approximation(state -> WideFloat.ZERO, 0, WideFloat.ZERO);

  /** Covers the roundings of the doubles in which errors are added up. */
  private static final double ROUND_UP = 1 + 0x1p-40;

  /** For values that meet a tolerance. */
  public static Approximation within(ErrorTarget met, IntFunction<WideFloat> values) {
    return new Approximation(values, met.relative(), met.floor().multiply(met.relative()));
  }

  public WideFloat value(int state) {
    return values.apply(state);
  }

  public WideFloat error(int state) {
    return value(state).multiply(relative).add(absolute).multiply(ROUND_UP);
  }

  public ProvenValue interval(int state) {
    WideFloat value = value(state);
    WideFloat error = error(state);
    return ProvenValue.between(value.subtract(error).max(WideFloat.ZERO), value.add(error));
  }

  public Approximation plus(Approximation other) {
    return new Approximation(
        state -> value(state).add(other.value(state)),
        Math.max(relative, other.relative) + 2 * WideFloat.ROUNDING,
        absolute.add(other.absolute));
  }

  /** The same, if these values are expectations of others that had an error of their own. */
  public Approximation after(Approximation input) {
    return new Approximation(
        values,
        relative + input.relative + relative * input.relative,
        absolute.add(absolute.multiply(input.relative)).add(input.absolute));
  }
}
