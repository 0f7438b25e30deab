package hornet.backend.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.backend.greatspn.check.GreatSpnTool;
import hornet.backend.maude.check.MaudeTool;
import hornet.backend.prism.check.PrismTool;
import hornet.backend.verification.FakeTools;
import hornet.base.BackendException;
import hornet.base.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the fake tools are shell scripts")
@Timeout(60)
class ProcessRunnerTest {
  private static final ToolJob JOB =
      new ToolJob(
          PrismTool.PRISM,
          List.of(OutputFile.of("in.txt", "größe")),
          List.of(List.of("prism", "a b"), List.of("prism", "second")),
          List.of("out.txt", "absent.txt"));

  /** Leaves a grandchild, then tells where it ran and who that is. */
  private static final String HANGS =
      """
      notes=$(dirname "$0")
      pwd > "$notes/folder"
      sh -c 'sleep 300 & echo $! > "$0/draft"; mv "$0/draft" "$0/grandchild"; wait' "$notes" &
      wait""";

  @TempDir Path tools;

  @Test
  void commandsRunInTurnAmongTheirInputsAndLeaveNothing() throws IOException {
    String script = "echo \"$1 in $PWD\" >&2; cat - in.txt > out.txt; pwd > \"$0.folder\"";
    ToolOutput output = FakeTools.runner(tools, script).run(JOB);
    assertThat(output.printed()).isEqualTo("a b in .\nsecond in .\n");
    assertThat(output.files()).isEqualTo(Map.of("out.txt", "größe"));
    assertThat(Path.of(note("prism.folder"))).doesNotExist();
  }

  @Test
  void aCrashEndsTheJobAndIsQuoted() {
    ToolOutput output = FakeTools.runner(tools, "echo \"lost at $1\"; exit 7").run(JOB);
    assertThatThrownBy(() -> output.requireClean(Pattern.compile("Warning")))
        .hasMessage("PRISM exited with code 7; its last lines were:\n  | lost at a b");
  }

  @Test
  void aWarningFailsEvenWithExitCodeZero() {
    ToolOutput output = FakeTools.runner(tools, "echo 'Warning: rule dropped'").run(JOB);
    assertThatThrownBy(() -> output.requireClean(Pattern.compile("Warning")))
        .hasMessage("PRISM complained:\n  | Warning: rule dropped");
  }

  @Test
  void theTimeLimitEndsTheWholeTree() throws Exception {
    ToolRunner runner = new ProcessRunner(FakeTools.install(tools, HANGS), Duration.ofMillis(1500));
    assertThatThrownBy(() -> runner.run(JOB)).hasMessageContaining("stopped after 1.5 s");
    assertNothingIsLeft();
  }

  @Test
  void endingHornetEndsTheWholeTree() throws Exception {
    FakeTools.install(tools, HANGS);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process hornet =
        new ProcessBuilder(java, "-cp", classPath, Victim.class.getName(), tools.toString())
            .start();
    try {
      while (hornet.isAlive() && !Files.exists(tools.resolve("grandchild"))) {
        Thread.sleep(20);
      }
    } finally {
      hornet.destroy();
    }
    assertThat(hornet.waitFor(30, TimeUnit.SECONDS)).isTrue();
    assertNothingIsLeft();
  }

  @Test
  void aVariableWinsOverThePathEvenIfItLeadsNowhere() {
    FakeTools.install(tools, "");
    ToolLocator installations =
        new ToolLocator(
            Map.of(
                "PATH", tools.toString(),
                "HORNET_PRISM", tools.resolve("gone").toString(),
                "HORNET_MAUDE", tools.resolve("WNRG").toString(),
                "HORNET_GREATSPN", tools.toString()));
    assertThat(installations.locate(MaudeTool.MAUDE, "maude")).isEqualTo(tools.resolve("WNRG"));
    assertThat(installations.locate(GreatSpnTool.GREATSPN, "WNSRG"))
        .isEqualTo(tools.resolve("WNSRG"));
    assertThatThrownBy(() -> installations.locate(PrismTool.PRISM, "prism"))
        .hasMessageContaining("HORNET_PRISM")
        .isInstanceOfSatisfying(
            BackendException.class,
            e -> assertThat(e.reason()).isEqualTo(BackendException.Reason.MISSING));
  }

  private void assertNothingIsLeft() throws IOException, InterruptedException {
    assertThat(Path.of(note("folder"))).doesNotExist();
    long grandchild = Long.parseLong(note("grandchild"));
    // A killed process that nobody has reaped yet counts as alive, but has no command.
    while (ProcessHandle.of(grandchild).flatMap(p -> p.info().command()).isPresent()) {
      Thread.sleep(20);
    }
  }

  private String note(String name) throws IOException {
    return Files.readString(tools.resolve(name)).strip();
  }

  /** Waits for a tool that hangs. */
  static final class Victim {
    public static void main(String[] arguments) {
      ToolLocator installations = new ToolLocator(Map.of("PATH", arguments[0]));
      new ProcessRunner(installations, Duration.ofMinutes(1)).run(JOB);
    }
  }
}
