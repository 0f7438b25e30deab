package hornet.api;

import hornet.base.Rational;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One choice of the swept constants, with what was found there.
 *
 * @param <R> {@link Result} or {@link Estimate}
 */
public final class SweepPoint<R> {
  private final Map<String, String> coordinates = new LinkedHashMap<>();
  private final Map<String, R> results;

  SweepPoint(List<String> axes, List<Rational> values, Map<String, R> results) {
    for (int axis = 0; axis < axes.size(); axis++) {
      coordinates.put(axes.get(axis), values.get(axis).toReadableString());
    }
    this.results = Collections.unmodifiableMap(results);
  }

  /**
   * The value of each constant that takes several, as {@code 0.1} or {@code 1/3}. In a series, the
   * last is the {@code step} or the {@code time}.
   */
  public Map<String, String> coordinates() {
    return Collections.unmodifiableMap(coordinates);
  }

  /** By name, in the model's order. */
  public Map<String, R> results() {
    return results;
  }

  @Override
  public String toString() {
    return coordinates + ": " + results;
  }
}
