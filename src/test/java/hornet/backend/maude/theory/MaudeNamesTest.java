package hornet.backend.maude.theory;

import static hornet.backend.maude.check.MaudeCheckTest.assertAgrees;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hornet.model.Model;
import hornet.template.Templates;
import hornet.testing.Models;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names from the model stay text. */
class MaudeNamesTest {
  private static final List<String> HOSTILE =
      List.of(
          "*** (",
          "--- x",
          ". endm",
          "a\\",
          "\\n",
          "$theory",
          "#end",
          "]]#",
          "_+_",
          "a`b",
          "(",
          "1",
          "1/2",
          "X:Net",
          "'q",
          "größe",
          "名前",
          "😀",
          "a b",
          "a_b",
          "a-b",
          "\t",
          "Warning: x",
          "[label x]",
          "$met(");

  private static final String MAUDES =
      "O U R W True False pi s sd nil eq op is to such that quo rem abs exp log float string trunc"
          + " gcd Infinity State Nat Bool Next How Rate Others deadlock modelCheck memo load search";

  /** The words of Hornet's own language, which a model cannot declare. */
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "true|false|deadlock|truncated|min|max|abs|floor|xor|loop|union|prefix|remove|set_rate"
              + "|add_rate|set_channel|rate|has|size|marks|count|sum");

  /** Every word of the library's code, and more of Maude's own. */
  private static Stream<String> words() {
    String library = Templates.builtIn().text("maude/library.vm", Map.of());
    String code = library.replaceAll("\\*\\*\\*.*|\\$[\\w-]+", "") + " " + MAUDES;
    return Stream.concat(
            Pattern.compile("[A-Za-z][A-Za-z0-9-]*")
                .matcher(code)
                .results()
                .map(MatchResult::group),
            HOSTILE.stream())
        .filter(word -> !BUILT_IN.matcher(word).matches())
        .distinct();
  }

  private static String forEachWord(String declaration) {
    return words().map(word -> declaration.replace("@", '"' + word + '"')).collect(joining("\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const @ = 2   reward @ = @ - 1 + @ * @",
        "def @(n) = n + 5   reward @ = @(1)",
        "def @(n, k) = n - k + 5   reward @ = @(1, 2)",
        "def @(x: K_) = size(x) + 5   reward @ = @(N_)",
        "def @ = count(p_) + 5   reward @ = @",
        "net @ : K_ = N_   transition @ { in p_: @  out p_: @  guard @ == @ }",
        "place @   init @",
        "label @ = count(p_) == 1",
        "kind @",
        "transition @ { for @ in 1..1  rate @ }"
      })
  void anyWordMayNameADeclaration(String declaration) {
    String base = "kind K_  net N_ : K_ { t: a -> b }  place p_ : K_  init p_: N_[a]\n";
    assertAgrees(Models.parse(base + forEachWord(declaration)));
  }

  @Test
  void anyTextMayNameWhatIsInsideANet() {
    String transitions =
        Stream.concat(HOSTILE.stream(), Stream.of("\0\1\177", "\u2028"))
            .map(word -> "@: a -> @ on @".replace("@", '"' + word + '"'))
            .collect(joining("\n"));
    assertAgrees(
        Models.parse(
            """
            kind K  net N : K { %s }  place p : K  init p: N[a]
            transition t { in p: x  out p: x  sync x."a\\" }
            """
                .formatted(transitions)));
  }

  @Test
  void namesAreKeptWhereMaudeAllowsIt() {
    Model model =
        Models.parse(
            """
            const "a b" = 1   const a_b = 2   def gcd(n) = n
            kind S   net R : S { }   place "gcd ", "init", input : S
            transition a_b { in input: s  out input: s }
            """);
    MaudeTheory theory = MaudeTheory.of(model, Templates.builtIn());
    MaudeNames names = theory.names();
    assertThat(model.definitions().stream().map(d -> d.name() + "=" + names.of(d)))
        .containsExactlyInAnyOrder("a_b=a-b", "a b=a-b-3", "gcd=gcd-2", "R=R");
    assertThat(model.places().stream().map(names::of)).contains("init-2", "input");
    assertThat(theory.file().text()).contains("op S : -> Kind", "var S' : Nested", "a-b-2[S'']");
  }
}
