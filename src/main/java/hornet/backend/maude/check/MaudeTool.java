package hornet.backend.maude.check;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolRunner;

/** Where Maude is found, and which version it is. */
public final class MaudeTool {
  public static final ExternalTool MAUDE =
      new ExternalTool(
          "Maude", "maude", "https://maude.cs.illinois.edu, or Debian's package maude");

  private MaudeTool() {}

  public static String version(ToolRunner runner) {
    return MAUDE.ask(runner, "--version", "(?m)^(?:Maude )?((?:\\d|alpha)\\S*)");
  }
}
