package hornet;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual. A {@code hornet} block is a model, saved under the name in its first line if
 * that is {@code // NAME.hornet}. A {@code console} block has commands after {@code $}, each with
 * its standard output, where a line {@code ...} stands for any lines. A {@code sh} block goes to
 * the {@link ManualShell}. A picture that they draw must be the one of its name in docs/pictures.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");
  private static final Pattern FILE_NAME = Pattern.compile("// (\\S+\\.hornet)\n");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Pattern PATH =
      Pattern.compile("(?i)out(/.*)?|[\\w/.-]+\\.[a-z]{3,6}(\\.gz)?");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][a-z-]+");

  /** The commands that write into the current folder unless told otherwise. */
  private static final List<String> WRITERS =
      List.of("maude", "prism", "greatspn", "draw", "report");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("examples/README.md")), files.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  static List<String> commands() {
    String list = Cli.run("--help").out().split("Commands:\n", -1)[1].split("\n\n", -1)[0];
    return Pattern.compile("(?m)^  (\\w+)").matcher(list).results().map(m -> m.group(1)).toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsModelsLoadAndItsCommandsPrintWhatItShows(Path page)
      throws IOException, InterruptedException {
    copyExamples();
    ManualShell shell = new ManualShell(folder);
    for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
      if (block.group(1).equals("hornet")) {
        Matcher name = FILE_NAME.matcher(block.group(2));
        Path file = folder.resolve(name.lookingAt() ? name.group(1) : "model.hornet");
        Cli check = Cli.run("check", Files.writeString(file, block.group(2)), "--max-states", 100);
        assertThat(check.exit()).as(check.err()).isZero();
      } else if (block.group(1).equals("console")) {
        Stream.of(block.group(2).replace("\\\n", "").split("(?m)^\\$ ", -1))
            .skip(1)
            .forEach(this::play);
      } else if (block.group(1).equals("sh") && !OS.WINDOWS.isCurrentOs()) {
        shell.run(block.group(2));
      }
    }
    try (Stream<Path> files = Files.list(Path.of("docs/pictures"))) {
      assertThat(files.filter(picture -> Files.exists(folder.resolve(picture.getFileName()))))
          .allSatisfy(
              picture ->
                  assertThat(picture)
                      .hasSameTextualContentAs(folder.resolve(picture.getFileName())));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsLinksLeadSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as(link.group()).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  @Test
  void theReadmeShowsThePrismFileThatItsModelBecomes() throws IOException {
    Map<String, String> blocks = new HashMap<>();
    BLOCK
        .matcher(Files.readString(Path.of("README.md")))
        .results()
        .forEach(block -> blocks.put(block.group(1), block.group(2)));
    Cli.run(
        "prism",
        Files.writeString(folder.resolve("retry.hornet"), blocks.get("hornet")),
        "-o",
        folder);

    assertThat(Files.readString(folder.resolve("retry.prism")).replaceAll("//.*", ""))
        .isEqualToIgnoringWhitespace(blocks.get("prism"));
  }

  private static String prose(Path page) throws IOException {
    return BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(
            heading ->
                heading
                    .group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionIsDocumentedAndHelpHasAnExample(String command) throws IOException {
    String help = Cli.run(command, "--help").out();
    assertThat(help).containsPattern("(?s)Examples:.*hornet");
    assertThat(Files.readString(Path.of("docs/command-line.md"))).contains(optionsOf(command));
  }

  static List<String> optionsOf(String command) {
    return OPTION
        .matcher(Cli.run(command, "--help").out())
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private void copyExamples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("examples"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file));
      }
    }
  }

  /** Runs the first line, and compares its output with the others. */
  private void play(String exchange) {
    List<String> lines = exchange.stripTrailing().lines().toList();
    Cli run = Cli.run(arguments(lines.get(0)).toArray());
    String expected =
        lines.stream()
            .skip(1)
            .map(line -> line.strip().equals("...") ? "(?:.*\n)*?" : Pattern.quote(line) + "\n")
            .collect(joining());

    assertThat(run.exit()).as(lines.get(0) + "\n" + run.err()).isZero();
    assertThat(run.out().replace(folder + "/", "")).as(lines.get(0)).matches(expected);
  }

  /** The words after the launcher's name, with paths as seen from the scratch folder. */
  private List<String> arguments(String command) {
    List<String> words = new ArrayList<>();
    Matcher matcher = WORD.matcher(command.replaceFirst("^(bin/)?hornet(2| )", ""));
    while (matcher.find()) {
      String word = matcher.group(3);
      if (word == null) {
        words.add(matcher.group(matcher.group(1) == null ? 2 : 1));
      } else {
        words.add(PATH.matcher(word).matches() ? folder.resolve(word).toString() : word);
      }
    }
    if (WRITERS.contains(words.get(0)) && !words.contains("-o")) {
      words.addAll(List.of("-o", folder.toString()));
    }
    return words;
  }
}
