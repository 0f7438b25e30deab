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
import hornet.base.OutputFile;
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
            Set.of(),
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
    return GreatSpnExport.plain(request.model(), request.engine(), request.exploration())
        .files(request.model().name(), request.templates());
  }

  private static List<OutputFile> coloured(ExportRequest request) {
    return GreatSpnExport.coloured(request.model(), request.engine(), request.exploration())
        .files(request.model().name(), request.templates());
  }
}
