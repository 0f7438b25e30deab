package hornet.task.verify;

import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A row of the matrix: an example, perhaps at other constants, or a seeded random model.
 *
 * @param keepsToOwnTime whether it is left out of the columns for the other time mode
 */
record Subject(String name, Supplier<Model> model, boolean keepsToOwnTime) {
  /** In continuous time, PRISM takes millions of steps for each of its properties. */
  private static final String SLOW_IN_OTHER_TIME = "battle-of-sexes";

  private static final long[] RECORDED_SEEDS = {0, 1, 2};

  /** On 64, PRISM's first method does not converge. */
  private static final long[] RECORDED_EXTENDED_SEEDS = {0, 1, 2, 3, 64, 236};

  /** Not 3, whose coloured net takes GreatSPN's editor long to unfold. */
  private static final long[] RECORDED_RERATING_SEEDS = {0, 1, 2, 4, 5, 6, 7};

  private static final Path SMALL_CONSTANTS = Path.of("verification", "small-constants.txt");

  Subject(String name, Supplier<Model> model) {
    this(name, model, false);
  }

  Subject inOwnTime() {
    return new Subject(name, model, true);
  }

  boolean skips(Column column, StateSpace space) {
    return keepsToOwnTime
        && column.check().dependsOnTime()
        && column.time() != space.model().time();
  }

  StateSpace explore() {
    return new FastEngine().explore(model.get(), ExplorationOptions.defaults());
  }

  /** Every example as it stands, and the first random models of each family. */
  static List<Subject> atFullSize(int seeds) {
    return Stream.concat(
            Models.examples().stream().map(Subject::example),
            LongStream.range(0, seeds)
                .boxed()
                .flatMap(seed -> Stream.of(plain(seed), extended(seed), rerating(seed))))
        .toList();
  }

  /** Every example at constants that keep its records small, and some random models. */
  static List<Subject> recorded() {
    return Stream.concat(
            Models.examples().stream().map(Subject::small),
            Stream.of(
                    LongStream.of(RECORDED_SEEDS).mapToObj(Subject::plain),
                    LongStream.of(RECORDED_EXTENDED_SEEDS).mapToObj(Subject::extended),
                    LongStream.of(RECORDED_RERATING_SEEDS).mapToObj(Subject::rerating))
                .flatMap(family -> family)
                .map(Subject::inOwnTime))
        .toList();
  }

  private static Subject small(String example) {
    try (Stream<String> lines = Files.lines(SMALL_CONSTANTS)) {
      return example(lines.filter(l -> l.startsWith(example + " ")).findFirst().orElse(example));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** From its name, followed by any constants. */
  private static Subject example(String line) {
    List<String> words = List.of(line.split(" +"));
    String[] constants = words.stream().skip(1).toArray(String[]::new);
    return new Subject(
        String.join(" ", words),
        () -> Models.example(words.get(0), constants),
        words.get(0).equals(SLOW_IN_OTHER_TIME));
  }

  private static Subject plain(long seed) {
    return new Subject("random " + seed, () -> RandomModels.model(seed));
  }

  private static Subject extended(long seed) {
    return new Subject("extended " + seed, () -> RandomModels.extended(seed));
  }

  private static Subject rerating(long seed) {
    return new Subject("rerating " + seed, () -> RandomModels.rerating(seed));
  }
}
