package hornet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
  private static final String GAME = "examples/battle-of-sexes.hornet";

  @TempDir Path folder;

  @Test
  void aTraceShowsEventsAndNestedMarkings() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.hornet"),
            """
            kind K  net N : K { t: a -> b on go  u: b -> c }  place p, q : K  init p: N[a]
            transition move { in p: x  out q: set_rate(x, u, 2)  sync x.go }
            """);
    assertThat(Cli.run("simulate", model, "--steps", 5).out())
        .isEqualTo(
            """
            0  p: N[a]
               -> move(x = N) with N.t
            1  q: K#1[b]
               where K#1 = N with u at 2
               -> K#1.u on q
            2  q: K#1[c]
               deadlock
            """);
  }

  @Test
  void aSeriesGoesOnEarningInADeadlock() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.hornet"),
            """
            place p  init p: 2  transition t { in p  reward r = 10 }
            reward r = 1 + count(p)  label "=done" = deadlock
            """);
    assertThat(Cli.run("simulate", model, "--series", "--steps", 5, "--every", 2).out())
        .isEqualTo("step,r,r total,'=done\n0,3,0,0\n2,1,25,1\n4,1,27,1\n5,1,28,1\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate " + GAME + " --runs 50",
        "simulate " + GAME + " --runs 2 --const gamma=0.2,0.9 --time continuous",
        "simulate " + GAME + " --runs 7 --steps 30 --every 10 --const limit=80,90",
        "simulate examples/awkward-names.hornet --runs 3",
        "analyse examples/adaptive-orders.hornet --const gamma=0.1:0.1:0.4"
      })
  void shardsMergeToTheUnshardedResult(String line) {
    List<Object> merge = new ArrayList<>(List.of("merge"));
    for (int shard = 1; shard <= 5; shard++) {
      Path part = folder.resolve(shard + ".csv");
      assertThat(run(line, "--shard", shard + "/5", "--csv", part).exit()).isZero();
      merge.add(part);
    }
    String whole = run(line, "--csv", "-").out();
    assertThat(whole.lines()).hasSizeGreaterThan(2);
    assertThat(Cli.run(merge.toArray()).out()).isEqualTo(whole);
  }

  @Test
  void mergeRefusesPartsThatAreMissingRepeatedOrForeign() {
    Path first = folder.resolve("1.csv");
    Path foreign = folder.resolve("2.csv");
    run("simulate " + GAME + " --runs 10 --shard 1/2 --csv", first);
    run("simulate " + GAME + " --runs 10 --shard 2/2 --seed 9 --csv", foreign);

    assertThat(Cli.run("merge", first).err()).contains("part 2/2 is missing");
    assertThat(Cli.run("merge", first, first).err()).contains("exactly once");
    assertThat(Cli.run("merge", first, foreign).err()).contains("not of one simulation");
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyse --csv", "simulate --csv", "simulate --plot", "merge --csv"})
  void resultsNeverReplaceAnInputOrAModel(String line) throws IOException {
    Path input = Files.writeString(folder.resolve("input.txt"), "place p");
    Path imported = Files.writeString(folder.resolve("drawn.PNML"), "<pnml/>");

    assertThat(run(line, input, input).err()).contains("it is also an input");
    assertThat(run(line, imported, input).err()).contains("that is a model's name");
    assertThat(input).hasContent("place p");
    assertThat(imported).hasContent("<pnml/>");
  }

  @Test
  void plotsASeriesAndASweepWithTheirBands() {
    Path plot = folder.resolve("plot.svg");
    run("simulate " + GAME + " --runs 20 --steps 20 --plot", plot);
    assertThat(plot).content().contains(">step<", ">p_a0<", "95% confidence interval");
    run("simulate " + GAME + " --runs 20 --const gamma=0.1,0.5 --plot", plot);
    assertThat(plot).content().contains(">gamma<", ">payoff_by_40<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          --runs 0 # at least 1
          --runs 5 --confidence 95 # between 0 and 1
          --property P=?[F(fixed)] # as it has no horizon
          --property P=?[F<=1.5(fixed)] # counts steps
          --until 3 # --time continuous
          --series --steps 3 --time continuous # give --until
          --steps -1 # cannot be negative
          --runs 5 --plot p.svg # something to plot along
          --runs 2000000000 --csv pom.xml/a.csv # no writable folder
          --runs 2000000000 --const limit=160,1 # at limit = 1
          --shard 3/2 # no shard 3/2
          """)
  void misuseIsExplainedBeforeAnyWork(String options, String cause) {
    Cli run = run("simulate " + GAME + " " + options);
    assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  private static Cli run(String line, Object... more) {
    List<Object> words = new ArrayList<>(List.of((Object[]) line.split(" ", -1)));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }
}
