package hornet.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class NamesTest {
  @Example
  void identifiersResembleTheirNames() {
    List<String> names = List.of("a b", "a_b", "größe", "1st", "min", "", "γ", "(p|q)");
    assertThat(new IdentifierScope('_', Set.of("min")).freshForAll(names).values())
        .containsExactly("a_b_2", "a_b", "grosse", "n1st", "min_2", "n", "u3b3", "p_q");
    assertThat(new IdentifierScope('-', Set.of()).fresh("--- play_aa")).isEqualTo("play-aa");
  }

  @Property(seed = "1", tries = 200)
  void identifiersAreLegalAndDistinct(
      @ForAll List<@Chars({'a', '_', '2', ' ', 'ä', '\''}) @StringLength(max = 3) String> names) {
    IdentifierScope identifiers = new IdentifierScope('_', Set.of("a"));
    assertThat(names.stream().map(identifiers::fresh))
        .doesNotHaveDuplicates()
        .doesNotContain("a")
        .allMatch(identifier -> identifier.matches("[A-Za-z][A-Za-z0-9_]*"));
  }

  @Example
  void aCommentCannotBeLeft() {
    assertThat(SafeComments.line("ö\nendm\u2028f(x)")).isEqualTo("ö<U+000A>endm<U+2028>f(x)");
    assertThat(SafeComments.line(" (open")).isEqualTo(" <U+0028>open");
    assertThat(SafeComments.ascii("ö😀")).isEqualTo("<U+00F6><U+1F600>");
  }
}
