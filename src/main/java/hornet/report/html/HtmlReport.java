package hornet.report.html;

import hornet.analysis.Analysis;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.chain.Time;
import hornet.emit.Templates;
import hornet.engine.Census;
import hornet.engine.Exploration;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.report.draw.Picture;
import hornet.simulation.Simulation;
import hornet.verify.Installations;
import hornet.verify.suite.Findings;
import hornet.verify.suite.Verification;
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
    Analysis analysis,
    long seed,
    int steps,
    Optional<Verification> verification,
    Installations installations) {
  /** Each step adds a picture to the page. */
  public static final int MAX_STEPS = 1000;

  /**
   * A finished page.
   *
   * @param gaps what it lacks because of a limit, a phrase each
   */
  public record Page(String html, Findings findings, List<String> gaps) {}

  private record Figure(Html name, Html value) {}

  /** The chain or, if it could not be built, why not. */
  private record Attempt(Optional<StateSpace> space, String failure, List<Html> warnings) {}

  private record View(
      Html name,
      Html version,
      Html time,
      Html drawing,
      List<Figure> census,
      Html chainExcuse,
      List<Html> warnings,
      Answers answers,
      SampleRun run,
      Matrix matrix,
      Html matrixExcuse,
      Map<String, Html> commands,
      Html source) {}

  public Page page(Model model, Origin origin) {
    analysis.check(model);
    Attempt chain = explore(model);
    Optional<StateSpace> space = chain.space();
    Answers answers =
        space
            .map(s -> Answers.on(s, analysis))
            .orElseGet(() -> Answers.withinHorizons(model, analysis));
    Exploration exploration = analysis.exploration();
    Findings findings =
        space
            .flatMap(whole -> verification.map(v -> v.run(() -> whole, exploration.progress())))
            .orElse(new Findings(List.of()));
    Simulation simulation =
        new Simulation(analysis.engine(), analysis.time(), seed, 1, exploration.progress());
    View view =
        new View(
            Html.text(model.name()),
            Html.text(origin.version()),
            Html.text(analysis.time() == Time.DISCRETE ? "discrete" : "continuous"),
            drawing(model),
            space.map(whole -> figures(whole.census())).orElse(List.of()),
            space.isPresent()
                ? Html.NOTHING
                : Html.excuse("The chain was not built: " + chain.failure()),
            chain.warnings(),
            answers,
            SampleRun.of(model, simulation, steps),
            Matrix.of(findings, installations),
            whyUnverified(space.isPresent()),
            commands(origin),
            Html.text(origin.source()));
    String html = Templates.builtIn().text("html/report.vm", Map.of("page", view));
    return new Page(html, findings, gaps(chain, answers));
  }

  private Attempt explore(Model model) {
    List<Diagnostic> warnings = new ArrayList<>();
    Exploration given = analysis.exploration();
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
              .map(Html::text)
              .toList());
    } catch (LimitException limit) {
      return new Attempt(Optional.empty(), String.valueOf(limit.getMessage()), List.of());
    }
  }

  private static Html drawing(Model model) {
    try {
      return Html.picture(Picture.of(model).element());
    } catch (LimitException limit) {
      return Html.excuse("Not drawn: " + limit.getMessage() + ".");
    }
  }

  private static List<Figure> figures(Census census) {
    return List.of(
        figure("states", census.states()),
        figure("transitions", census.transitions()),
        figure("deadlocks", census.deadlocks()),
        figure("object nets", census.nets()),
        new Figure(Html.text("cut by a bound"), Html.text(census.truncated() ? "yes" : "no")));
  }

  private static Figure figure(String name, long value) {
    return new Figure(Html.text(name), Html.text(String.format(Locale.ROOT, "%,d", value)));
  }

  private Html whyUnverified(boolean hasChain) {
    if (verification.isEmpty()) {
      return Html.excuse("No backend was run, as asked.");
    }
    return hasChain
        ? Html.NOTHING
        : Html.excuse("No backend was run: there is no whole chain to compare theirs with.");
  }

  private Map<String, Html> commands(Origin origin) {
    return Map.of(
        "analyse", Html.text(origin.command("analyse")),
        "simulate",
            Html.text(origin.command("simulate", "--seed", "" + seed, "--steps", "" + steps)),
        "verify", Html.text(origin.command("verify")));
  }

  private static List<String> gaps(Attempt chain, Answers answers) {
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
