package hornet.report.html;

import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.chain.TimeDomain;
import hornet.engine.ChainCounts;
import hornet.model.Model;
import hornet.report.draw.Picture;
import hornet.task.ReportTask;
import hornet.template.Templates;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The page about a model: its drawing, its answers, a sample run and what the backends made of it.
 *
 * @param steps the most that the sample run takes
 */
public record HtmlReport(ReportTask.Dossier dossier, int steps, ReportProvenance origin) {
  /** Each step adds a picture to the page. */
  public static final int MAX_STEPS = 1000;

  private record Figure(HtmlFragment name, HtmlFragment value) {}

  private record View(
      HtmlFragment name,
      HtmlFragment version,
      HtmlFragment time,
      HtmlFragment drawing,
      List<Figure> size,
      List<Figure> census,
      HtmlFragment chainExcuse,
      List<HtmlFragment> warnings,
      AnswerRows answers,
      SampleRun run,
      VerdictTable matrix,
      HtmlFragment matrixExcuse,
      Map<String, HtmlFragment> commands,
      HtmlFragment source) {}

  public String html() {
    Model model = dossier.model();
    View view =
        new View(
            HtmlFragment.text(model.name()),
            HtmlFragment.text(origin.version()),
            HtmlFragment.text(model.time() == TimeDomain.DISCRETE ? "discrete" : "continuous"),
            drawing(model),
            List.of(
                figure("system places", model.places().size()),
                figure("system transitions", model.transitions().size())),
            dossier.counts().map(HtmlReport::figures).orElse(List.of()),
            dossier
                .chainRefusal()
                .map(
                    limit ->
                        HtmlFragment.excuse(
                            "The chain was not built: " + limit.message(origin.names())))
                .orElse(HtmlFragment.NOTHING),
            dossier.warnings().stream()
                .map(warning -> HtmlFragment.text(warning.text(origin.names())))
                .toList(),
            AnswerRows.of(model, dossier.results(), origin.names()),
            SampleRun.of(model, dossier.simulation(), steps),
            VerdictTable.of(dossier.verdicts(), dossier.installations(), origin.names()),
            whyUnverified(),
            commands(),
            HtmlFragment.text(origin.source()));
    return Templates.builtIn().text("html/report.vm", Map.of("page", view));
  }

  /** What the page lacks because of a limit. */
  public List<Diagnostic> gaps() {
    List<Diagnostic> gaps = new ArrayList<>();
    int unanswered = dossier.model().properties().size() - dossier.results().answers().size();
    if (unanswered > 0) {
      gaps.add(
          Diagnostic.warning(
              SourcePosition.NONE,
              "the report leaves " + unanswered + " of its properties unanswered"));
    }
    dossier
        .chainRefusal()
        .map(
            limit ->
                Diagnostic.warning(
                    SourcePosition.NONE,
                    "the report has no chain, and so no verification: " + limit.problem(),
                    limit.remedies().toArray(Remedy[]::new)))
        .ifPresent(gaps::add);
    return gaps;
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
        figure("states of the chain", census.states()),
        figure("edges between them", census.transitions()),
        figure("deadlocks", census.deadlocks()),
        figure("distinct object nets", census.nets()),
        new Figure(
            HtmlFragment.text("cut by a bound"),
            HtmlFragment.text(census.truncated() ? "yes" : "no")));
  }

  private static Figure figure(String name, long value) {
    return new Figure(
        HtmlFragment.text(name), HtmlFragment.text(String.format(Locale.ROOT, "%,d", value)));
  }

  private HtmlFragment whyUnverified() {
    if (dossier.counts().isEmpty()) {
      return HtmlFragment.excuse(
          "No backend was run: there is no whole chain to compare theirs with.");
    }
    return dossier.verdicts().all().isEmpty()
        ? HtmlFragment.excuse("No backend was run, as asked.")
        : HtmlFragment.NOTHING;
  }

  private Map<String, HtmlFragment> commands() {
    return Map.of(
        "analyse",
        HtmlFragment.text(origin.command("analyse")),
        "simulate",
        HtmlFragment.text(
            origin.command(
                "simulate",
                origin.option(Setting.SEED),
                "" + dossier.simulation().seed(),
                origin.option(Setting.STEPS),
                "" + steps)),
        "verify",
        HtmlFragment.text(origin.command("verify")));
  }
}
