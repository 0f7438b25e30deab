package hornet.backend.prism.check;

import hornet.backend.prism.explicit.ExplicitExport;
import hornet.backend.prism.language.PrismModel;
import hornet.backend.prism.properties.PrismProperties;
import hornet.base.OutputFile;
import hornet.chain.TimeDomain;
import hornet.template.Templates;
import java.util.List;
import java.util.function.Supplier;

/**
 * An export as it is handed to PRISM. Its files go by a fixed name, since PRISM reads commas and
 * colons in a file's name as options.
 *
 * @param arguments what makes PRISM load the model
 * @param exactFiles the same for PRISM's exact engine
 */
record PrismSubmission(
    PrismProperties properties,
    List<String> arguments,
    List<OutputFile> files,
    Supplier<List<OutputFile>> exactFiles,
    boolean needsSymbolicEngine) {
  private static final String NAME = "model";

  static final String PROPERTIES = NAME + ".props";

  static PrismSubmission explicit(ExplicitExport export, Templates templates) {
    String type = export.properties().time() == TimeDomain.DISCRETE ? "-dtmc" : "-ctmc";
    return new PrismSubmission(
        export.properties(),
        List.of("-importmodel", NAME + ".all", type),
        export.importedFiles(NAME, templates),
        () -> export.exactFiles(NAME, templates),
        false);
  }

  static PrismSubmission language(PrismModel model) {
    List<OutputFile> files = model.files(NAME);
    return new PrismSubmission(
        model.properties(),
        List.of(NAME + ".prism"),
        files,
        () -> files,
        model.needsSymbolicEngine());
  }
}
