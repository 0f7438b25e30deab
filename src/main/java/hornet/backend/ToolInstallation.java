package hornet.backend;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ProcessRunner;
import hornet.backend.process.ToolLocator;
import hornet.base.BackendException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * What came of looking for a backend's tool and starting it once.
 *
 * @param version present if the tool runs
 * @param problem what is wrong with it or with its version, or where to get it
 */
public record ToolInstallation(
    ExternalTool tool, Optional<Path> program, Optional<String> version, Optional<String> problem) {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  public static ToolInstallation of(Backend backend, ToolLocator locator) {
    ExternalTool tool = backend.tool();
    Optional<Path> program = Optional.empty();
    try {
      program = Optional.of(locator.locate(tool, tool.program()));
      String version = backend.version(new ProcessRunner(locator, PATIENCE), program.get());
      return new ToolInstallation(
          tool, program, Optional.of(version), backend.objectionTo(version));
    } catch (BackendException e) {
      return new ToolInstallation(tool, program, Optional.empty(), Optional.of(e.problem()));
    }
  }
}
