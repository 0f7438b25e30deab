package hornet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Asks net files questions as a user does, in continuous time. */
public final class NetFileQuestions {
  private NetFileQuestions() {}

  public static Cli ask(Path file, String query, String... options) {
    Stream<Object> words =
        Stream.of("analyse", file, "--time", "continuous", "--json", "--property", query);
    return Cli.run(Stream.concat(words, Stream.of(options)).toArray());
  }

  /** The value of the query, which must be answered. */
  public static double value(Path file, String query, String... options) {
    Cli run = ask(file, query, options);
    assertThat(run.exit()).as(run.err()).isZero();
    return run.json().get("results").get(query).get("value").asDouble();
  }

  /** A model beside the file, of one net-token with the file's net and marking. */
  public static Path importing(Path file, String more) throws IOException {
    return Files.writeString(
        file.resolveSibling("importing.hornet"),
        "kind K  net Imported : K from \"%s\"  place system : K  init system: Imported[initial] %s"
            .formatted(file.getFileName(), more));
  }

  /** The query with {@code count(p)} spelt for a net-token. */
  public static String aboutMarks(String query) {
    return query.replaceAll("count\\((\\w+)\\)", "sum(x in system: marks(x, $1))");
  }
}
