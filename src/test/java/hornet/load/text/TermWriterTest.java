package hornet.load.text;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.syntax.IndexRange;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TermWriterTest {
  private static final SourcePosition HERE = SourcePosition.NONE;
  private static final List<String> NAMES =
      List.of("x", "y'", "a b", "if", "not", "and", "else", "in", "rate", "e3", "F", "U", "1");
  private static final List<String> NUMBERS =
      List.of("0", "2", "0.36", "1e-40", "25e30", "0.1234567890123456789012345");
  private static final List<Operator> OPERATORS =
      Arrays.stream(Operator.values())
          .filter(o -> !o.isFunction() && !o.operands().isEmpty() && !o.symbol().isEmpty())
          .toList();

  private final Random random = new Random(6);

  @Test
  void anyTreeParsesBackToItself() {
    for (int i = 0; i < 500; i++) {
      List<TermSyntax> sum = terms(1 + random.nextInt(2), 4);
      String text = TermWriter.sum(sum);
      assertThat(TextReader.embeddedSum(text, HERE)).as(text).isEqualTo(sum);
    }
  }

  private TermSyntax term(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 16)) {
      case 0 -> name();
      case 1 -> new TermSyntax.Numeral(Rational.parse(pick(NUMBERS)), HERE);
      case 2 -> new TermSyntax.Call(name(), terms(random.nextInt(3), depth - 1));
      case 3 -> new TermSyntax.Quantified(name(), name(), name(), term(depth - 1));
      case 4 -> {
        TermSyntax net = term(depth - 1);
        yield net instanceof TermSyntax.OnChannel // brackets after a channel hold its indices
            ? net
            : new TermSyntax.Marked(net, terms(random.nextInt(3), depth - 1), HERE);
      }
      case 5 ->
          new TermSyntax.OnChannel(
              term(depth - 1), name().withIndices(terms(random.nextInt(3), depth - 1)));
      case 6 -> name().withIndices(terms(2, depth - 1));
      case 7 ->
          new TermSyntax.OverRange(
              name(), new IndexRange(name(), term(depth - 1), term(depth - 1)), term(depth - 1));
      default -> {
        Operator operator = pick(OPERATORS);
        yield new TermSyntax.Operation(
            operator, terms(operator.operands().size(), depth - 1), HERE);
      }
    };
  }

  private List<TermSyntax> terms(int count, int depth) {
    return Stream.generate(() -> term(depth)).limit(count).toList();
  }

  private WrittenName name() {
    return new WrittenName(pick(NAMES), HERE);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
