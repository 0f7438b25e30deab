package hornet.verify.prism;

import hornet.base.OutputFile;
import hornet.chain.Time;
import hornet.emit.Templates;
import hornet.emit.explicit.ExplicitExport;
import hornet.emit.explicit.PrismProperties;
import java.util.List;
import java.util.function.Supplier;

/**
 * An export as it is handed to PRISM. Its files go by a fixed name, since PRISM reads commas and
 * colons in a file's name as options.
 *
 * @param arguments what makes PRISM load the model
 * @param exactFiles the same for PRISM's exact engine
 */
record Submission(
    List<String> arguments, List<OutputFile> files, Supplier<List<OutputFile>> exactFiles) {
  private static final String NAME = "model";

  static final String PROPERTIES = NAME + ".props";

  static Submission explicit(ExplicitExport export, Time time, Templates templates) {
    String type = time == Time.DISCRETE ? "-dtmc" : "-ctmc";
    return new Submission(
        List.of("-importmodel", NAME + ".all", type),
        export.importedFiles(NAME, templates),
        () -> export.exactFiles(NAME, templates));
  }

  static Submission language(OutputFile model, PrismProperties properties, Templates templates) {
    List<OutputFile> files =
        List.of(
            new OutputFile(NAME + ".prism", model.content()),
            new OutputFile(PROPERTIES, properties.file(templates).content()));
    return new Submission(List.of(NAME + ".prism"), files, () -> files);
  }
}
