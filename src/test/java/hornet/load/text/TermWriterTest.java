package hornet.load.text;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Position;
import hornet.base.Rational;
import hornet.load.syntax.Name;
import hornet.load.syntax.Term;
import hornet.model.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TermWriterTest {
  private static final Position HERE = Position.NONE;
  private static final List<String> NAMES =
      List.of("x", "y'", "a b", "if", "not", "and", "else", "in", "rate", "e3", "F", "U", "1");
  private static final List<String> NUMBERS =
      List.of("0", "2", "0.36", "1e-40", "25e30", "0.1234567890123456789012345");
  private static final List<Operator> OPERATORS =
      Arrays.stream(Operator.values())
          .filter(o -> !o.isFunction() && !o.operands().isEmpty() && o != Operator.NET_OF)
          .toList();

  private final Random random = new Random(6);

  @Test
  void anyTreeParsesBackToItself() {
    for (int i = 0; i < 500; i++) {
      List<Term> sum = terms(1 + random.nextInt(2), 4);
      String text = TermWriter.sum(sum);
      assertThat(TextReader.embeddedSum(text, HERE)).as(text).isEqualTo(sum);
    }
  }

  private Term term(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 14)) {
      case 0 -> name();
      case 1 -> new Term.Numeral(Rational.parse(pick(NUMBERS)), HERE);
      case 2 -> new Term.Call(name(), terms(random.nextInt(3), depth - 1));
      case 3 -> new Term.Quantified(name(), name(), name(), term(depth - 1));
      case 4 -> new Term.Marked(term(depth - 1), terms(random.nextInt(3), depth - 1), HERE);
      case 5 -> new Term.OnChannel(term(depth - 1), name());
      default -> {
        Operator operator = pick(OPERATORS);
        yield new Term.Operation(operator, terms(operator.operands().size(), depth - 1), HERE);
      }
    };
  }

  private List<Term> terms(int count, int depth) {
    return Stream.generate(() -> term(depth)).limit(count).toList();
  }

  private Name name() {
    return new Name(pick(NAMES), HERE);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
