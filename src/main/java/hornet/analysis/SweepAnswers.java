package hornet.analysis;

import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.model.Model;
import hornet.model.Property;
import hornet.sweep.Shard;
import hornet.sweep.Sweep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The answers at each point of a sweep, or of a shard of it. A limit at one point costs only that
 * point's answers.
 *
 * @param axes the swept constants
 */
public record SweepAnswers(List<String> axes, List<Point> points) {
  /**
   * One choice of the constants.
   *
   * @param coordinates a value for each axis
   * @param properties all, answered or not
   */
  public record Point(
      List<Rational> coordinates, List<Property> properties, PropertyResults results) {}

  /** Answers the properties of one point's model. */
  @FunctionalInterface
  public interface Answering {
    PropertyResults answer(Model model, ExploredChains chains, Consumer<Diagnostic> warnings);
  }

  public SweepAnswers {
    axes = List.copyOf(axes);
    points = List.copyOf(points);
  }

  /**
   * Makes the model at every point first, so that bad input shows before any work. A warning that
   * answering gives is passed on once, with the first point that has it. Successive points that
   * differ only in constants of the properties share their chain.
   */
  public static SweepAnswers run(
      Sweep sweep,
      Shard shard,
      Function<Map<String, Rational>, Model> modelAt,
      Predicate<String> isOnlyInProperties,
      Answering answering,
      Consumer<Diagnostic> warnings,
      ProgressListener progress) {
    List<Map<String, Rational>> all = sweep.points();
    List<Map<String, Rational>> own = shard.of(all);
    for (Map<String, Rational> constants : own.isEmpty() ? all.subList(0, 1) : own) {
      sweep.at(constants, () -> modelAt.apply(constants));
    }
    List<Point> points = new ArrayList<>();
    Set<Diagnostic> seen = new HashSet<>();
    List<String> chainAxes = sweep.swept().stream().filter(isOnlyInProperties.negate()).toList();
    Map<List<Rational>, ExploredChains> last = new HashMap<>();
    for (Map<String, Rational> constants : own) {
      List<Rational> chain = chainAxes.stream().map(constants::get).toList();
      last.keySet().retainAll(Set.of(chain));
      ExploredChains chains =
          chainAxes.equals(sweep.swept())
              ? ExploredChains.unshared()
              : last.computeIfAbsent(chain, unused -> ExploredChains.shared());
      progress.report("sweeping", points.size(), "of " + own.size() + " points");
      Model model = modelAt.apply(constants);
      Consumer<Diagnostic> located =
          warning -> {
            if (seen.add(warning)) {
              warnings.accept(sweep.locate(warning, constants));
            }
          };
      PropertyResults results =
          sweep.at(
              constants, () -> orRefusals(model, () -> answering.answer(model, chains, located)));
      points.add(new Point(sweep.coordinates(constants), model.properties(), results));
    }
    return new SweepAnswers(sweep.swept(), points);
  }

  private static PropertyResults orRefusals(Model model, Supplier<PropertyResults> answering) {
    try {
      return answering.get();
    } catch (LimitException limit) {
      Map<String, LimitException> refusals = new LinkedHashMap<>();
      model.properties().forEach(p -> refusals.put(p.name(), limit));
      return new PropertyResults(
          Map.of(), refusals, OptionalInt.empty(), OptionalInt.empty(), Optional.empty());
    }
  }

  /** Throws {@link LimitException}, for the first such point, if some answer is missing. */
  public void requireComplete() {
    List<Point> failed = points.stream().filter(p -> !p.results.refusals().isEmpty()).toList();
    if (!failed.isEmpty()) {
      Point first = failed.get(0);
      String others =
          failed.size() == 1 ? "" : "answers are missing at " + failed.size() + " points; ";
      throw first
          .results
          .refusal()
          .within(others + (axes.isEmpty() ? "" : Sweep.describe(axes, first.coordinates) + ", "));
    }
  }
}
