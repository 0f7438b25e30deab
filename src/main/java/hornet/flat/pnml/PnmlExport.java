package hornet.flat.pnml;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.FileErrors;
import hornet.base.OutputFile;
import hornet.base.SourcePosition;
import hornet.flat.FlatteningOptions;
import hornet.flat.net.FlatNet;
import hornet.template.Templates;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A flat net as a P/T net with the same reachable markings, up to the first cut. */
public final class PnmlExport {
  /** Stands within the first bytes of every file that is written here. */
  private static final String SIGNATURE = "<net id=\"hornet-flat\"";

  private static final int HEAD_BYTES = 1024;

  /** What a P/T net can say. */
  public static final FlatteningOptions OPTIONS =
      FlatteningOptions.UNFOLDED.withImmediates(FlatteningOptions.Immediates.ELIMINATED);

  private PnmlExport() {}

  /**
   * {@code M.pnml}, of a net that was made with the {@link #OPTIONS}. The consumer hears of rates
   * that a P/T net cannot say. Steps that it cannot say are a {@link BackendException}.
   */
  public static OutputFile file(FlatNet net, Templates templates, Consumer<Diagnostic> warnings) {
    if (net.starts().size() > 1 || net.starts().get(0).isTruncated()) {
      throw ThresholdTests.refusal(
          "a P/T net has one initial marking, and the model starts in a vanishing state");
    }
    if (net.transitions().stream().anyMatch(t -> t.priority() > 0 || !t.updates().isEmpty())) {
      throw ThresholdTests.refusal(
          "a P/T net has no priorities, and no arcs that read the marking");
    }
    long dependent = net.transitions().stream().filter(t -> !t.rate().isConstant()).count();
    List<String> lacks = new ArrayList<>();
    if (dependent > 0) {
      lacks.add("rates that depend on the marking (" + dependent + " here)");
    }
    if (net.cuts()) {
      lacks.add("way to merge the markings after a cut into one truncated state");
    }
    if (!lacks.isEmpty()) {
      String message =
          "a P/T net has no "
              + String.join(" and no ", lacks)
              + ", so its chain is not the model's; hornet prism and hornet greatspn are exact";
      warnings.accept(Diagnostic.warning(SourcePosition.NONE, message));
    }
    return templates.file(
        net.model().name() + ".pnml", "pnml/net.vm", Map.of("net", new PlainNet(net)));
  }

  /** A model's own nets are PNML files too, and often have its name: those must not be replaced. */
  public static void requireReplaceable(Path file) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      if (head.contains("<") && !head.contains(SIGNATURE)) {
        throw new BadInputException(
            file
                + " is not one of Hornet's flat nets, and so is not replaced; name another with -o");
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + FileErrors.describe(e));
    }
  }
}
