package hornet.api;

import hornet.analysis.PropertyAnalysis;
import hornet.engine.fast.FastEngine;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Explores models and answers queries. It is right for every finite chain, periodic or with several
 * recurrent classes, and for step-bounded queries on infinite ones. Where it cannot prove an answer
 * to the precision, it throws {@link HornetException} rather than give one.
 */
public final class Analyser {
  private final PropertyAnalysis analysis;

  private Analyser(PropertyAnalysis analysis) {
    this.analysis = analysis;
  }

  /** In discrete time, to a relative error of 1e-9, with the command line's limit on states. */
  public static Analyser standard() {
    return new Analyser(PropertyAnalysis.using(new FastEngine()));
  }

  public Analyser withTime(TimeMode mode) {
    return new Analyser(analysis.withTime(mode.time));
  }

  /** The relative error that every value is proven to meet. */
  public Analyser withPrecision(double relativeError) {
    return new Analyser(HornetException.around(() -> analysis.withPrecision(relativeError)));
  }

  /** Whether to compute with fractions, which suits small chains. */
  public Analyser withExact(boolean isExact) {
    return new Analyser(analysis.withExact(isExact));
  }

  public Analyser withMaxStates(int limit) {
    return HornetException.around(
        () -> new Analyser(analysis.withExploration(analysis.exploration().withMaxStates(limit))));
  }

  /**
   * The listener hears of likely slips that exploring shows, such as a transition that never fires.
   */
  public Analyser withWarnings(Consumer<String> listener) {
    return new Analyser(
        analysis.withExploration(analysis.exploration().withWarnings(Warnings.to(listener))));
  }

  public ChainSize explore(HornetModel model) {
    return new ChainSize(
        HornetException.around(
            () -> analysis.engine().count(model.model(), analysis.exploration())));
  }

  /** The answers to the model's properties, by name and in their order. */
  public Map<String, Result> answer(HornetModel model) {
    Map<String, Result> results = new LinkedHashMap<>();
    HornetException.around(() -> analysis.answer(model.model()).orThrow())
        .answers()
        .forEach((name, answer) -> results.put(name, new Result(answer)));
    return Collections.unmodifiableMap(results);
  }

  /** The answer to a query such as {@code P=? [ F goal ]}, or to the property of that name. */
  public Result answer(HornetModel model, String query) {
    return answer(model.asking(query)).values().iterator().next();
  }
}
