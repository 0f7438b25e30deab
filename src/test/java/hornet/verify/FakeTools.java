package hornet.verify;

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
      List.of("maude", "prism", "DSPN-Tool", "WNRG", "WNSRG", "swn_stndrd", "swn_ggsc");

  private FakeTools() {}

  /** Fills the folder with programs that all run the script, and finds the tools there alone. */
  public static Installations install(Path folder, String script) {
    try {
      for (String program : PROGRAMS) {
        Path launcher = Files.writeString(folder.resolve(program), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Installations(Map.of("PATH", folder.toString()));
  }

  public static Runner runner(Path folder, String script) {
    return new ProcessRunner(install(folder, script), Duration.ofMinutes(1));
  }
}
