package hornet.load.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.base.SourceText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedSymbolsTest {
  private static String rewritten(String text) {
    return TextWriter.write(TextReader.declarations(new SourceText("m", text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          net N : K = a ‖ b ≫ c ∥ d              ; net N : K = a || b >> c || d
          net N : K { t: 2·a → b′ u: b’ –> a }   ; net N : K { t: 2*a -> b' u: b' -> a }
          def d = ¬a ∧ b ≤ −1 ∨ c ≥ 2×3 ∧ a ≠ b  ; def d = not a and b <= -1 or c >= 2*3 and a != b
          transition t { for n ∈ 1…3 }           ; transition t { for n in 1..3 }
          place “a b”, „c d“, “e f"              ; place "a b", "c d", "e f"
          place\u00A0"a\u00A0b"\u200B, gro\u0308ße ; place "a b", größe
          """)
  void readsWhatAPaperPrints(String pasted, String typed) {
    assertThat(rewritten(pasted)).isEqualTo(rewritten(typed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          net N : K = a ⊕ b ; xor(x, A, y, B)
          const c = x²      ; write a power with ^
          place ‘a b’       ; put a name in double quotes
          place “a b        ; this quote is not closed
          place a /* b /* c ; this comment is never closed
          """)
  void hintsAtTheRest(String pasted, String hint) {
    assertThatThrownBy(() -> rewritten(pasted))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(hint);
  }
}
