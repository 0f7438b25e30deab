package hornet.api;

import hornet.analysis.PropertyResults;
import hornet.analysis.SweepAnswers;
import hornet.base.Setting;
import hornet.sweep.Shard;
import hornet.sweep.Sweep;
import hornet.task.AnalyseTask;
import hornet.task.EngineSettings;
import hornet.task.ExploreTask;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Explores models and answers queries. It is right for every finite chain, periodic or with several
 * recurrent classes, and for step-bounded queries on infinite ones. Where it cannot prove an answer
 * to the precision, it throws {@link HornetException} rather than give one.
 */
public final class Analyser {
  private final AnalyseTask task;
  private final Optional<TimeMode> mode;

  private Analyser(AnalyseTask task, Optional<TimeMode> mode) {
    this.task = task;
    this.mode = mode;
  }

  /** In each model's own time mode, to a relative error of 1e-9, with the usual limit on states. */
  public static Analyser standard() {
    return new Analyser(AnalyseTask.using(EngineSettings.QUIET), Optional.empty());
  }

  public Analyser withTime(TimeMode other) {
    return new Analyser(task, Optional.of(other));
  }

  /** The relative error that every value is proven to meet. */
  public Analyser withPrecision(double relativeError) {
    return with(() -> task.withPrecision(relativeError));
  }

  /** Whether to compute with fractions, which suits small chains. */
  public Analyser withExact(boolean isExact) {
    return with(() -> task.with(Setting.EXACT, isExact));
  }

  /** Whether to lump the chain first. The answers stay the same. */
  public Analyser withLumping(boolean lumps) {
    return with(() -> task.with(Setting.LUMPING, lumps));
  }

  /**
   * Whether to keep one state for each orbit of the model's symmetries, which {@link #explore} then
   * counts. The answers stay the same.
   */
  public Analyser withSymmetry(boolean usesSymmetry) {
    return with(() -> task.with(Setting.SYMMETRY, usesSymmetry));
  }

  public Analyser withMaxStates(int limit) {
    return with(() -> task.withEngine(task.engine().withMaxStates(limit)));
  }

  /** The listener hears what exploring shows, such as a transition that never fires. */
  public Analyser withWarnings(Consumer<String> listener) {
    return with(() -> task.withEngine(task.engine().withListener(Warnings.to(listener))));
  }

  public ChainSize explore(HornetModel model) {
    return new ChainSize(HornetException.around(() -> exploration().run(model.input(mode))));
  }

  /** One line on the symmetries that keep the model's properties, or on what breaks one. */
  public String describeSymmetry(HornetModel model) {
    return HornetException.around(() -> exploration().describeSymmetry(model.input(mode)));
  }

  /** The answers to the model's properties, by name and in their order. */
  public Map<String, Result> answer(HornetModel model) {
    return HornetException.around(() -> results(task.run(model.input(mode)).orThrow()));
  }

  /** The answer to a query such as {@code P=? [ F goal ]}, or to the property of that name. */
  public Result answer(HornetModel model, String query) {
    return answer(model.withQueries(List.of(query))).values().iterator().next();
  }

  /**
   * The answers at each combination of some values for constants, the last changing fastest.
   *
   * @param ranges such as {@code n=1,2,5}, {@code n=1:5} or {@code gamma=0.1:0.1:0.9}
   */
  public List<SweepPoint<Result>> sweep(HornetModel model, List<String> ranges) {
    return HornetException.around(
        () -> {
          SweepAnswers answers = task.run(model.input(mode), Sweep.parse(ranges), Shard.WHOLE);
          answers.requireComplete();
          return answers.points().stream()
              .map(
                  point ->
                      new SweepPoint<>(
                          answers.axes(), point.coordinates(), results(point.results())))
              .toList();
        });
  }

  private ExploreTask exploration() {
    return new ExploreTask(task.engine(), task.switches().contains(Setting.SYMMETRY));
  }

  private Analyser with(Supplier<AnalyseTask> other) {
    return new Analyser(HornetException.around(other), mode);
  }

  private static Map<String, Result> results(PropertyResults answers) {
    Map<String, Result> results = new LinkedHashMap<>();
    answers.answers().forEach((name, answer) -> results.put(name, new Result(answer)));
    return Collections.unmodifiableMap(results);
  }
}
