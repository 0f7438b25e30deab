package hornet.backend.prism.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import hornet.analysis.QueryAnswer;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.CheckContract;
import hornet.base.Diagnostic;
import hornet.chain.TimeDomain;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.template.Templates;
import hornet.testing.Models;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PrismAnalysisTest {
  /** Two wells with so little traffic between them that plain iteration sees none. */
  private static final String WELLS =
      """
      place a, b, c, d
      transition ab { in a  out b }
      transition ba { in b  out a }
      transition cd { in c  out d }
      transition dc { in d  out c }
      transition over { in b  out c  rate 3e-15 }
      transition back { in d  out a  rate 1e-15 }
      init a
      property left = S=? [ count(a) + count(b) == 1 ]
      """;

  private final List<Diagnostic> warnings = new ArrayList<>();

  @Test
  void realPrismGivesTheRightValueWhereItsIterationWouldNot() {
    QueryAnswer left = answer(WELLS, CheckContract.realRunner(PrismTool.PRISM)).get("left");
    assertThat(left.value().doubleValue()).isCloseTo(0.25, withinPercentage(1e-9));
    assertThat(warnings).isEmpty();
  }

  @Test
  void theValueIsPrismsAndTheEngineOnlyJudgesIt() {
    assertThat(left("0.2500000001")).isEqualTo(0.2500000001);
    assertThat(warnings).isEmpty();
    assertThat(left("0.25000001")).isEqualTo(0.25000001);
    assertThat(warnings).singleElement().asString().contains("but the engine proves 0.2");
    assertThatThrownBy(() -> left("0.2503"))
        .hasMessageContaining("PRISM's value for left is 0.2503, but the engine proves 0.2");
  }

  @Test
  void anAnswerHasItsCut() {
    String model =
        "place p  transition t { out p }  bound count(p) <= 1  property q = P=? [ F<=2 false ]";
    QueryAnswer q = answer(model, says("States: 3", "q", "0.0", "q_cut", "1.0")).get("q");
    assertThat(q.value().doubleValue()).isZero();
    assertThat(q.cut().doubleValue()).isOne();
  }

  private double left(String result) {
    return answer(WELLS, says("States: 99999", "left", result)).get("left").value().doubleValue();
  }

  private Map<String, QueryAnswer> answer(String model, ToolRunner prism) {
    ExplorationOptions exploration = ExplorationOptions.defaults().withWarnings(warnings::add);
    return new PrismAnalysis(
            new FastEngine(), exploration, TimeDomain.DISCRETE, Templates.builtIn(), prism)
        .answer(Models.parse(model))
        .answers();
  }

  /** A mock that prints a size, and a result after each name. */
  private static ToolRunner says(String size, String... results) {
    String printed = size + "\nModel checking: \"%s\":\nResult: %s".repeat(results.length / 2);
    return job ->
        new ToolOutput(PrismTool.PRISM, 0, printed.formatted((Object[]) results), Map.of());
  }
}
