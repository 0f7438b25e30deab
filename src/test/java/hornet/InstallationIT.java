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

/**
 * The archive that {@code mvn package} builds, unpacked elsewhere and run through its launchers.
 */
@DisabledOnOs(OS.WINDOWS)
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
  void theFirstRunLeavesAClassDataArchiveAndNothingElse() throws Exception {
    assertThat(run(hornet(), "--version").exit()).isZero();
    assertThat(home.resolve("lib").toFile().listFiles())
        .hasSize(2)
        .allSatisfy(file -> assertThat(file).isNotEmpty());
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
  void theApiExampleCompilesAndRunsAgainstTheJar() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path example = home.resolve("examples/api/Retries.java");
    Cli run = run(java, "-cp", home.resolve("lib/hornet.jar"), example, "api");

    assertThat(run.out()).as(run.err()).containsSubsequence("0: 1/3,", "1: 2/3,", "2: 13/15,");
    assertThat(folder.resolve("api/retries.prism")).isNotEmptyFile();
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
