package hornet.backend.greatspn.check;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolRunner;
import hornet.base.BackendException;
import hornet.base.FileErrors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.FileUtils;

/** Where GreatSpn is found, and which version it is. */
public final class GreatSpnTool {
  public static final ExternalTool GREATSPN =
      new ExternalTool(
          "GreatSPN",
          "DSPN-Tool",
          "https://github.com/greatspn/SOURCES",
          true,
          "../JavaGUI/Editor/dist");

  private GreatSpnTool() {}

  /** GreatSPN tells none, and goes by a checksum. */
  public static String version(ToolRunner runner, Path program) {
    GREATSPN.ask(runner, "-h", "(DSPN-Tool)");
    try {
      return String.format(Locale.ROOT, "build-%08x", FileUtils.checksumCRC32(program.toFile()));
    } catch (IOException e) {
      throw new BackendException(
          BackendException.Reason.FAILED, "cannot read " + program + ": " + FileErrors.describe(e));
    }
  }
}
