package hornet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The archive that {@code mvn package} builds, unpacked elsewhere and run through its launchers.
 */
@DisabledOnOs(OS.WINDOWS)
@Execution(ExecutionMode.CONCURRENT)
class InstallationIT {
  private static final String VERSION = System.getProperty("hornet.version");

  @TempDir static Path scratch;
  private static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    folder = Files.createDirectory(scratch.resolve("a folder with spaces"));
    home = folder.resolve("hornet-" + VERSION);
    assumeTrue(has("unzip"), "unzip is not installed");
    Path archive = Path.of("target", "hornet-" + VERSION + ".zip").toAbsolutePath();
    assertThat(run("unzip", "-q", archive).exit()).isZero();
    assertThat(run(hornet(), "--version").exit()).isZero();
  }

  @Test
  void holdsWhatAUserNeeds() {
    assertThat(home.resolve("bin").toFile().list())
        .contains("hornet", "hornet.cmd", "hornet2prism.cmd", "hornet-completion.bash");
    assertThat(home.toFile().list()).contains("LICENSE", "README.md", "docs", "templates");
  }

  @Test
  void eachConverterWorksThroughASymlink() throws Exception {
    Map<String, String> extensions =
        Map.of("maude", "maude", "prism", "prism", "greatspn", "PNPRO");
    for (Map.Entry<String, String> backend : extensions.entrySet()) {
      String name = "hornet2" + backend.getKey();
      Path link = Files.createSymbolicLink(folder.resolve(name), home.resolve("bin").resolve(name));

      Cli run = run(link, example("product-rule"), "-o", "out");
      assertThat(run.err()).isEmpty();
      assertThat(folder.resolve("out/product-rule." + backend.getValue())).isNotEmptyFile();
    }
  }

  @Test
  void knowsItsVersionAndItsCommands() throws Exception {
    assertThat(run(hornet(), "--version").out()).isEqualTo("hornet " + VERSION + "\n");
    assertThat(run(hornet(), "completion").out()).contains("--max-states");
  }

  @Test
  void theFirstRunLeavesAClassDataArchiveAndNothingElse() {
    assertThat(home.resolve("lib").toFile().listFiles())
        .hasSize(2)
        .allSatisfy(file -> assertThat(file).isNotEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=xx_XX.UTF-8", "LANG=xx_XX.UTF-8", "LC_ALL=C"})
  void aNameBeyondAsciiOpensInAnyLocale(String locale) throws Exception {
    String script =
        "m=$$$(printf '\\303\\251.hornet'); cp \"$1\" $m; \"$2\" explore $m; s=$?; rm $m; exit $s";
    Cli run =
        run(
            "env",
            "-u",
            "LC_ALL",
            locale,
            "sh",
            "-c",
            script,
            "sh",
            example("product-rule"),
            hornet());
    assertThat(run.out()).as(run.err()).startsWith("states");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS=-XX:+UseG1GC, 0",
    "JAVA_TOOL_OPTIONS=-XX:+UseParallelGC, 0",
    "JAVA_OPTS=-Xmx64m, 0",
    "JAVA_OPTS=-Xmx1k, 2"
  })
  void theUsersJavaOptionsWinOrAreBadInput(String setting, int exit) throws Exception {
    Cli run = run("env", setting, hornet(), "explore", example("product-rule"));
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
  }

  @Test
  void theLocaleChangesNoByte() throws Exception {
    Path model = example("awkward-names");
    String turkish = "JAVA_OPTS=-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9";
    for (String command : new String[] {"maude", "prism", "greatspn"}) {
      run("env", "LC_ALL=C", hornet(), command, model, "-o", "plain");
      run("env", turkish, hornet(), command, model, "-o", "turkish");
    }
    assertThat(folder.resolve("plain").toFile().list()).hasSizeGreaterThan(5);
    assertThat(run("diff", "-r", "plain", "turkish").out()).isEmpty();
    assertThat(run("env", turkish, hornet(), "analyse", model, "--time", "continuous"))
        .isEqualTo(Cli.run("analyse", model, "--time", "continuous"));
  }

  @Test
  void aFileThatIsTheStandardOutputIsAddedToAndNotReplaced() throws Exception {
    String script = "echo before >log; \"$0\" analyse \"$1\" --csv log >>log";
    assertThat(run("sh", "-c", script, hornet(), example("product-rule")).exit()).isZero();
    assertThat(folder.resolve("log")).content().startsWith("before\nname,value,cut");
  }

  @Test
  void runningOutOfMemoryIsALimit() throws Exception {
    Cli run = run(hornet(), "analyse", example("kanban"), "--const", "cards=6", "--memory", "48m");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("out of memory", "--memory").doesNotContain("Error");
  }

  @Test
  void theReleasedApiExampleCompilesAndRunsAgainstTheJar() throws Exception {
    Path released = Path.of("src/test/resources/released-api/Retries.java.txt");
    Cli run = runProgram(Files.copy(released, folder.resolve("Retries.java")), "api");

    assertThat(run.out()).as(run.err()).containsSubsequence("0: 1/3,", "1: 2/3,", "2: 13/15,");
    assertThat(folder.resolve("api/retries.prism")).isNotEmptyFile();
  }

  @Test
  void theApiExamplesCompileAndRunAgainstTheJar() throws Exception {
    Cli retries = runProgram(home.resolve("examples/api/Retries.java"), "again");
    assertThat(retries.out()).as(retries.err()).contains("2: 13/15,");
    Cli study = runProgram(home.resolve("examples/api/Study.java"), home.resolve("examples"));
    assertThat(study.out())
        .as(study.err())
        .containsSubsequence("traces give", "{gamma=0.75}", "simulated: 0.", "{maude=");
  }

  private static Cli runProgram(Path source, Object argument) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return run(java, "-cp", home.resolve("lib/hornet.jar"), source, argument);
  }

  @Test
  void theSnakemakeWorkflowGivesTheUnshardedResults() throws Exception {
    assumeTrue(has("snakemake"), "Snakemake is not installed");
    Path snakefile = home.resolve("examples/workflow/Snakefile");
    Cli run =
        run("snakemake", "-s", snakefile, "-d", "flow", "-c", 2, "--config", "shards=2", "runs=99");
    assertThat(run.exit()).as(run.err()).isZero();

    assertThat(folder.resolve("flow/sweep.csv"))
        .hasContent(
            Cli.run(
                    "analyse",
                    example("adaptive-orders"),
                    "--const",
                    "gamma=0.1:0.1:0.9",
                    "--csv=-")
                .out());
    assertThat(folder.resolve("flow/runs.csv"))
        .hasContent(
            Cli.run("simulate", example("battle-of-sexes"), "--no-bounds", "--runs=99", "--csv=-")
                .out());
  }

  private static Path hornet() {
    return home.resolve("bin/hornet");
  }

  private static Path example(String name) {
    return home.resolve("examples").resolve(name + ".hornet");
  }

  private static boolean has(String tool) throws IOException, InterruptedException {
    return run("sh", "-c", "command -v " + tool).exit() == 0;
  }

  private static Cli run(Object... words) throws IOException, InterruptedException {
    Path out = Files.createTempFile(scratch, "out", "");
    Path err = Files.createTempFile(scratch, "err", "");
    Process process =
        new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("it ends").isTrue();
      return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
