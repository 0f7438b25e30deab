package hornet.report.html;

import hornet.analysis.PropertyAnalysis;
import hornet.backend.process.ToolLocator;
import hornet.backend.verification.ModelVerdicts;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.chain.TimeDomain;
import hornet.engine.ChainCounts;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.report.draw.Picture;
import hornet.simulation.Simulation;
import hornet.task.verify.Verification;
import hornet.template.Templates;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * How to make the page about a model: its drawing, its answers, a sample run and what the backends
 * made of it. A part that meets a limit says so on the page, and the others are still made.
 *
 * @param steps the most that the sample run takes
 * @param verification empty if no backend is to be run
 * @param installations asked for the versions of the tools
 */
public record HtmlReport(
    PropertyAnalysis analysis,
    long seed,
    int steps,
    Optional<Verification> verification,
    ToolLocator installations) {
  /** Each step adds a picture to the page. */
  public static final int MAX_STEPS = 1000;

  /**
   * A finished page.
   *
   * @param gaps what it lacks because of a limit, a phrase each
   */
  public record Page(String html, ModelVerdicts findings, List<String> gaps) {}

  private record Figure(HtmlFragment name, HtmlFragment value) {}

  /** The chain or, if it could not be built, why not. */
  private record Attempt(Optional<StateSpace> space, String failure, List<HtmlFragment> warnings) {}

  private record View(
      HtmlFragment name,
      HtmlFragment version,
      HtmlFragment time,
      HtmlFragment drawing,
      List<Figure> census,
      HtmlFragment chainExcuse,
      List<HtmlFragment> warnings,
      AnswerRows answers,
      SampleRun run,
      VerdictTable matrix,
      HtmlFragment matrixExcuse,
      Map<String, HtmlFragment> commands,
      HtmlFragment source) {}

  public Page page(Model model, ReportProvenance origin) {
    analysis.check(model);
    Attempt chain = explore(model);
    Optional<StateSpace> space = chain.space();
    AnswerRows answers =
        space
            .map(s -> AnswerRows.on(s, analysis))
            .orElseGet(() -> AnswerRows.withinHorizons(model, analysis));
    ExplorationOptions exploration = analysis.exploration();
    ModelVerdicts findings =
        space
            .flatMap(whole -> verification.map(v -> v.run(() -> whole, exploration.progress())))
            .orElse(new ModelVerdicts(List.of()));
    Simulation simulation =
        new Simulation(analysis.engine(), analysis.time(), seed, 1, exploration.progress());
    View view =
        new View(
            HtmlFragment.text(model.name()),
            HtmlFragment.text(origin.version()),
            HtmlFragment.text(analysis.time() == TimeDomain.DISCRETE ? "discrete" : "continuous"),
            drawing(model),
            space.map(whole -> figures(whole.census())).orElse(List.of()),
            space.isPresent()
                ? HtmlFragment.NOTHING
                : HtmlFragment.excuse("The chain was not built: " + chain.failure()),
            chain.warnings(),
            answers,
            SampleRun.of(model, simulation, steps),
            VerdictTable.of(findings, installations),
            whyUnverified(space.isPresent()),
            commands(origin),
            HtmlFragment.text(origin.source()));
    String html = Templates.builtIn().text("html/report.vm", Map.of("page", view));
    return new Page(html, findings, gaps(chain, answers));
  }

  private Attempt explore(Model model) {
    List<Diagnostic> warnings = new ArrayList<>();
    ExplorationOptions given = analysis.exploration();
    try {
      StateSpace space =
          analysis
              .engine()
              .explore(model, given.withWarnings(given.warnings().andThen(warnings::add)));
      return new Attempt(
          Optional.of(space),
          "",
          warnings.stream()
              .filter(w -> w.severity() != Diagnostic.Severity.NOTE)
              .map(HtmlFragment::text)
              .toList());
    } catch (LimitException limit) {
      return new Attempt(Optional.empty(), String.valueOf(limit.getMessage()), List.of());
    }
  }

  private static HtmlFragment drawing(Model model) {
    try {
      return HtmlFragment.picture(Picture.of(model).element());
    } catch (LimitException limit) {
      return HtmlFragment.excuse("Not drawn: " + limit.getMessage() + ".");
    }
  }

  private static List<Figure> figures(ChainCounts census) {
    return List.of(
        figure("states", census.states()),
        figure("transitions", census.transitions()),
        figure("deadlocks", census.deadlocks()),
        figure("object nets", census.nets()),
        new Figure(
            HtmlFragment.text("cut by a bound"),
            HtmlFragment.text(census.truncated() ? "yes" : "no")));
  }

  private static Figure figure(String name, long value) {
    return new Figure(
        HtmlFragment.text(name), HtmlFragment.text(String.format(Locale.ROOT, "%,d", value)));
  }

  private HtmlFragment whyUnverified(boolean hasChain) {
    if (verification.isEmpty()) {
      return HtmlFragment.excuse("No backend was run, as asked.");
    }
    return hasChain
        ? HtmlFragment.NOTHING
        : HtmlFragment.excuse(
            "No backend was run: there is no whole chain to compare theirs with.");
  }

  private Map<String, HtmlFragment> commands(ReportProvenance origin) {
    return Map.of(
        "analyse", HtmlFragment.text(origin.command("analyse")),
        "simulate",
            HtmlFragment.text(
                origin.command("simulate", "--seed", "" + seed, "--steps", "" + steps)),
        "verify", HtmlFragment.text(origin.command("verify")));
  }

  private static List<String> gaps(Attempt chain, AnswerRows answers) {
    List<String> gaps = new ArrayList<>();
    if (answers.unanswered() > 0) {
      gaps.add("the report leaves " + answers.unanswered() + " of its properties unanswered");
    }
    if (chain.space().isEmpty()) {
      gaps.add("the report has no chain, and so no verification: " + chain.failure());
    }
    return gaps;
  }
}
