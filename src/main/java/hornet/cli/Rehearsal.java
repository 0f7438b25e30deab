package hornet.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the everyday commands on a small model, so that the launcher can archive the classes that
 * they load.
 */
public final class Rehearsal {
  private static final String MODEL =
      """
      const gamma = 0.5
      kind K
      net A : K { a: i -> o rate 2 on go  b: i -> o }
      place p, q : K
      place coin
      mape gamma
      transition t { in p: x  in coin  out q: add_rate(loop(x), a, 1)  sync x.go  reward r = 1 }
      transition u { in q: x  out p: A  out coin  guard has(x, a) and not size(x) > 3 }
      init p: A[source]
      init coin
      bound x in K: rate(x, a) <= 3
      label done = count(x in q: marks(x, sink) == 1) == 1
      property soon = P=? [ F<=3 done ]
      property ever = P=? [ F done ]
      property gain = R{r}=? [ S ]
      """;

  private static final String SYMMETRIC =
      """
      kind K
      net A : K { fork: i -> a + b  join: a + b -> i  c: a -> a rate 2  d: b -> b rate 2 }
      for n in 1..3 { place p[n] : K  init p[n]: A[i] }
      reward idle = sum(x in K: marks(x, i))
      property mean = R{idle}=? [ S ]
      """;

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    rehearse();
  }

  /** The exit code of each command. */
  static List<Integer> rehearse() throws IOException {
    Path folder = Files.createTempDirectory("hornet");
    try {
      String model = Files.writeString(folder.resolve("model.hornet"), MODEL).toString();
      String symmetric = Files.writeString(folder.resolve("twins.hornet"), SYMMETRIC).toString();
      String out = folder.toString();
      return List.of(
          run("--help"),
          run("check", model),
          run("explore", model, "--json"),
          run("explore", symmetric, "--symmetry"),
          run("analyse", model),
          run("analyse", model, "--json", "--time", "continuous"),
          run("simulate", model),
          run("maude", model, "-o", out),
          run("prism", model, "-o", out),
          run("prism", model, "-o", out, "--explicit"),
          run("greatspn", model, "-o", out),
          run("greatspn", model, "-o", out, "--coloured"));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static int run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return HornetCommand.run(new Terminal(nowhere, nowhere, false), args);
  }
}
