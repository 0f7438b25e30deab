package hornet.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import hornet.cli.Main;
import hornet.load.text.HornetLexer;
import hornet.model.Operator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What lies in {@code editors/}, run by the real tools. */
class EditorsTest {
  private static final Path EDITORS = Path.of("editors").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void neovimEditsAModel() throws Exception {
    assumeTrue(isInstalled("nvim"), "neovim is not installed");
    Files.writeString(
        folder.resolve("model.hornet"),
        """
        /* 🐝 */ const speed = 1 + 2
        place floor  /* 🐝 */ init flor
        transition t { in floor  rate 2 *   speed }
        """);
    List<String> server =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            absoluteClassPath(),
            Main.class.getName(),
            "lsp");
    Files.writeString(
        folder.resolve("command.vim"), "let g:hornet_command = " + new Gson().toJson(server));
    Path session = Path.of("src/test/resources/hornet/lsp/neovim-session.lua").toAbsolutePath();
    ProcessBuilder neovim =
        new ProcessBuilder(
            "nvim",
            "--headless",
            "-n",
            "-i",
            "NONE",
            "-u",
            "command.vim",
            "-S",
            EDITORS.resolve("neovim/hornet.lua").toString(),
            "-S",
            session.toString());
    Stream.of("CACHE", "CONFIG", "DATA", "STATE")
        .forEach(use -> neovim.environment().put("XDG_" + use + "_HOME", folder.toString()));
    assertThat(output(neovim.directory(folder.toFile())))
        .containsSubsequence(
            "diagnostic flor unknown place 'flor'; did you mean 'floor'?",
            "definition 0",
            "speed = 3",
            "completion floor",
            "outline 3",
            "mended /* 🐝 */ const pace = 1 + 2 place floor  /* 🐝 */ init floor transition t { in floor  rate 2 *   pace }");
  }

  @Test
  void theTextMateGrammarPassesItsTests() throws Exception {
    Path extension = EDITORS.resolve("vscode");
    assumeTrue(
        isInstalled("node") && Files.isDirectory(extension.resolve("node_modules/vscode-textmate")),
        "vscode-textmate is not installed; run npm ci in editors/vscode");
    assertThat(
            output(
                new ProcessBuilder("node", "test/grammar.test.js").directory(extension.toFile())))
        .contains("fail 0");
  }

  @Test
  void theTextMateGrammarKnowsEveryKeywordAndFunction() throws IOException {
    Stream<String> keywords =
        IntStream.rangeClosed(1, HornetLexer.VOCABULARY.getMaxTokenType())
            .mapToObj(HornetLexer.VOCABULARY::getLiteralName)
            .filter(Objects::nonNull)
            .map(literal -> literal.replace("'", ""))
            .filter(
                word -> word.matches("[a-z]+") && !word.equals("prob")); // only in PRISM's files
    Stream<String> functions =
        Arrays.stream(Operator.values()).filter(Operator::isFunction).map(Operator::symbol);
    String grammar = Files.readString(EDITORS.resolve("vscode/hornet.tmLanguage.json"));
    assertThat(Stream.concat(keywords, functions))
        .allSatisfy(word -> assertThat(grammar).containsPattern("[(|:+\"]" + word + "[|)\\\\(]"));
  }

  private String output(ProcessBuilder command) throws IOException, InterruptedException {
    Path log = folder.resolve("output.txt");
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(log)).isZero();
      return Files.readString(log);
    } finally {
      process.destroyForcibly();
    }
  }

  private static String absoluteClassPath() {
    return String.join(
        File.pathSeparator,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .toList());
  }

  private static boolean isInstalled(String tool) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
  }
}
