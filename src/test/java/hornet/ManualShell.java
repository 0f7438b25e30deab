package hornet;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.backend.Backend;
import hornet.backend.catalogue.Backends;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolLocator;
import hornet.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs a {@code sh} block of the manual with a real shell, in a folder that has the examples. A
 * line that builds or measures the project is not run, but the files that it names must exist. A
 * line that starts an outside tool is run only where that is installed.
 */
final class ManualShell {
  private static final Pattern WORKS_ON_THE_PROJECT =
      Pattern.compile(
          "^(mvn|npm|npx|code|java|snakemake|\\.ci/run|verification/|cd editors|\\(cd editors)");
  private static final Pattern PROJECT_FILE =
      Pattern.compile("(?<![\\w/])(\\.ci|verification|examples|editors)/[\\w./-]+");
  private static final Pattern COMPLAINT = Pattern.compile("(?m)^(Error|ERROR|Warning: \")");

  private final Path folder;

  ManualShell(Path folder) throws IOException {
    this.folder = folder;
    String java =
        "'%s' -XX:TieredStopAtLevel=1 -cp '%s' %s"
            .formatted(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                absoluteClassPath(),
                Main.class.getName());
    // A backend that is missing is no fault of the manual.
    launcher(
        "hornet",
        java
            + " \"$@\" >hornet.log 2>&1; code=$?; cat hornet.log\n[ $code = 4 ] && grep -qE 'missing|is not on PATH' hornet.log || exit $code");
    for (String id : Backends.BUILT_IN.ids()) {
      launcher("hornet2" + id, "exec hornet " + id + " \"$@\"");
    }
  }

  void run(String block) throws IOException, InterruptedException {
    StringJoiner script = new StringJoiner("\n");
    for (String line : block.replace("\\\n", "").lines().toList()) {
      if (WORKS_ON_THE_PROJECT.matcher(line).find()) {
        assertThat(PROJECT_FILE.matcher(line).results().map(file -> Path.of(file.group())))
            .as(line)
            .allMatch(Files::exists);
      } else {
        withToolFound(line).ifPresent(script::add);
      }
    }
    Path log = folder.resolve("shell.log");
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-ec", script.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    shell
        .environment()
        .merge(
            "PATH", folder.resolve("bin").toString(), (old, own) -> own + File.pathSeparator + old);
    Process process = shell.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(block).isTrue();
      String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertThat(process.exitValue()).as(block + printed).isZero();
      assertThat(printed).as(block).doesNotContainPattern(COMPLAINT);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static Optional<String> withToolFound(String line) {
    String program = line.split(" ", 2)[0];
    ToolLocator locator = ToolLocator.ofThisProcess();
    for (Backend backend : Backends.BUILT_IN.all()) {
      ExternalTool tool = backend.tool();
      if (program.equals(tool.program())
          || (tool.isFolder() && program.matches("WNS?RG|swn_\\w+"))) {
        return locator.has(tool)
            ? Optional.of(
                "'" + locator.locate(tool, program) + "'" + line.substring(program.length()))
            : Optional.empty();
      }
    }
    return Optional.of(line);
  }

  private static String absoluteClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private void launcher(String name, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
