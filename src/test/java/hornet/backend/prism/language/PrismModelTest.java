package hornet.backend.prism.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.backend.prism.check.PrismCheck;
import hornet.backend.prism.check.PrismTool;
import hornet.backend.prism.explicit.PrismProperties;
import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolOutput;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.CheckContract;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.BackendException;
import hornet.base.OutputFile;
import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.engine.StateSpace;
import hornet.flat.Shapes;
import hornet.model.Model;
import hornet.projection.SystemNetProjection;
import hornet.template.Templates;
import hornet.testing.Models;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PrismModelTest {
  private static PrismModel export(Model model, TimeDomain time) {
    return new PrismModel(Shapes.flatten(model), time, new PrismProperties(model, time));
  }

  private static String text(Model model, TimeDomain time) {
    return export(model, time).file(Templates.builtIn()).text();
  }

  @ParameterizedTest
  @CsvSource({"odd-terms, CONTINUOUS", "solo-comes-and-goes, DISCRETE", "shared-picks, DISCRETE"})
  void realPrismHasTheSameChainLabelsAndRewards(String name, TimeDomain time) {
    StateSpace space = Models.explore(Shapes.model(name));
    CheckContext trial =
        new CheckContext(
            space, time, Templates.builtIn(), CheckContract.realRunner(PrismTool.PRISM));
    Verdict verdict = PrismCheck.LANGUAGE.verdict(trial);
    assertThat(verdict.status()).as("%s", verdict).isEqualTo(VerdictStatus.AGREES);
  }

  /** Unlike the explicit engine, it checks ranges and sums in the states that are not reached. */
  @Test
  void prismsSymbolicEngineBuildsTheChainWithoutComplaint() {
    OutputFile file =
        export(Models.example("twin-tokens"), TimeDomain.DISCRETE).file(Templates.builtIn());
    ToolJob job =
        new ToolJob(
            PrismTool.PRISM, List.of(file), List.of(List.of("prism", file.name())), List.of());
    ToolOutput output = CheckContract.realRunner(PrismTool.PRISM).run(job);
    assertThat(output.requireClean(Pattern.compile("Error|Warning")).printed())
        .containsPattern("States: +182 ")
        .containsPattern("Transitions: +490\\b");
  }

  @ParameterizedTest
  @MethodSource("hornet.flat.Shapes#names")
  void eachStateHasAValuationOfItsOwn(String name) {
    StateSpace space = Models.explore(Shapes.model(name));
    PrismModel prism = export(space.model(), TimeDomain.DISCRETE);
    assertThat(IntStream.range(0, space.size()).mapToObj(space::state).map(prism::valuation))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"kanban, cards=20", "fleet, robots=50"})
  void theFileFollowsTheNetAndNotTheStates(String name, String constant) {
    for (TimeDomain time : TimeDomain.values()) {
      assertThat(text(Models.example(name, constant), time)).hasSizeLessThan(10_000);
    }
  }

  @Test
  void aProjectionSaysSoInItsHeader() {
    assertThat(
            text(SystemNetProjection.of(Models.example("fleet")), TimeDomain.DISCRETE)
                .lines()
                .limit(3))
        .anyMatch(line -> line.contains("NOT those of the model"));
  }

  @Test
  void aFormThatWouldBeSlowPointsToTheExplicitOne() {
    Model wide = Models.parse("place p, q  init p: 150  transition t { in p  out q }");
    assertThat(export(wide, TimeDomain.DISCRETE).warnings()).isEmpty();
    Model many =
        Models.parse(
            """
            kind K  net N : K { t: a -> b }  place p : K  init p: 2*N[120*a]
            rates per token
            """);
    assertThat(export(many, TimeDomain.DISCRETE).warnings())
        .singleElement()
        .asString()
        .contains("--explicit");
  }

  @Test
  void aComparisonThatDoublesWouldGetWrongIsRefused() {
    Model model =
        Models.parse(
            """
            place p, q  init p: 3  transition t { in p  out q }
            label l = count(p) * 10^20 + count(q) == 10^20 + 2
            """);
    assertThatThrownBy(() -> export(model, TimeDomain.DISCRETE))
        .isInstanceOf(BackendException.class)
        .hasMessageContaining("--explicit");
  }

  @ParameterizedTest
  @CsvSource({
    "2147483647, 2147483647",
    "2147483648, 2147483648.0",
    "1/3, 1/3",
    "1e-7, 0.0000001",
    "-1/3000000007, -1/3000000007.0"
  })
  void numbersAreExactAndWholeLiteralsFit32Bits(String number, String expected) {
    assertThat(PrismExpression.number(Rational.parse(number))).hasToString(expected);
  }

  @Test
  void aLongChainIsBracketedAsATree() {
    String sum =
        PrismExpression.sum(Collections.nCopies(100_000, PrismExpression.name("x"))).text();
    assertThat(sum).startsWith("(((x + ").doesNotContain("x + ".repeat(33));
  }
}
