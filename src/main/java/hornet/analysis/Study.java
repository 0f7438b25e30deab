package hornet.analysis;

import static java.util.stream.Collectors.joining;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.Progress;
import hornet.base.Rational;
import hornet.model.Model;
import hornet.model.Property;
import hornet.sweep.Shard;
import hornet.sweep.Sweep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The answers at each point of a sweep, or of a shard of it. A limit at one point costs only that
 * point's answers.
 *
 * @param axes the swept constants
 */
public record Study(List<String> axes, List<Point> points) {
  /**
   * One choice of the constants.
   *
   * @param coordinates a value for each axis
   * @param properties all, answered or not
   */
  public record Point(List<Rational> coordinates, List<Property> properties, Results results) {}

  public Study {
    axes = List.copyOf(axes);
    points = List.copyOf(points);
  }

  /** Makes the model at every point first, so that bad input shows before any work. */
  public static Study run(
      Sweep sweep,
      Shard shard,
      Function<Map<String, Rational>, Model> modelAt,
      Function<Model, Results> answering,
      Progress progress) {
    List<Map<String, Rational>> all = sweep.points();
    List<Map<String, Rational>> own = shard.of(all);
    for (Map<String, Rational> constants : own.isEmpty() ? all.subList(0, 1) : own) {
      at(sweep, constants, () -> modelAt.apply(constants));
    }
    List<Point> points = new ArrayList<>();
    for (Map<String, Rational> constants : own) {
      progress.report("sweeping", points.size(), "of " + own.size() + " points");
      Model model = modelAt.apply(constants);
      Results results = at(sweep, constants, () -> orRefusals(model, answering));
      points.add(new Point(sweep.coordinates(constants), model.properties(), results));
    }
    return new Study(sweep.swept(), points);
  }

  private static Results orRefusals(Model model, Function<Model, Results> answering) {
    try {
      return answering.apply(model);
    } catch (LimitException limit) {
      Map<String, String> refusals = new LinkedHashMap<>();
      model.properties().forEach(p -> refusals.put(p.name(), String.valueOf(limit.getMessage())));
      return new Results(
          Map.of(), refusals, OptionalInt.empty(), OptionalInt.empty(), Optional.empty());
    }
  }

  /** Lets an error say at which point it arose. */
  private static <T> T at(Sweep sweep, Map<String, Rational> constants, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      List<String> where = List.of(describe(sweep.swept(), sweep.coordinates(constants)));
      throw sweep.swept().isEmpty()
          ? e
          : new BadInputException(e.diagnostics().stream().map(d -> d.withDetails(where)).toList());
    }
  }

  /** Throws {@link LimitException}, for the first such point, if some answer is missing. */
  public void requireComplete() {
    List<Point> failed = points.stream().filter(p -> !p.results.refusals().isEmpty()).toList();
    if (!failed.isEmpty()) {
      Point first = failed.get(0);
      throw new LimitException(
          (axes.isEmpty() ? "" : describe(axes, first.coordinates) + ", ")
              + first.results.explainRefusals()
              + (failed.size() == 1
                  ? ""
                  : "\nanswers are missing at " + failed.size() + " points"));
    }
  }

  private static String describe(List<String> axes, List<Rational> coordinates) {
    return IntStream.range(0, axes.size())
        .mapToObj(axis -> axes.get(axis) + " = " + coordinates.get(axis).toReadableString())
        .collect(joining(", ", "at ", ""));
  }
}
