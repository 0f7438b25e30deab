package hornet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyseCommandTest {
  @TempDir private Path folder;
  private Path race;

  @BeforeEach
  void writeModel() throws IOException {
    race =
        Files.writeString(
            folder.resolve("race.hornet"),
            """
            const a = 1  const n = 1
            place start, won, lost
            transition win  { in start  out won  rate a }
            transition lose { in start  out lost  rate 3 }
            init start: n
            reward debt = -1
            property "=wins" = P=? [ F count(won) == n ]
            property cost    = R{debt}=? [ F count(start) == 0 ]
            """);
  }

  private Cli analyse(Object... options) {
    return Cli.run(Stream.concat(Stream.of("analyse", race), Stream.of(options)).toArray());
  }

  @Test
  void sweepsAPropertyFilesHorizonAsIfEachPointWereAlone() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("race.csl"),
            "const double T;\n\"soon\": P=? [ F<=T count(won)=1 ]\n\"likely\": P>0.2 [ F<=T count(won)=1 ]");
    Function<String, List<String>> rows =
        times ->
            analyse(
                    "--time",
                    "continuous",
                    "--properties",
                    file,
                    "--const",
                    "a=1,2",
                    "--const",
                    "T=" + times)
                .out()
                .lines()
                .toList();
    assertThat(rows.apply("0.25,1,2"))
        .containsAll(rows.apply("2,3").subList(0, 3))
        .contains("1,0.25,likely,false,0", "2,0.25,likely,true,0");
    assertThat(analyse("--properties", file, "--csv", file, "--const", "T=1").exit()).isEqualTo(2);
  }

  @Test
  void saysThatACutLeavesAnAnswerOpen() throws IOException {
    Path buffer =
        Files.writeString(
            folder.resolve("buffer.hornet"),
            """
            const size = 4  place queue  transition arrive { out queue }  transition serve { in queue }
            bound count(queue) <= size
            property busy = S=? [ count(queue) > 0 ]  property often = S>0.5 [ count(queue) > 0 ]
            """);
    Cli once = Cli.run("analyse", buffer, "--json");
    assertThat(once.json().at("/results/busy/open").asBoolean()).isTrue();
    assertThat(once.json().at("/results/often/value").asText()).isEqualTo("undecided");
    Path page = folder.resolve("buffer.html");
    Cli.run("report", buffer, "-o", page);
    Cli swept = Cli.run("analyse", buffer, "--const", "size=2:4");
    Cli played = Cli.run("simulate", buffer, "--runs", 50, "--property", "P=? [G<=99 true]");
    assertThat(List.of(once.err(), swept.err(), played.err(), Files.readString(page)))
        .allSatisfy(text -> assertThat(text).containsOnlyOnce("write a guard"));
  }

  @Test
  void printsATable() {
    assertThat(analyse("--exact", "--const", "a=4").out())
        .isEqualTo(
            """
            property  value         cut  exact
            =wins     0.5714285714  0    4/7
            cost      -1            0    -1

            3 states; relative error at most 1e-9
            """);
  }

  @Test
  void writesJsonForEachQuery() {
    String never = "R{debt}=? [F false]";
    JsonNode json =
        analyse("--json", "--exact", "--reduce", "--property", "cost", "--property", never).json();
    assertThat(json.at("/results/cost")).hasToString("{\"value\":-1,\"cut\":0,\"exact\":\"-1\"}");
    assertThat(json.get("results").get(never)).hasToString("{\"value\":\"Infinity\",\"cut\":0}");
    assertThat(json.get("blocks").asInt()).isEqualTo(2);
  }

  @Test
  void aSweepSaysAtWhichPointItWarns() {
    Cli run = Cli.run("analyse", "examples/production-line.hornet", "--const", "react=2,0");
    assertThat(run.err()).containsSubsequence("never fires", "at react = 0");
  }

  @Test
  void showsWitnesses() {
    assertThat(analyse("--witness").out())
        .endsWith(
            """
            most probable path for =wins: 1 step, probability 0.25
              start: 1
                -> win
              won: 1

            most probable path to a deadlock: 1 step, probability 0.75
              start: 1
                -> lose
              lost: 1
            """);
    assertThat(analyse("--witness", "--json").json().at("/deadlock/steps/0/event").asText())
        .isEqualTo("lose");
  }

  @Test
  void saysWhenThereIsNoFraction() {
    Cli run =
        analyse("--exact", "--json", "--time", "continuous", "--property", "P=? [F<=1 deadlock]");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).doesNotContain("exact");
    assertThat(run.err()).contains("no fraction");
  }

  @Test
  void sweepsToTidyCsvAndToJson() {
    assertThat(analyse("--const", "a=1,3", "--exact", "--time", "continuous").out())
        .isEqualTo(
            """
            a,name,value,cut,exact
            1,'=wins,0.25,0,1/4
            1,cost,-0.25,0,-1/4
            3,'=wins,0.5,0,1/2
            3,cost,-0.16666666666666666,0,-1/6
            """);
    JsonNode second = analyse("--const", "a=1,3", "--json").json().at("/points/1");
    assertThat(second.at("/const/a").asDouble()).isEqualTo(3);
    assertThat(second.at("/results/=wins/value").asDouble()).isEqualTo(0.5);
  }

  @Test
  void shardsMergeToTheWhole() {
    String sweep = "a=0.5:0.5:1,n=1:2";
    Stream.Builder<Object> merge = Stream.builder().add("merge");
    for (int shard = 1; shard <= 5; shard++) {
      Path part = folder.resolve(shard + ".csv");
      assertThat(analyse("--const", sweep, "--shard", shard + "/5", "--csv", part).exit()).isZero();
      merge.add(part);
    }
    assertThat(Cli.run(merge.build().toArray()).out())
        .hasLineCount(9)
        .isEqualTo(analyse("--const", sweep).out());
  }

  private Path part(String sweep, String shard) {
    Path part = folder.resolve(sweep.replace(':', '-') + "-" + shard.replace('/', '-') + ".csv");
    assertThat(analyse("--const", sweep, "--shard", shard, "--csv", part).exit()).isZero();
    return part;
  }

  @Test
  void mergeSortsThePartsAndNamesOneThatIsMissingRepeatedForeignOrCutShort() throws IOException {
    Path first = part("a=1:6", "1/3");
    Path second = part("a=1:6", "2/3");
    Path third = part("a=1:6", "3/3");
    assertThat(Cli.run("merge", third, first, second))
        .isEqualTo(new Cli(0, analyse("--const", "a=1:6").out(), ""));

    Cli gap = Cli.run("merge", first, third);
    assertThat(gap.exit()).isEqualTo(2);
    assertThat(gap.err()).contains("part 2/3 is missing");
    assertThat(Cli.run("merge", first, first, third).err()).contains("1/3 is given twice");
    assertThat(Cli.run("merge", first, part("a=2:7", "2/3"), third).err())
        .contains("not of the same sweep");
    Files.write(second, Files.readAllLines(second).subList(0, 4));
    assertThat(Cli.run("merge", first, second, third).err())
        .contains("part 2/3 lacks some of its rows");
  }

  @Test
  void partsWithoutAStampStillMerge() throws IOException {
    Path first = Files.writeString(folder.resolve("1.csv"), "r,name,value,cut\n1,p,0.5,0\n");
    Path second = Files.writeString(folder.resolve("2.csv"), "r,name,value,cut\n3,p,0.75,0\n");
    Cli run = Cli.run("merge", first, second);
    assertThat(run.out()).isEqualTo("r,name,value,cut\n1,p,0.5,0\n3,p,0.75,0\n");
    assertThat(run.err()).contains("a missing one would go unseen");
  }

  @Test
  void plotsASweep() {
    Path plot = folder.resolve("sweep.svg");
    assertThat(analyse("--const", "a=1:3,n=1,2", "--plot", plot).exit()).isZero();
    assertThat(plot).content().contains("<svg", "=wins", "n = 2");
  }

  @Test
  void keepsTheOtherPointsWhenOneMeetsALimit() {
    Cli run = analyse("--const", "n=50,1", "--property", "cost", "--max-states", "20");
    assertThat(run.exit()).isEqualTo(ExitCode.LIMIT);
    assertThat(run.out()).isEqualTo("n,name,value,cut\n50,cost,,\n1,cost,-1,0\n");
    assertThat(run.err()).contains("at n = 50, no answer to 'cost'");
  }

  @Test
  void aCountMayHaveAnExponent() {
    assertThat(analyse("--max-states", "3e0").exit()).isZero();
    assertThat(analyse("--max-states", "0.2e1").exit()).isEqualTo(ExitCode.LIMIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --projection;                 not its probabilities
          --precision 0;                between 1e-15 and 0.1
          --property P=?[F;             --property
          --property P=?[(true)];       the queries are P=? [X c]
          --max-states 2.5;             no whole number
          --max-states 1e19;            too large
          --csv x.svg --plot x.svg --const a=1,2; a file each
          --const b=1:3;                'b'
          --const n=1,0.5;              at n = 0.5
          --plot x.svg;                 needs a sweep
          --json --shard 1/2;           leave out --json
          --witness --const a=1,2;      use --json
          --backend prism --exact;      our own solvers
          """)
  void refusesBeforeAnyWork(String options, String reason) {
    Cli run = analyse((Object[]) options.split(" "));
    assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(reason);
  }
}
