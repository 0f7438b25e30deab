package hornet.backend.greatspn;

import hornet.backend.Backend;
import hornet.backend.ExportForm;
import hornet.backend.ExportRequest;
import hornet.backend.greatspn.check.GreatSpnCheck;
import hornet.backend.greatspn.check.GreatSpnTool;
import hornet.backend.greatspn.net.GreatSpnExport;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.FormCheck;
import hornet.base.Diagnostic;
import hornet.base.OutputFile;
import hornet.base.RefusalException;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.engine.ExplorationOptions;
import hornet.flat.Flattening;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** GreatSPN takes the rates, and always reads them in continuous time. */
public final class GreatSpnBackend implements Backend {
  @Override
  public ExternalTool tool() {
    return GreatSpnTool.GREATSPN;
  }

  @Override
  public List<ExportForm> forms() {
    return List.of(
        new ExportForm(
            "plain",
            "Exports the model to GreatSPN, as a .PNPRO project and as .net and .def.",
            Flattening.DEFAULT_MAX_STATES,
            Set.of(Setting.OPEN_CONSTANT),
            GreatSpnBackend::plain),
        new ExportForm(
            "coloured",
            "Writes a symmetric net: the system net's places, with net-tokens as colours.",
            Flattening.DEFAULT_MAX_STATES,
            Set.of(),
            GreatSpnBackend::coloured));
  }

  @Override
  public List<FormCheck> checks() {
    return List.of(
        GreatSpnCheck.PLAIN, GreatSpnCheck.EDITOR, GreatSpnCheck.COLOURED, GreatSpnCheck.UNFOLDED);
  }

  @Override
  public String version(ToolRunner runner, Path program) {
    return GreatSpnTool.version(runner, program);
  }

  private static List<OutputFile> plain(ExportRequest request) {
    return plain(request, request.exploration());
  }

  private static List<OutputFile> plain(ExportRequest request, ExplorationOptions exploration) {
    return GreatSpnExport.plain(
            request.model(),
            request.openConstants(),
            request.engine(),
            exploration,
            request.templates())
        .files(request.model().name());
  }

  private static List<OutputFile> coloured(ExportRequest request) {
    List<OutputFile> files =
        GreatSpnExport.coloured(
                request.model(), request.engine(), request.exploration(), request.templates())
            .files(request.model().name());
    int size = files.get(0).text().length();
    int plainSize = sizeOfPlainProject(request);
    if (size > plainSize) {
      String problem =
          "the coloured form is larger than the plain one: its project has %d bytes, against %d"
              .formatted(size, plainSize);
      Remedy remedy = new Remedy("leave out {}", Setting.FORM, "coloured");
      request
          .exploration()
          .warnings()
          .accept(Diagnostic.warning(SourcePosition.NONE, problem, remedy));
    }
    return files;
  }

  /** Beyond all sizes if there is no plain form. */
  private static int sizeOfPlainProject(ExportRequest request) {
    try {
      return plain(request, request.exploration().withWarnings(warning -> {}))
          .get(0)
          .text()
          .length();
    } catch (RefusalException e) {
      return Integer.MAX_VALUE;
    }
  }
}
