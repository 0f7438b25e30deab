package hornet.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.SourceText;
import hornet.load.text.TermWriter;
import hornet.load.text.TextReader;
import hornet.model.Model;
import hornet.model.QueryPrinter;
import hornet.testing.Models;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How queries and PRISM property files are read, and what is refused by name. */
class QueryLanguageTest {
  private static final String MODEL =
      """
      const T = 4  const F = 1  const S = 2
      place p
      label a = count(p) == 1  label b = count(p) == 2  label c = count(p) == 3
      label X = a  label W = b
      def U(n) = count(p) == n
      reward r = 1
      """;

  private static final String FILE =
      """
      // Constants, of which one is open and one is the model's.
      const double late; const int T; const int unused;
      const early = T / 2; const bool strict = true;
      label "full" = count(p)>=3 & strict; // é
      label "idle" = count(p)=unused;

      "soon": P=? [ F<=early "full" ];
      -1 * "soon"
      P>=0.5 [ "a"   U[early,late]
         "b" ] // two lines
      """;

  @TempDir Path folder;

  private static Model load(ModelOverrides overrides) {
    return ModelFiles.parse(Path.of("m.hornet"), MODEL, warning -> {})
        .model(overrides, warning -> {});
  }

  private static String printed(String query) {
    return QueryPrinter.query(
        Models.parse(MODEL + "property q = " + query).properties().get(0).query());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          P=? [F<=T -count(p) - 1 < 0]      # P=? [ F<=4 -count(p) - 1 < 0 ]
          P=? [F<=T (a)]                    # P=? [ F<=4 a ]
          P=? [F<=T U(1)]                   # P=? [ F<=4 "U"(1) ]
          P=? [F >= 1 U (b)]                # P=? [ "F" >= 1 U b ]
          P=? [X U W]                       # P=? [ X U W ]
          P=? [F S < 3]                     # P=? [ F S < 3 ]
          P=? [X X]                         # P=? [ X X ]
          P=? [F<=T*2+1 "a"]                # P=? [ F<=9 a ]
          P=? [a U<=max(T, 5) (b)]          # P=? [ a U<=5 b ]
          P=? [F=T a]                       # P=? [ F[4,4] a ]
          P=? [G>T a]                       # P=? [ G>4 a ]
          P=? [a W<T b]                     # P=? [ a W<4 b ]
          P=? [a R>=1 b]                    # P=? [ a R>=1 b ]
          S=? [!count(p)=1 & b | c]         # S=? [ not count(p) == 1 and b or c ]
          S=? [a => b => c]                 # S=? [ not a or (not b or c) ]
          S=? [a | b <=> c => a]            # S=? [ not (a or b) == c or a ]
          S=? [a = count(p) < 2]            # S=? [ a == count(p) < 2 ]
          S=? [a ? b : c]                   # S=? [ if a then b else c ]
          S>1/2 [a]                         # S>0.5 [ a ]
          0.5 > P=? [X a]                   # P<0.5 [ X a ]
          P>0 [a R R{"r"}>1 [S]]            # P>0 [ a R R{r}>1 [ S ] ]
          R{1}=? [C]                        # R{r}=? [ C ]
          P=? [F a {b}{max}]                # filter(max, P=? [ F a ], b)
          P<1 [F a {"init"}]                # filter(forall, P<1 [ F a ], "init")
          filter(+, count(p))               # filter(sum, count(p))
          1 - S=? [a] / S=? [b]             # 1 - S=? [ a ] / S=? [ b ]
          """)
  void readsAsPrismDoesAndAsItAlwaysDid(String query, String meaning) {
    assertThat(printed(query)).isEqualTo(meaning);
    assertThat(printed(meaning)).isEqualTo(meaning);
    assertThat(printed(TermWriter.term(TextReader.query(new SourceText("", query)))))
        .isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          P=? [F G a]                         # LTL is not supported
          P=? [G (a => F b)]                  # LTL is not supported
          P=? [(F a) & (G b)]                 # LTL is not supported
          P=? [G F (a)]                       # LTL is not supported
          P=? [a U b U c]                     # LTL is not supported
          P=? [F a  R=? [F b]                 # the queries are
          Pmax=? [F a]                        # 'Pmax' is for MDPs
          R{"r"}min=? [F a]                   # 'min' is for MDPs
          multi(P>=1 [F a], P>=1 [F b])       # multi-objective
          <<1>> P>=1 [F a]                    # strategy operators
          E [F a]                             # the CTL operator E
          P=? [a]                             # the queries are
          P=? [F[3,2] a]                      # ends before it begins
          P=? [F<0 a]                         # is empty
          P=? [X<=1 a]                        # takes no window
          P>=2 [F a]                          # from 0 to 1
          P>count(p) [F a]                    # a threshold cannot depend on the state
          P=? [F P=? [F a]]                   # needs a threshold
          S=? [a] > S=? [b]                   # only with a constant
          filter(max, 1 - S=? [a])            # only outermost
          filter(argmax, S=? [a])             # the filter 'argmax' is not supported
          filter(max, S>0 [a])                # expected a number
          S=? [min(S=? [a], 1) > 0]           # a query cannot stand in
          S=? [a] label l = S>0 [a]           # only in a property
          S=? [a] label l = count(p) = 1      # write ==
          """)
  void refusesByName(String query, String cause) {
    assertThatThrownBy(() -> printed(query))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void readsQueriesThatNestDeeply() {
    String query = "P>=0.5 [ a U<=4 ".repeat(60) + "b" + " ]".repeat(60);
    assertThat(printed(query)).isEqualTo(query);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-16, true", "x-UTF-16LE-BOM, true", "windows-1252, true"})
  void readsAPropertyFile(Charset encoding, boolean isFromWindows) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p.csl"), isFromWindows ? FILE.replace("\n", "\r\n") : FILE, encoding);
    ModelOverrides asked = ModelOverrides.NONE.withPropertyFile(file, warning -> {});
    assertThat(load(asked.withConstants(Map.of("late", Rational.of(7)))).properties())
        .map(property -> property.name() + " is " + QueryPrinter.query(property.query()))
        .containsExactly(
            "soon is P=? [ F<=2 full ]",
            "-1 * \"soon\" is -1 * P=? [ F<=2 full ]",
            "P>=0.5 [ \"a\" U[early,late] \"b\" ] is P>=0.5 [ a U[2,7] b ]");
    assertThat(load(asked.withQueries(List.of("soon"))).properties()).hasSize(1);
    assertThatThrownBy(() -> load(asked))
        .hasMessageContaining("p.csl:2:14")
        .hasMessageContaining("'late' has no value");
  }
}
