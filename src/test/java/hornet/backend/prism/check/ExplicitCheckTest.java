package hornet.backend.prism.check;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.backend.process.ToolRunner;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.CheckContract;
import hornet.backend.verification.Verdict;
import hornet.chain.TimeDomain;
import hornet.model.Model;
import hornet.template.Templates;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import hornet.testing.RandomQueries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExplicitCheckTest {
  /** The model has a bound, and starts in a distribution. */
  @ParameterizedTest
  @EnumSource
  void realPrismAgreesOnRandomQueriesOfEveryForm(TimeDomain time) {
    ToolRunner prism = CheckContract.realRunner(PrismTool.PRISM);
    Model model = RandomQueries.askedOf(RandomModels.extendedText(0), 0, RandomQueries.FORMS, time);
    Verdict verdict =
        PrismCheck.EXPLICIT.verdict(
            new CheckContext(Models.explore(model), time, Templates.builtIn(), prism));
    assertThat(verdict.toString()).startsWith("agrees").containsPattern("\\d\\d answers");
  }

  /** The chain is too large to be solved again exactly. */
  @Test
  void realPrismAnswersWhereRoundedProbabilitiesSumToMoreThanOne() {
    String model =
        """
        const n = 120
        place start, a, b, c, d, won, lost
        transition to_a { in start  out a: n  rate 7 }
        transition to_b { in start  out b: n  rate 6 }
        transition to_c { in start  out c: n  rate 7 }
        transition to_d { in start  out d: n  rate 4 }
        transition from_a { in a  out won }
        transition from_b { in b  out won }
        transition from_c { in c  out won }
        transition from_d { in d  out won }
        transition lose { in d: n  out lost  rate 1e-30 }
        init start
        property win = P=? [ F count(won) == n ]
        """;
    CheckContext trial =
        new CheckContext(
            Models.explore(Models.parse(model)),
            TimeDomain.DISCRETE,
            Templates.builtIn(),
            CheckContract.realRunner(PrismTool.PRISM));
    assertThat(PrismCheck.EXPLICIT.verdict(trial).toString())
        .startsWith("agrees")
        .contains("1 answer");
  }
}
