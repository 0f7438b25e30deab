package hornet.load.syntax;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.model.Operator;
import java.util.List;

/**
 * An expression. Where the language has a sum of marks, net-tokens or channels, the tree has the
 * list of its addends, each a term such as {@code 2*b}.
 */
public sealed interface TermSyntax
    permits WrittenName,
        TermSyntax.Numeral,
        TermSyntax.Operation,
        TermSyntax.Call,
        TermSyntax.Quantified,
        TermSyntax.Marked,
        TermSyntax.OnChannel {
  SourcePosition position();

  /** A number. */
  record Numeral(Rational value, SourcePosition position) implements TermSyntax {}

  /** An infix or prefix operator, or {@code if}, at the position of its symbol. */
  record Operation(Operator operator, List<TermSyntax> operands, SourcePosition position)
      implements TermSyntax {
    public Operation {
      operands = List.copyOf(operands);
    }
  }

  /** {@code f(a, b)}, whether {@code f} is built in or declared. */
  record Call(WrittenName callee, List<TermSyntax> arguments) implements TermSyntax {
    public Call {
      arguments = List.copyOf(arguments);
    }

    @Override
    public SourcePosition position() {
      return callee.position();
    }
  }

  /** {@code count(x in P: body)} or {@code sum(x in P: body)}. */
  record Quantified(WrittenName callee, WrittenName variable, WrittenName domain, TermSyntax body)
      implements TermSyntax {
    @Override
    public SourcePosition position() {
      return callee.position();
    }
  }

  /** {@code N[a + 2*b]}. */
  record Marked(TermSyntax net, List<TermSyntax> marking, SourcePosition position)
      implements TermSyntax {
    public Marked {
      marking = List.copyOf(marking);
    }
  }

  /** {@code x.go}. */
  record OnChannel(TermSyntax net, WrittenName channel) implements TermSyntax {
    @Override
    public SourcePosition position() {
      return channel.position();
    }
  }
}
