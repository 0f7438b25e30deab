package hornet.model;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.BadInputException;
import hornet.testing.Models;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermPrinterTest {
  private static final String SCOPE =
      """
      kind K  place p, q : K  place b
      net N : K { t: u -> v on c }
      const two = 2
      label goal = true
      reward gain = 1
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "((m - n) - (m - n))                   # m - n - (m - n)",
        "(m ^ n) ^ (m ^ n)                     # (m^n)^m^n",
        "-(m ^ n) + (-m) ^ (-n)                # -m^n + (-m)^-n",
        "(m ^ (-n)) * m                        # m^-n * m",
        "(1 / 3) * (m / (n * 0.50))            # 1/3 * (m / (n * 0.5))",
        "!(m < n | (true & false))             # not (m < n or true and false)",
        "(true == (not false)) == true         # (true == not false) == true",
        "m + (if (m < n) then (m) else (n))    # m + if m < n then m else n",
        "(m + (if m < n then m else n)) + 1    # (m + if m < n then m else n) + 1",
        "size((x || N) >> (x >> N) || (x >> N))# size((x || N) >> (x >> N) || x >> N)",
        "rate(remove(x, \"a b\"), \"t\")       # rate(remove(x, \"a b\"), t)",
        "count(y in K: marks(y, u) > size(y))  # count(y in K: marks(y, u) > size(y))",
        "sum(y in p: 1) + count(b)             # sum(y in p: 1) + count(b)"
      })
  void writesOnlyTheParenthesesThatAreNeeded(String written, String printed) {
    assertThat(TermPrinter.term(parse(written))).isEqualTo(printed);
  }

  @Test
  void randomTermsReadBackAndHaveNoSpareParentheses() {
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      Expr term = parse(i % 2 == 0 ? number(random, 4) : condition(random, 4));
      String printed = TermPrinter.term(term);

      assertThat(shape(parse(printed))).as(printed).isEqualTo(shape(term));
      Deque<Integer> open = new ArrayDeque<>();
      for (int at = 0; at < printed.length(); at++) {
        if (printed.charAt(at) == '(') {
          open.push(at);
        } else if (printed.charAt(at) == ')') {
          String bare = new StringBuilder(printed).deleteCharAt(at).deleteCharAt(open.pop()) + "";
          assertThat(shapeOrError(bare)).as(printed).isNotEqualTo(shape(term));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P=? [ F goal ]",
        "P=? [ not goal U<=(1/3) deadlock ]",
        "P=? [ G<=0.5 count(p) == 1 ]",
        "S=? [ truncated ]",
        "R{gain}=? [ I=3 ]",
        "R{gain}=? [ C<=3 ]",
        "R{gain}=? [ F goal ]",
        "R{gain}=? [ S ]"
      })
  void writesEachFormOfQuery(String query) {
    Model model = Models.parse(SCOPE + "property asked = " + query);

    assertThat(QueryPrinter.query(model.properties().get(0).query())).isEqualTo(query);
  }

  @Test
  void writesTheClausesOfATransition() {
    SystemTransition transition =
        Models.parse(
                SCOPE
                    + """
                    transition go {
                      for n in 1..two + 1  for z in {N, loop(x)}
                      in p: x + (two + 1) * (N || N)  out b: two  sync x.c + 2 * (x || z).c
                    }
                    """)
            .transitions()
            .get(0);

    assertThat(transition.binders().stream().flatMap(binder -> TermPrinter.binder(binder).stream()))
        .containsExactly("for n in 1..two + 1", "for z in {N, loop(x)}");
    assertThat(TermPrinter.arc(transition.inputs())).isEqualTo("x + (two + 1)*(N || N)");
    assertThat(TermPrinter.arc(transition.outputs())).isEqualTo("two");
    assertThat(TermPrinter.syncs(transition.syncs())).isEqualTo("x.c + 2*(x || z).c");
  }

  @Test
  void writesADrawnNetWithItsParameters() {
    String body = "{ t: n*a -> 0 rate n + 1 on c; places z; source a }";
    Model model = Models.parse("kind K net M(n) : K " + body);

    assertThat(TermPrinter.definition(model.definitions().get(0))).isEqualTo("M(n) = " + body);
  }

  private static Expr parse(String term) {
    return Models.parse(SCOPE + "def f(m, n, x: K) = " + term)
        .definitions(Definition.Role.DEF)
        .get(0)
        .body();
  }

  private static String shapeOrError(String term) {
    try {
      return shape(parse(term));
    } catch (BadInputException e) {
      return "error";
    }
  }

  private static String shape(Expr term) {
    return term instanceof Expr.Apply apply
        ? apply.operator().name() + apply.operands().stream().map(TermPrinterTest::shape).toList()
        : TermPrinter.term(term);
  }

  private static String number(Random random, int depth) {
    int form = depth == 0 ? 0 : random.nextInt(8);
    return switch (form) {
      case 0 -> random.nextBoolean() ? "m" : "n";
      case 1 -> "(-" + number(random, depth - 1) + ")";
      case 2 -> "(if %s then m else %s)".formatted(condition(random, 1), number(random, depth - 1));
      default ->
          "(%s %s %s)"
              .formatted(
                  number(random, depth - 1), "+-*/^".charAt(form - 3), number(random, depth - 1));
    };
  }

  private static String condition(Random random, int depth) {
    int form = depth == 0 ? 0 : random.nextInt(5);
    return switch (form) {
      case 0 -> "(" + number(random, depth / 2) + " < n)";
      case 1 -> "(not " + condition(random, depth - 1) + ")";
      default ->
          "(%s %s %s)"
              .formatted(
                  condition(random, depth - 1),
                  List.of("and", "or", "==").get(form - 2),
                  condition(random, depth - 1));
    };
  }
}
