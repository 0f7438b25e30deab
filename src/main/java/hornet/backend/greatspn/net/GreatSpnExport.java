package hornet.backend.greatspn.net;

import static java.util.stream.Collectors.joining;

import hornet.base.Diagnostic;
import hornet.base.Multiset;
import hornet.base.OutputFile;
import hornet.base.SourcePosition;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.flat.FlatteningOptions;
import hornet.flat.coloured.ColouredNet;
import hornet.model.Model;
import hornet.model.State;
import hornet.template.Templates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A model as a net for GreatSPN. Its tangible markings are the model's states, and its rates the
 * model's to double precision. Where that cannot be, making one throws {@link
 * hornet.base.BackendException}.
 */
public final class GreatSpnExport {
  private static final String PROJECT = "greatspn/project.vm";
  private static final String NET = "greatspn/net.vm";

  private final GspnForm form;
  private final Gspn gspn;
  private final List<GspnMeasure> measures;
  private final Templates templates;

  private GreatSpnExport(GspnForm form, List<GspnMeasure> measures, Templates templates) {
    this.form = form;
    this.gspn = form.gspn();
    this.measures = measures;
    this.templates = templates;
  }

  /**
   * A GSPN, with the labels and rewards as measures. The engine explores only where the model's
   * structure does not suffice. The exploration hears of that, of a measure that is left out, and
   * of a solver's limit that the net passes.
   */
  public static GreatSpnExport plain(
      Model model,
      List<String> openConstants,
      Engine engine,
      ExplorationOptions exploration,
      Templates templates) {
    // The first release's templates declare no marking parameters and no template variables.
    boolean hasParameters =
        Stream.of(PROJECT, NET)
            .allMatch(t -> templates.overrideLacking(t, "markingParameters").isEmpty());
    if (!openConstants.isEmpty()) {
      Stream.of(PROJECT, NET)
          .forEach(t -> templates.requireReference(t, "markingParameters", "an open constant"));
    }
    FlatteningOptions options =
        FlatteningOptions.SYMBOLIC
            .withNamedConstants(hasParameters)
            .withOpenConstants(openConstants);
    PlainTranslation plain = PlainTranslation.of(model, engine, exploration, options);
    plain.warnings().forEach(exploration.warnings());
    GreatSpnExport export = new GreatSpnExport(plain.form(), plain.measures(), templates);
    if (export.gspn.hasWeights()) {
      templates.requireReference(PROJECT, "isImmediate", "the weight of an immediate transition");
    }
    SolverLimits.of(export.gspn).forEach(limit -> warn(exploration.warnings(), limit));
    return export;
  }

  /**
   * As {@link #plain}, but a symmetric net. It has no measures, which cannot tell colours apart.
   */
  public static GreatSpnExport coloured(
      Model model, Engine engine, ExplorationOptions exploration, Templates templates) {
    GspnForm form = new ColouredForm(ColouredNet.of(model, engine, exploration));
    SolverLimits.of(form.gspn()).forEach(limit -> warn(exploration.warnings(), limit));
    return new GreatSpnExport(form, List.of(), templates);
  }

  private static void warn(Consumer<Diagnostic> warnings, String message) {
    warnings.accept(Diagnostic.warning(SourcePosition.NONE, message));
  }

  /** The editor's project, then the solvers' two files. */
  public List<OutputFile> files(String name) {
    Map<String, Object> data = new GspnView(form.flat().model(), gspn, measures).data();
    Map<String, Object> definitions = new HashMap<>(data);
    definitions.put("measures", GspnView.results(solverMeasures()));
    return List.of(
        templates.file(name + ".PNPRO", PROJECT, data),
        templates.file(name + ".net", NET, data),
        templates.file(name + ".def", "greatspn/def.vm", definitions));
  }

  /**
   * Whether a firing may lead to one of several tangible markings, or the start be one of several.
   */
  public boolean mayBranch() {
    return !gspn.isColoured()
        && gspn.transitions().stream().filter(t -> t.timing().isImmediate()).count() > 1;
  }

  /** Those of the project. */
  public List<GspnMeasure> measures() {
    return measures;
  }

  /** Those of the solvers' files. */
  public List<GspnMeasure> solverMeasures() {
    return measures.stream().filter(measure -> !measure.countsImmediateFirings()).toList();
  }

  /** Each way in which the net passes a limit of WNRG. */
  public List<String> beyondWnrg() {
    return SolverLimits.ofWnrg(gspn);
  }

  /** The name and size of each colour class, which WNRG appends to the name of its listing. */
  public String classSizes() {
    return gspn.classes().stream()
        .map(colours -> colours.name() + colours.colours().size())
        .collect(joining());
  }

  /** A state's marking. A coloured token counts under its place, {@code _} and its colour. */
  public Multiset<String> marking(State state) {
    return state.isTruncated()
        ? Multiset.of(Gspn.TRUNCATED)
        : form.flat()
            .marking(state)
            .flatMap(p -> Multiset.copyOf(form.unfoldedName(p).stream().toList()));
  }
}
