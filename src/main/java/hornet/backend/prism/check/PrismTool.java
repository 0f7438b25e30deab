package hornet.backend.prism.check;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolRunner;

/** Where Prism is found, and which version it is. */
public final class PrismTool {
  public static final ExternalTool PRISM =
      new ExternalTool("PRISM", "prism", "https://www.prismmodelchecker.org/download.php");

  private PrismTool() {}

  public static String version(ToolRunner runner) {
    return PRISM.ask(runner, "-version", "PRISM version (\\S+)");
  }
}
