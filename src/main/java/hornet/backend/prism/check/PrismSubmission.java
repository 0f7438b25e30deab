package hornet.backend.prism.check;

import hornet.backend.prism.explicit.ExplicitExport;
import hornet.backend.prism.explicit.PrismProperties;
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
    List<String> arguments, List<OutputFile> files, Supplier<List<OutputFile>> exactFiles) {
  private static final String NAME = "model";

  static final String PROPERTIES = NAME + ".props";

  static PrismSubmission explicit(ExplicitExport export, TimeDomain time, Templates templates) {
    String type = time == TimeDomain.DISCRETE ? "-dtmc" : "-ctmc";
    return new PrismSubmission(
        List.of("-importmodel", NAME + ".all", type),
        export.importedFiles(NAME, templates),
        () -> export.exactFiles(NAME, templates));
  }

  static PrismSubmission language(
      OutputFile model, PrismProperties properties, Templates templates) {
    List<OutputFile> files =
        List.of(
            new OutputFile(NAME + ".prism", model.content()),
            new OutputFile(PROPERTIES, properties.file(templates).content()));
    return new PrismSubmission(List.of(NAME + ".prism"), files, () -> files);
  }
}
