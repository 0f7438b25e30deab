package hornet.backend.greatspn.net;

import static java.util.stream.Collectors.joining;

import hornet.base.Diagnostic;
import hornet.base.Multiset;
import hornet.base.OutputFile;
import hornet.base.SourcePosition;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.flat.Flattening;
import hornet.flat.coloured.ColouredNet;
import hornet.model.Model;
import hornet.model.State;
import hornet.template.Templates;
import java.util.List;
import java.util.Map;

/**
 * A model as a net for GreatSPN. Its tangible markings are the model's states, and its rates the
 * model's to double precision. Where that cannot be, making one throws {@link
 * hornet.base.BackendException}.
 */
public final class GreatSpnExport {
  private final GspnForm form;
  private final List<GspnMeasure> measures;

  private GreatSpnExport(
      GspnForm form, List<GspnMeasure> measures, ExplorationOptions exploration) {
    this.form = form;
    this.measures = measures;
    for (String limit : SolverLimits.of(form.gspn())) {
      exploration.warnings().accept(Diagnostic.warning(SourcePosition.NONE, limit));
    }
  }

  /**
   * A GSPN, with the labels and rewards as measures. The engine explores only where the model's
   * structure does not suffice. The exploration hears of that, of a measure that is left out, and
   * of a solver's limit that the net passes.
   */
  public static GreatSpnExport plain(Model model, Engine engine, ExplorationOptions exploration) {
    Flattening flattening = Flattening.of(model, engine, exploration);
    PlainForm form = new PlainForm(flattening.net());
    return new GreatSpnExport(
        form, MeasureTranslation.of(flattening, form, exploration.warnings()), exploration);
  }

  /**
   * As {@link #plain}, but a symmetric net. It has no measures, which cannot tell colours apart.
   */
  public static GreatSpnExport coloured(
      Model model, Engine engine, ExplorationOptions exploration) {
    GspnForm form = new ColouredForm(ColouredNet.of(model, engine, exploration));
    return new GreatSpnExport(form, List.of(), exploration);
  }

  /** The editor's project, then the solvers' two files. */
  public List<OutputFile> files(String name, Templates templates) {
    Map<String, Object> data = new GspnView(form.flat().model(), form.gspn(), measures).data();
    return List.of(
        templates.file(name + ".PNPRO", "greatspn/project.vm", data),
        templates.file(name + ".net", "greatspn/net.vm", data),
        templates.file(name + ".def", "greatspn/def.vm", data));
  }

  public List<GspnMeasure> measures() {
    return measures;
  }

  /** Each way in which the net passes a limit of WNRG. */
  public List<String> beyondWnrg() {
    return SolverLimits.ofWnrg(form.gspn());
  }

  /** The name and size of each colour class, which WNRG appends to the name of its listing. */
  public String classSizes() {
    return form.gspn().classes().stream()
        .map(colours -> colours.name() + colours.colours().size())
        .collect(joining());
  }

  /** A state's marking. A coloured token counts under its place, {@code _} and its colour. */
  public Multiset<String> marking(State state) {
    return state.isTruncated()
        ? Multiset.of(Gspn.TRUNCATED)
        : form.flat().marking(state).map(form::unfoldedName);
  }
}
