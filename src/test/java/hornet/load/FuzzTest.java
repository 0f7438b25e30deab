package hornet.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.lsp.index.NameIndex;
import hornet.monitoring.RateEstimator;
import hornet.monitoring.log.EventLog;
import hornet.monitoring.log.LogOptions;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Mutates good files with fixed seeds: each must load or be refused, and nothing else. The system
 * property {@code fuzz.rounds} sets the number of mutants for each format.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 200);
  private static final Path RESOURCES = Path.of("src/test/resources/hornet");
  private static final Path CLAIMS = Path.of("examples/monitoring/claims.pnml");
  private static final Pattern PIECE = Pattern.compile("\\w+|\\s+|.", Pattern.DOTALL);
  private static final List<String> ODDITIES =
      List.of(
          "",
          "0",
          "-1",
          "1/0",
          "1e999999999",
          "2147483647",
          "99999999999999999999",
          "2^(10^9)",
          "\"",
          "\"\"",
          "/*",
          "(",
          "]",
          "<",
          "&",
          "&#0;",
          "<![CDATA[",
          ",",
          "\n",
          "\0",
          "\377",
          "true",
          "deadlock",
          "truncated",
          "initial",
          "source",
          "if",
          "[1]",
          "[1, -1]",
          "..",
          "10^9",
          "all",
          "NaN");

  @TempDir Path folder;

  @Test
  void text() throws IOException {
    fuzz(models(), "m.hornet", FuzzTest::indexAndLoad);
  }

  @Test
  void xml() throws IOException {
    List<Path> samples = new ArrayList<>();
    for (Path example : models()) {
      samples.add(folder.resolve(example.getFileName() + ".xml"));
      new FormatConversion(example, ModelOverrides.NONE, w -> {})
          .writeTo(samples.get(samples.size() - 1));
    }
    fuzz(samples, "m.xml", FuzzTest::loadAndConvert);
  }

  @Test
  void pnml() throws IOException {
    fuzz(files(RESOURCES.resolve("load/pnml"), "ml"), "n.pnml", FuzzTest::loadAndConvert);
  }

  @Test
  void pnpro() throws IOException {
    fuzz(files(RESOURCES.resolve("load/pnpro"), "PNPRO"), "n.PNPRO", FuzzTest::loadAndConvert);
  }

  @Test
  void logs() throws IOException {
    Path csv = CLAIMS.resolveSibling("claims.csv");
    fuzz(List.of(csv), "log.csv", log -> replay(CLAIMS, log));
    fuzz(List.of(CLAIMS), "n.pnml", net -> replay(net, csv));
    Path net = RESOURCES.resolve("load/pnml/prom.pnml");
    fuzz(List.of(RESOURCES.resolve("monitoring/small.xes")), "log.xes", log -> replay(net, log));
  }

  @Test
  void runawayTextMeetsALimit() {
    for (String opening :
        List.of("(", "-", "2^", "not - ", "if - ", "if true then 1 else ", "min(", "1+")) {
      assertThatThrownBy(() -> Models.parse("const c = " + opening.repeat(20_000) + "1"))
          .as(opening)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("limit");
    }

    assertThatThrownBy(() -> Models.parse("const c = 2^(10^9)")).hasMessageContaining("limit");
  }

  /** The examples, and random models with the parts of the language that those lack. */
  private List<Path> models() throws IOException {
    List<Path> models = new ArrayList<>(files(Path.of("examples"), ".hornet"));
    for (int seed : List.of(1, 2, 3, 4, 11, 19)) {
      models.add(
          Files.writeString(folder.resolve(seed + ".hornet"), RandomModels.extendedText(seed)));
    }
    return models;
  }

  /** An editor indexes the names of any text, and must not fail on one. */
  private static void indexAndLoad(Path file) {
    assertThatCode(() -> new NameIndex(Files.readString(file, ISO_8859_1)))
        .doesNotThrowAnyException();
    ModelFiles.load(file, ModelOverrides.NONE, warning -> {});
  }

  /** What an XML file is converted to must load, whenever the file itself does. */
  private static void loadAndConvert(Path file) {
    String text = new FormatConversion(file, ModelOverrides.NONE, warning -> {}).inOtherForm();
    assertThatCode(() -> Models.parse(text)).doesNotThrowAnyException();
  }

  private static void replay(Path net, Path log) {
    RateEstimator.DEFAULT.estimate(
        NetFiles.read(net, Optional.empty(), warning -> {}),
        EventLog.read(log, LogOptions.DEFAULT, warning -> {}, ProgressListener.SILENT),
        warning -> {},
        ProgressListener.SILENT);
  }

  private static List<Path> files(Path in, String ending) throws IOException {
    try (Stream<Path> files = Files.list(in)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private void fuzz(List<Path> samples, String name, Consumer<Path> reader) throws IOException {
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      String sample =
          Files.readString(samples.get(seed % samples.size()), ISO_8859_1)
              .replaceAll("(?m)^//.*\n", "");
      Random random = new Random(seed * 7919L);
      String mutant =
          switch (random.nextInt(6)) {
            case 0 -> changeByte(sample, random);
            case 1, 2, 3 ->
                sample.startsWith("<")
                    ? XmlMutations.mutate(sample, random)
                    : mutate(sample, random);
            default -> mutate(sample, random);
          };
      try {
        reader.accept(Files.writeString(folder.resolve(name), mutant, ISO_8859_1));
      } catch (BadInputException | LimitException e) {
        refused++;
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        throw new AssertionError("seed " + seed + " gives " + e + " on\n" + mutant, e);
      }
    }
    assertThat(refused).as("mutants refused").isBetween(1, ROUNDS - 1);
  }

  private static String changeByte(String sample, Random random) {
    StringBuilder bytes = new StringBuilder(sample);
    bytes.setCharAt(random.nextInt(bytes.length()), (char) random.nextInt(256));
    return bytes.toString();
  }

  /** Most changes swap a word for a word, which gets past the parser and reaches the checker. */
  private static String mutate(String sample, Random random) {
    List<String> pieces =
        new ArrayList<>(PIECE.matcher(sample).results().map(MatchResult::group).toList());
    List<String> words = pieces.stream().filter(FuzzTest::isWord).toList();
    for (int change = random.nextInt(2); change >= 0 && !pieces.isEmpty(); change--) {
      int at = random.nextInt(pieces.size());
      int end = Math.min(pieces.size(), at + 1 + random.nextInt(20));
      String oddity = ODDITIES.get(random.nextInt(ODDITIES.size()));
      switch (random.nextInt(10)) {
        case 0 -> pieces.subList(at, end).clear();
        case 1 ->
            pieces.addAll(random.nextInt(pieces.size()), List.copyOf(pieces.subList(at, end)));
        case 2 -> pieces.set(at, pieces.get(random.nextInt(pieces.size())));
        case 3 -> pieces.add(at, oddity);
        case 4, 5 -> replaceWord(pieces, at, oddity);
        default -> replaceWord(pieces, at, words.get(random.nextInt(words.size())));
      }
    }
    return String.join("", pieces);
  }

  private static void replaceWord(List<String> pieces, int from, String replacement) {
    for (int at = from; at < pieces.size(); at++) {
      if (isWord(pieces.get(at)) && (at == 0 || !"</".contains(pieces.get(at - 1)))) {
        pieces.set(at, replacement);
        return;
      }
    }
  }

  private static boolean isWord(String piece) {
    return !piece.isEmpty() && Character.isLetterOrDigit(piece.charAt(0));
  }
}
