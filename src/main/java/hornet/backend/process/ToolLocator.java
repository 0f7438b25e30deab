package hornet.backend.process;

import hornet.base.BackendException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a tool's programs: where its variable says, else on {@code PATH}. A variable that leads
 * nowhere makes the tool missing, so that another installation never runs in its place.
 */
public final class ToolLocator {
  private static final boolean IS_WINDOWS = File.separatorChar == '\\';
  private static final List<String> SUFFIXES =
      IS_WINDOWS ? List.of(".exe", ".bat", ".cmd", "") : List.of("");

  private final Map<String, String> environment;

  public ToolLocator(Map<String, String> environment) {
    this.environment = environment;
  }

  public static ToolLocator ofThisProcess() {
    return new ToolLocator(System.getenv());
  }

  public boolean has(ExternalTool tool) {
    return find(tool, tool.program()).isPresent();
  }

  /** One of the tool's programs or jars. Throws {@link BackendException} if it is missing. */
  public Path locate(ExternalTool tool, String program) {
    return find(tool, program).orElseThrow(() -> missing(tool, program));
  }

  private Optional<Path> find(ExternalTool tool, String program) {
    String setting = setting(tool);
    try {
      if (program.endsWith(".jar")) {
        return find(tool, tool.program()).flatMap(main -> jarBeside(tool, main, program));
      }
      if (setting.isEmpty()) {
        return onPath(program);
      }
      Path named = Path.of(setting);
      if (Files.isDirectory(named)) {
        return executable(named.resolve(program));
      }
      return tool.isFolder() ? Optional.empty() : executable(named).or(() -> onPath(setting));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> jarBeside(ExternalTool tool, Path program, String jar) {
    return Stream.of(
            program.resolveSibling(jar), program.resolveSibling(tool.jarFolder()).resolve(jar))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private Optional<Path> onPath(String program) {
    return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> executable(Path.of(folder).resolve(program)).stream())
        .findFirst();
  }

  private static Optional<Path> executable(Path program) {
    return SUFFIXES.stream()
        .map(suffix -> Path.of(program + suffix).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  private String setting(ExternalTool tool) {
    return environment.getOrDefault(tool.variable(), "");
  }

  private BackendException missing(ExternalTool tool, String program) {
    String message =
        setting(tool).isEmpty()
            ? "%s is not on PATH".formatted(program)
            : "%s is %s, which leads to no %s that can be run"
                .formatted(tool.variable(), setting(tool), program);
    return new BackendException(BackendException.Reason.MISSING, message + "\n" + tool.advice());
  }
}
