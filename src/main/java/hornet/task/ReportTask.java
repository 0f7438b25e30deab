package hornet.task;

import hornet.analysis.ModelDiagnosis;
import hornet.analysis.PropertyAnalysis;
import hornet.analysis.PropertyResults;
import hornet.backend.ToolInstallation;
import hornet.backend.catalogue.Backends;
import hornet.backend.verification.ModelVerdicts;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.engine.ChainCounts;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.model.Property;
import hornet.simulation.Simulation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gathers all that one page says of a model. A part that meets a limit is left out with the reason,
 * and the others are still made.
 *
 * @param seed decides the sample run
 * @param backends those to be run, if any
 */
public record ReportTask(EngineSettings engine, long seed, Backends backends, ToolSettings tools) {
  /** Lower than elsewhere, so that the page about an infinite model does not take minutes. */
  private static final int DEFAULT_MAX_STATES = 500_000;

  /**
   * What was found.
   *
   * @param counts those of the whole chain, unless there is a {@code chainRefusal}
   * @param warnings those of loading, checking and answering
   * @param installations of the tools that were run
   */
  public record Dossier(
      Model model,
      Optional<ChainCounts> counts,
      Optional<LimitException> chainRefusal,
      List<Diagnostic> warnings,
      PropertyResults results,
      Simulation simulation,
      ModelVerdicts verdicts,
      List<ToolInstallation> installations) {}

  /** The warnings are those that reading the file gave. */
  public Dossier run(ModelInput input, List<Diagnostic> fileWarnings) {
    Set<Diagnostic> heard = new LinkedHashSet<>(fileWarnings);
    TaskListener noting =
        diagnostic -> {
          heard.add(diagnostic);
          engine.listener().show(diagnostic);
        };
    Model model = input.model(noting);
    List<Diagnostic> findings =
        ModelDiagnosis.of(model, engine.engine(), engine.exploration(ModelDiagnosis.STATES_TO_TRY))
            .findings();
    findings.forEach(noting::warn);
    Consumer<Diagnostic> unlessFound =
        warning -> {
          if (findings.stream()
              .noneMatch(
                  found ->
                      found.position().line() > 0 && found.position().equals(warning.position()))) {
            noting.warn(warning);
          }
        };
    PropertyAnalysis analysis =
        AnalyseTask.using(engine)
            .analysis(model, engine.exploration(DEFAULT_MAX_STATES).withWarnings(unlessFound));
    analysis.check(model);
    Optional<StateSpace> space = Optional.empty();
    Optional<LimitException> refusal = Optional.empty();
    try {
      space = Optional.of(analysis.engine().explore(model, analysis.exploration()));
    } catch (LimitException limit) {
      refusal = Optional.of(limit);
    }
    PropertyResults results =
        space.map(analysis::answer).orElseGet(() -> withinHorizons(model, analysis));
    ModelVerdicts verdicts =
        space
            .map(whole -> new VerifyTask(backends, engine, tools).run(() -> whole))
            .orElse(new ModelVerdicts(List.of()));
    return new Dossier(
        model,
        space.map(StateSpace::census),
        refusal,
        List.copyOf(heard),
        results,
        new SimulateTask(engine, seed).simulation(model),
        verdicts,
        space.isEmpty() ? List.of() : new DoctorTask(backends, tools).run());
  }

  /** Without the whole chain, the queries that look only so far may still have answers. */
  private static PropertyResults withinHorizons(Model model, PropertyAnalysis analysis) {
    List<Property> near =
        model.properties().stream().filter(p -> analysis.looksOnlySoFar(p.query())).toList();
    try {
      return near.isEmpty()
          ? new PropertyResults(Map.of())
          : analysis.answer(model.withProperties(near));
    } catch (LimitException limit) {
      return new PropertyResults(Map.of());
    }
  }
}
