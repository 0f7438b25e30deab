package hornet.backend.maude.theory;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hornet.backend.maude.check.MaudeTool;
import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolOutput;
import hornet.backend.verification.CheckContract;
import hornet.base.OutputFile;
import hornet.model.Model;
import hornet.template.Templates;
import hornet.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The theory as its user meets it, at Maude's prompt. */
class MaudeTheoryTest {
  private static OutputFile theory(Model model) {
    return MaudeTheory.of(model, Templates.builtIn()).file();
  }

  /** What Maude answers, on one line. It must not warn or advise. */
  private static String ask(OutputFile theory, List<String> commands) {
    OutputFile script = new OutputFile("commands", out -> out.write(String.join("\n", commands)));
    List<String> command = List.of("maude", "-no-banner", "-no-wrap", theory.name(), "commands");
    ToolOutput output =
        CheckContract.realRunner(MaudeTool.MAUDE)
            .run(
                new ToolJob(MaudeTool.MAUDE, List.of(theory, script), List.of(command), List.of()));
    return output
        .requireClean(Pattern.compile("^(Warning|Advisory)"))
        .printed()
        .replaceAll("\\s+", " ");
  }

  private static String ask(Model model, String... commands) {
    return ask(theory(model), List.of(commands));
  }

  private static List<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel-merge", "product-rule", "awkward-names"})
  void everyCommandInTheHeaderWorks(String example) {
    OutputFile theory = theory(Models.example(example));
    List<String> commands = found("(?m)^\\*\\*\\*   (\\w.* \\.)$", theory.text());
    assertThat(commands).hasSizeGreaterThan(6);
    assertThat(ask(theory, commands))
        .contains("Solution 1", "result Row:", "result Firing")
        .containsPattern("result (Bool|ModelCheckResult):")
        .doesNotContain("result [", "Error: ");
  }

  @Test
  void theManualShowsRealTextAndCommandsThatWork() throws IOException {
    String manual = Files.readString(Path.of("docs", "maude.md"));
    OutputFile theory = theory(Models.example("battle-of-sexes", "limit=73"));
    assertThat(theory.text()).contains(found("(?s)```maude\n(.*?)```", manual).get(0).indent(2));

    List<String> commands =
        found("(?m)^\\| `((?:search|reduce) .*? \\.)`", manual.replace("\\|", "|"));
    assertThat(commands).hasSizeGreaterThan(8);
    assertThat(ask(theory, commands)).doesNotContain("result [", "Error: ");
  }

  @Test
  void searchFindsThePublishedStatesAndTheTruncatedOne() {
    assertThat(ask(Models.example("battle-of-sexes-capped"), "search init =>* S:State ."))
        .contains("Solution 76 ", "No more solutions. states: 76 ");
    Model queue = Models.example("growing-queue");
    assertThat(ask(queue, "search init =>* S:State ."))
        .contains("S:State --> truncated", "solutions. states: " + Models.explore(queue).size());
  }

  @Test
  void successorsHaveThePapersProbabilities() {
    assertThat(ask(Models.example("product-rule"), "reduce successors(init) ."))
        .containsPattern("did-a [^{]*\"did_r\" >} \\|-> 1/6")
        .contains("|-> 7/30", "|-> 1/4", "|-> 7/20");
  }

  @Test
  void labelsArePropositions() {
    Model merge = Models.example("parallel-merge");
    assertThat(ask(merge, "reduce modelCheck(init, <> finished) .")).contains("result Bool: true");
    assertThat(ask(merge, "reduce modelCheck(init, [] ~ merged-midway) ."))
        .contains("counterexample(")
        .containsPattern(", ?'t}");
  }

  @Test
  void aModelWithInfinitelyManyNetsRuns() {
    Model doubling =
        Models.parse(
            """
            kind K  net N : K { t: a -> b }  place p : K  init p: N
            transition double { in p: x  out p: x || x }
            label large = count(x in p: size(x) > 12) == 1
            """);
    assertThat(ask(doubling, "search [1] init =>* S:State such that S:State |= large ."))
        .contains("Solution 1 (state 6)");
  }

  @Test
  void aTermWithoutAValueLeadsToAnError() {
    List<String> clauses =
        List.of(
            "out p: x  guard 1 / zero(x) > 0",
            "out p: x  guard 1 / zero(x) == 1",
            "out p: x  guard not (1 / zero(x) != 1) and false",
            "out p: x  guard x || x == x",
            "out p: x  guard 0 * (1 / zero(x)) > 0",
            "out p: x  guard ignores(1 / zero(x))",
            "out p: x  guard (if 1 / zero(x) > 0 then false else false)",
            "out p: x  for n in 1..(1 / 2 + zero(x))",
            "out p: x  for z in {x, loop(x)}",
            "out p: x  for z in {x}  sync (z >> z).go",
            "out p: x  rate 2 ^ (zero(x) + 1 / 2)",
            "out p: x  rate zero(x) ^ (-1)",
            "out p: x  rate zero(x) - 1",
            "out p: x  sync 2*x.minus",
            "out p: x  sync x.off  rate 1 / zero(x)",
            "out p: xor(Ends, 1, set_rate(Ends, t, zero(x)), 1)",
            "out p: Weighted(zero(x) - 1)",
            "out q: x");
    String transitions =
        IntStream.range(0, clauses.size())
            .mapToObj(i -> "transition t" + i + " { in p: x  " + clauses.get(i) + " }\n")
            .collect(joining());
    Model model =
        Models.parse(
            """
            kind K { places a }
            net N : K { self: a -> a   n: a -> a rate -1 on minus   z: a -> a rate 0 on off
                        g: a -> a on go }
            net Ends : K { t: i -> o }
            net Weighted(n) : K { t: n*a -> a }
            def zero(x: K) = rate(x, z)   def ignores(n) = false
            place p, q : K   init p: N[2*a]
            bound x in q: 1 / zero(x) > 0
            transition reverse { in p: x  out p: set_rate(x, self, -1) }
            """
                + transitions);
    String answer = ask(model, "search [, 2] init =>* E:Error .");
    assertThat(answer).contains("Solution 1", "is negative, in firing autonomous: ");
    for (int i = 0; i < clauses.size(); i++) {
      assertThat(answer.contains("in firing t" + i + ": ")).as(clauses.get(i)).isTrue();
    }
  }

  @Test
  void aRowOrALabelWithoutAValueIsNoAnswer() {
    Model model =
        Models.parse(
            """
            place p  init p
            def inverse(n) = 1 / n
            transition t { for n in 0..1  rate inverse(n) }
            label odd = inverse(count(p) - 1) > 0
            """);
    assertThat(ask(model, "reduce successors(init) .")).contains("result [Row]:", "1 / 0");
    assertThat(ask(model, "reduce modelCheck(init, [] ~ odd) ."))
        .contains("Error: the label odd has no value: 1 / 0 > 0");
  }
}
