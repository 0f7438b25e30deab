package hornet.backend.verification;

import hornet.backend.process.ProcessRunner;
import hornet.backend.process.ToolLocator;
import hornet.backend.process.ToolRunner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Shell scripts that stand in for the tools, to misbehave in ways that the real ones rarely do. */
public final class FakeTools {
  private static final List<String> PROGRAMS =
      List.of(
          "maude",
          "prism",
          "DSPN-Tool",
          "WNRG",
          "WNSRG",
          "swn_stndrd",
          "swn_ggsc",
          "Editor.jar",
          "sort");

  private FakeTools() {}

  /** Fills the folder with programs that all run the script, and finds the tools there alone. */
  public static ToolLocator install(Path folder, String script) {
    try {
      for (String program : PROGRAMS) {
        Path launcher = Files.writeString(folder.resolve(program), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ToolLocator(Map.of("PATH", folder.toString()));
  }

  public static ToolRunner runner(Path folder, String script) {
    return new ProcessRunner(install(folder, script), Duration.ofMinutes(1));
  }
}
