package hornet.load.syntax;

import hornet.base.Position;
import hornet.base.Rational;
import hornet.model.Operator;
import java.util.List;

/**
 * An expression. Where the language has a sum of marks, net-tokens or channels, the tree has the
 * list of its addends, each a term such as {@code 2*b}.
 */
public sealed interface Term
    permits Name,
        Term.Numeral,
        Term.Operation,
        Term.Call,
        Term.Quantified,
        Term.Marked,
        Term.OnChannel {
  Position position();

  /** A number. */
  record Numeral(Rational value, Position position) implements Term {}

  /** An infix or prefix operator, or {@code if}, at the position of its symbol. */
  record Operation(Operator operator, List<Term> operands, Position position) implements Term {
    public Operation {
      operands = List.copyOf(operands);
    }
  }

  /** {@code f(a, b)}, whether {@code f} is built in or declared. */
  record Call(Name callee, List<Term> arguments) implements Term {
    public Call {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Position position() {
      return callee.position();
    }
  }

  /** {@code count(x in P: body)} or {@code sum(x in P: body)}. */
  record Quantified(Name callee, Name variable, Name domain, Term body) implements Term {
    @Override
    public Position position() {
      return callee.position();
    }
  }

  /** {@code N[a + 2*b]}. */
  record Marked(Term net, List<Term> marking, Position position) implements Term {
    public Marked {
      marking = List.copyOf(marking);
    }
  }

  /** {@code x.go}. */
  record OnChannel(Term net, Name channel) implements Term {
    @Override
    public Position position() {
      return channel.position();
    }
  }
}
