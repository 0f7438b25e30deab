package hornet.lsp.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameIndexTest {
  private static String renamed(NameIndex index, Symbol symbol, String name) {
    StringBuilder text = new StringBuilder(index.text());
    List<Renaming.Replacement> replacements = new Renaming(index, symbol).to(name);
    for (int i = replacements.size() - 1; i >= 0; i--) {
      TextSpan span = replacements.get(i).span();
      text.replace(span.start(), span.end(), replacements.get(i).text());
    }
    return text.toString();
  }

  /** Each text has one name in many roles. The occurrences of one symbol are written {@code @}. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "const @ = 1  place n  kind K  net N : K { n: @ * n -> n[@]  rate @  on n }  init n: @",
        "const n = 1  place @  transition n { in @: n  guard count(@) > n }  bound count(@) <= n",
        "const n = 1  def f(@) = @ + sum(n in 1..@: n)  def g = n",
        "def @(a) = a  const n = @(1) + n",
        "kind K  kind L  net A : K { t: @ -> b }  net B : L { t: n -> b }  place p : K  place q : L"
            + "  init p: A[2 * @]  label l = count(x in p: marks(x, @) > 0) > sum(x in L: marks(x, n))",
        "kind K  net A : K { @: n -> b on n }  net B : K = remove(loop(A), @)  const c = rate(B, @)",
        "kind K  net A : K { n: a -> b on @[1] }  place p : K  transition t { in p: x  sync x.@[1] }",
        "kind K  place p : K  transition t { out p: @  in p: 2 * @ }  transition u { in p: n }",
        "kind K  place p : K  transition t { take @ in p  out p: @[@ - n[1]]  guard marks(@, n) > 0 }",
        "for @ in 1..2 { place n[@]  transition t[@] { for n in 1..@ { in n[n] } } }",
        "reward @ = 1  label n = true  transition t { reward @ = 2 }  property p = R{@}=? [ F n ]",
        "const @ = 2  kind K  net A : K = prefix(B, @)  property p = P=? [ F<=@ true ]",
        "const a =\nconst @ = (1 +\nplace n\ntransition t { in n  rate @ * \nlabel l = @ > ) 0"
      })
  void aNameIsResolvedByItsRoleAndScope(String marked) {
    NameIndex index = new NameIndex(marked.replace('@', 'n'));
    Symbol symbol = index.at(marked.indexOf('@')).orElseThrow().symbol();
    assertThat(renamed(index, symbol, "z")).isEqualTo(marked.replace('@', 'z'));
  }

  @Test
  void aFamilyIsRenamedInEverySpellingAndQuotedIfNeeded() {
    NameIndex index = new NameIndex("place w[1]  init \"w[1]\"  init \"w\"[1]");
    assertThat(renamed(index, index.at(6).orElseThrow().symbol(), "a b"))
        .isEqualTo("place \"a b\"[1]  init \"a b[1]\"  init \"a b\"[1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          const @ = 1  const z = 2 # z # would clash
          const @ = 1  def f(z) = z + @ # z # would clash
          kind K  place p : K  transition t { in p: @ } # Big # would clash
          def @(a) = a  const c = min(1, 2) # min # would clash
          const c = @ # z # does not declare it
          const @ = 1 # a"b # cannot be empty, or hold quotes
          kind K  net A : K { t: @ -> b }  label l = sum(x in K: marks(x, @')) > 0 # z # may stand for it too
          kind K  net A : K { t: @ -> b }  label l = sum(x in K: marks(x, "2.@")) > 0 # z # may stand for it too
          kind K  net A : K { @: a -> b } # fork # operators also make
          kind K  net A : K { t: @ -> b }  net B : K from "b.pnml" # z # comes from another file
          const @ = 1  place p ) @ ( # z # beside a syntax error
          """)
  void aRenameThatCouldChangeTheModelIsRefused(String marked, String name, String reason) {
    NameIndex index = new NameIndex(marked.replace('@', 'n'));
    Symbol symbol = index.at(marked.indexOf('@')).orElseThrow().symbol();
    assertThatThrownBy(() -> renamed(index, symbol, name))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  /** The index and the checker resolve names apart from each other; this holds them together. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void renamingEverySymbolKeepsTheChain(int seed) {
    NameIndex index = new NameIndex(RandomModels.extendedText(seed));
    StringBuilder text = new StringBuilder(index.text());
    List<Symbol> declared =
        index.occurrences().stream()
            .filter(Occurrence::isDeclaration)
            .map(Occurrence::symbol)
            .distinct()
            .toList();
    for (int i = index.occurrences().size() - 1; i >= 0; i--) {
      Occurrence name = index.occurrences().get(i);
      if (declared.contains(name.symbol())) {
        text.replace(name.span().start(), name.span().end(), "n" + declared.indexOf(name.symbol()));
      }
    }
    assertThat(Models.explore(Models.parse(text.toString())).census())
        .isEqualTo(Models.explore(RandomModels.extended(seed)).census());
  }

  @Test
  void aGapInOneLineCostsFewOtherDeclarations() throws IOException {
    String text =
        Files.readString(Path.of("examples/production-lines.hornet")).replaceAll("//.*", "");
    int declarations = new NameIndex(text).outline().size();
    Random random = new Random(18);
    for (int i = 0; i < 60; i++) {
      int from = random.nextInt(text.length() - 1);
      int to = Math.min(text.indexOf('\n', from), from + 1 + random.nextInt(30));
      String damaged = text.substring(0, from) + text.substring(to);
      assertThat(new NameIndex(damaged).outline())
          .as(damaged)
          .hasSizeGreaterThanOrEqualTo(declarations - 1);
    }
  }
}
