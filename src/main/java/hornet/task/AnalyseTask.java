package hornet.task;

import com.google.common.hash.Hashing;
import hornet.analysis.ExploredChains;
import hornet.analysis.PropertyAnalysis;
import hornet.analysis.PropertyResults;
import hornet.analysis.SweepAnswers;
import hornet.backend.Backend;
import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourceText;
import hornet.chain.solver.RequiredAccuracy;
import hornet.engine.ExplorationOptions;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import hornet.sweep.Shard;
import hornet.sweep.Sweep;
import hornet.symmetry.ModelSymmetry;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Answers a model's properties, once or at each point of a sweep.
 *
 * @param precision the greatest relative error, if not the usual one
 * @param switches which of exact fractions, lumping, symmetry and witnesses are asked for
 * @param solver the backend that answers, if it is not to be our own solvers
 */
public record AnalyseTask(
    EngineSettings engine,
    OptionalDouble precision,
    Set<Setting> switches,
    Optional<Backend> solver,
    ToolSettings tools) {
  public AnalyseTask {
    switches = Set.copyOf(switches);
    if (solver.isPresent()) {
      requireFit(solver.get(), precision.isPresent(), switches);
    }
  }

  /** With our own solvers, to the usual precision. */
  public static AnalyseTask using(EngineSettings engine) {
    return new AnalyseTask(
        engine, OptionalDouble.empty(), Set.of(), Optional.empty(), ToolSettings.standard());
  }

  public AnalyseTask withEngine(EngineSettings other) {
    return new AnalyseTask(other, precision, switches, solver, tools);
  }

  public AnalyseTask withPrecision(double relativeError) {
    double checked = new RequiredAccuracy(relativeError, false).precision();
    return new AnalyseTask(engine, OptionalDouble.of(checked), switches, solver, tools);
  }

  public AnalyseTask with(Setting setting, boolean isOn) {
    return new AnalyseTask(engine, precision, setting.switched(switches, isOn), solver, tools);
  }

  public AnalyseTask withSolver(Backend backend, ToolSettings others) {
    return new AnalyseTask(engine, precision, switches, Optional.of(backend), others);
  }

  public RequiredAccuracy accuracy() {
    return new RequiredAccuracy(
        precision.orElse(RequiredAccuracy.DEFAULT.precision()), switches.contains(Setting.EXACT));
  }

  public PropertyResults run(ModelInput input) {
    return answer(checkedModel(input), ExploredChains.unshared(), engine.listener()::warn);
  }

  /** A limit at one point costs only that point's answers. */
  public SweepAnswers run(ModelInput input, Sweep sweep, Shard shard) {
    TaskListener listener = engine.listener();
    return SweepAnswers.run(
        sweep,
        shard,
        point -> checkedModel(input.at(point)),
        input.file()::isOnlyInProperties,
        this::answer,
        listener::warn,
        listener);
  }

  /** A short word that is the same for all shards of one sweep, and all but surely for no other. */
  public String fingerprint(ModelInput input, Sweep sweep) {
    ModelOverrides overrides = input.overrides();
    String work =
        List.of(
                input.file().specification().source().text(),
                sweep,
                overrides.gamma(),
                overrides.ignoresBounds(),
                overrides.queries(),
                overrides.propertyFile().map(SourceText::text).orElse(""),
                overrides.time(),
                accuracy())
            .toString();
    return "s" + Hashing.crc32().hashString(work, StandardCharsets.UTF_8);
  }

  /** How the model's properties are answered by our own solvers. */
  PropertyAnalysis analysis(Model model, ExplorationOptions exploration) {
    return PropertyAnalysis.using(engine.engine())
        .withExploration(exploration)
        .withTime(model.time())
        .withPrecision(accuracy().precision())
        .withExact(accuracy().isExact())
        .withReduction(switches.contains(Setting.LUMPING))
        .withWitnesses(switches.contains(Setting.WITNESS));
  }

  private Model checkedModel(ModelInput input) {
    Model model = input.model(engine.listener());
    analysis(model, engine.exploration()).check(model);
    return model;
  }

  private PropertyResults answer(
      Model model, ExploredChains chains, Consumer<Diagnostic> warnings) {
    ExplorationOptions exploration = engine.exploration().withWarnings(warnings);
    if (switches.contains(Setting.SYMMETRY)) {
      return engine.underSymmetry(
          ModelSymmetry.of(model), exploration, options -> analysis(model, options).answer(model));
    }
    PropertyAnalysis analysis = analysis(model, exploration);
    return solver
        .flatMap(Backend::solver)
        .map(tool -> tool.answer(model, analysis, tools.templates(), tools.runner()))
        .orElseGet(() -> analysis.answer(model, chains));
  }

  private static void requireFit(Backend solver, boolean hasPrecision, Set<Setting> switches) {
    if (solver.solver().isEmpty()) {
      throw new BadInputException(Setting.SOLVER, solver.tool() + " answers no properties");
    }
    Optional<Setting> ours =
        hasPrecision ? Optional.of(Setting.PRECISION) : switches.stream().sorted().findFirst();
    if (ours.isPresent()) {
      throw new BadInputException(
          ours.get(),
          "this is for our own solvers",
          new Remedy("leave out either it or {}", Setting.SOLVER, solver.id()));
    }
  }
}
