package hornet.load.syntax;

import hornet.base.SourcePosition;
import hornet.model.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One of PRISM's operators P, S and R as it was written. A query is a term that may hold these, and
 * calls of {@code filter}.
 *
 * @param reward the name or number in <code>R{...}</code>
 * @param threshold none for {@code =?}
 * @param window also the k of {@code I=k} and {@code C<=k}
 */
public record QuerySyntax(
    Form form,
    Optional<TermSyntax> reward,
    Optional<Limit> threshold,
    Optional<Window> window,
    List<TermSyntax> conditions,
    SourcePosition position)
    implements TermSyntax {

  public QuerySyntax {
    conditions = List.copyOf(conditions);
  }

  /** What stands in the brackets. */
  public enum Form {
    EVENTUALLY('P', "F"),
    ALWAYS('P', "G"),
    NEXT('P', "X"),
    UNTIL('P', "U"),
    WEAK_UNTIL('P', "W"),
    RELEASE('P', "R"),
    LONG_RUN('S', ""),
    INSTANT_REWARD('R', "I"),
    /** Without a window, it is the total reward. */
    CUMULATIVE_REWARD('R', "C"),
    REACH_REWARD('R', "F"),
    LONG_RUN_REWARD('R', "S");

    private final char measure;
    private final String letter;

    Form(char measure, String letter) {
      this.measure = measure;
      this.letter = letter;
    }

    /** The letter before the brackets. */
    public char measure() {
      return measure;
    }

    /** The letter within them, if any. */
    public String letter() {
      return letter;
    }

    public static Form of(char measure, String letter) {
      return Arrays.stream(values())
          .filter(form -> form.measure == measure && form.letter.equals(letter))
          .findFirst()
          .orElseThrow();
    }
  }

  /** When an operator looks. */
  public sealed interface Window {}

  /** As {@code <=5}, or {@code =5} with the relation {@link Operator#EQUAL}. */
  public record Limit(Operator relation, TermSyntax number) implements Window {}

  /** As {@code [2,5]}. */
  public record Between(TermSyntax from, TermSyntax to) implements Window {}
}
