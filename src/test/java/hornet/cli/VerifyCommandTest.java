package hornet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hornet.backend.Backend;
import hornet.backend.catalogue.Backends;
import hornet.backend.prism.check.PrismTool;
import hornet.backend.process.ExternalTool;
import hornet.backend.verification.FakeTools;
import hornet.testing.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tools are found through the environment, so most of these start a process of their own. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the fake tools are shell scripts")
class VerifyCommandTest {
  private static final String MODEL = "examples/product-rule.hornet";

  @TempDir Path tools;

  @Test
  void aToolThatLiesDiffersAndTheAbsentOnesAreMissing() throws Exception {
    String lies =
        "cp model.sta built.sta; cp model.lab built.lab; sed 's/ 0.25$/ 0.26/' model.tra >built.tra";
    Cli run = withOnlyPrism(lies, "verify", MODEL, "--json");
    assertThat(run.exit()).isEqualTo(ExitCode.DIFFERS);
    assertThat(run.json().at("/backends/prism/status").asText()).isEqualTo("differs");
    assertThat(run.json().at("/backends/maude/status").asText()).isEqualTo("missing");
    assertThat(run.json().at("/backends/prism/forms/explicit/details").toString())
        .contains("! 0.25 -> did_b", "! 0.26 -> did_b");
  }

  @Test
  void aToolThatHangsIsStoppedAtTheUsersLimit() throws Exception {
    Cli run = withOnlyPrism("sleep 300", "verify", MODEL, "--backends=prism", "--timeout=0.2");
    assertThat(run.exit()).isEqualTo(ExitCode.BACKEND);
    assertThat(run.out()).contains("failed", "stopped after 0.2 s").doesNotContain("maude");
  }

  @Test
  void doctorSaysWhatItFoundAndWhereToGetTheRest() throws Exception {
    Cli run = withOnlyPrism("echo PRISM version 9.9", "doctor");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .containsPattern("prism +found +9.9 +.*prism")
        .containsPattern("greatspn +missing")
        .contains("https://github.com/greatspn", "HORNET_GREATSPN");
  }

  @ParameterizedTest
  @CsvSource({"--backends=prsim, did you mean 'prism'", "--timeout=0, more than 0"})
  void aBadOptionIsRefusedBeforeAnyWork(String option, String cause) {
    Cli run = Cli.run("verify", MODEL, option);
    assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(cause);
  }

  private Cli withOnlyPrism(String script, String... arguments) throws Exception {
    FakeTools.install(tools, script);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    for (Backend backend : Backends.BUILT_IN.all()) {
      ExternalTool tool = backend.tool();
      String program = tool == PrismTool.PRISM ? "prism" : "absent";
      builder.environment().put(tool.variable(), tools.resolve(program).toString());
    }
    Path errors = tools.resolve("errors");
    Process hornet = builder.redirectError(errors.toFile()).start();
    String out = new String(hornet.getInputStream().readAllBytes(), UTF_8);
    return new Cli(hornet.waitFor(), out, Files.readString(errors));
  }
}
