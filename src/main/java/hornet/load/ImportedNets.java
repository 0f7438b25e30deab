package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.load.gspn.GspnConstants;
import hornet.load.gspn.ImportedGspn;
import hornet.load.gspn.ObjectNetForm;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.QuotedExcerpts;
import hornet.load.syntax.DeclarationSyntax.ImportedNet;
import hornet.load.syntax.NetBody;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The nets that one model takes from net files. Each is read once, however often it is checked. */
final class ImportedNets {
  private final Path model;
  private final Consumer<Diagnostic> warnings;
  private final Map<String, ImportedGspn> nets = new ConcurrentHashMap<>();

  ImportedNets(Path model, Consumer<Diagnostic> warnings) {
    this.model = model;
    this.warnings = warnings;
  }

  NetBody body(ImportedNet net) {
    return new ObjectNetForm(writtenOut(net)).body();
  }

  /** The net with only its templates left as names. Its faults are for {@link #body} to report. */
  Optional<ImportedGspn> ifReadable(ImportedNet net) {
    try {
      return Optional.of(writtenOut(net));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private ImportedGspn writtenOut(ImportedNet net) {
    return nets.computeIfAbsent(
        net.path(),
        path -> {
          ImportedGspn gspn = read(net);
          gspn.tellOfDefaultRates(warnings);
          return new GspnConstants(gspn).writtenOut();
        });
  }

  ImportedGspn read(ImportedNet net) {
    return ModelFileContent.read(locate(net), warnings)
        .net()
        .orElseThrow(
            () ->
                new BadInputException(
                    net.position(),
                    QuotedExcerpts.quote(net.path()) + " is a model, not a net in PNML or PNPRO"))
        .net();
  }

  /** The file, also if its path was typed on Windows or its name is in the other Unicode form. */
  Path locate(ImportedNet net) {
    String slashed = LabelNormaliser.withPlainSpaces(net.path()).replace('\\', '/');
    try {
      return Stream.of(net.path(), slashed)
          .flatMap(
              path ->
                  Stream.of(
                      path,
                      Normalizer.normalize(path, Normalizer.Form.NFC),
                      Normalizer.normalize(path, Normalizer.Form.NFD)))
          .map(model::resolveSibling)
          .filter(path -> Files.isRegularFile(NetPage.of(path).file()))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      net.position(),
                      "there is no file "
                          + model.resolveSibling(net.path())
                          + "; the path is relative to the model's file"));
    } catch (InvalidPathException e) {
      throw new BadInputException(
          net.position(),
          QuotedExcerpts.quote(net.path()) + " is no valid path here: " + e.getReason());
    }
  }
}
