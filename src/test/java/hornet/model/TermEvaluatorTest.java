package hornet.model;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermEvaluatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          1 + 2 * 3 # 7
          10 - 3 - 2 # 5
          12 / 3 / 2 # 2
          -2 ^ 2 # -4
          2 ^ 3 ^ 2 # 512
          2 ^ -1 * 3 # 1.5
          0 ^ 0 # 1
          (-1) ^ (10 ^ 30 + 1) # -1
          0.1 + 0.2 == 0.3 # true
          floor(-1/2) + abs(-3) # 2
          max(1, 5, 3) - min(2, 4) # 3
          not 1 > 2 and false # false
          true or false and false # true
          !false & false | true # true
          not (true) or true # true
          if true then 1 else 2 + 3 # 1
          1 + if false then 1 else 2 # 3
          if 1 < 2 then 4 else 1/0 # 4
          false and 1/0 > 1 # false
          true or 1/0 > 1 # true
          rate(N, t) + rate(remove(N, t), t) + size(N) # 7
          has(loop(N), restart) and N >> N || N == N || (N >> N) # true
          """)
  void evaluates(String term, String value) {
    Model model =
        Models.parse("kind K net N : K { t: a -> b rate 2  t: a -> b rate 3 } def v = " + term);
    Expr body = model.definitions(Definition.Role.DEF).get(0).body();
    assertThat(new NetLegend(model).value(new TermEvaluator().value(body, VariableBinding.EMPTY)))
        .isEqualTo(value);
  }
}
