package hornet.load.syntax;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.model.Operator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An expression. Where the language has a sum of marks, net-tokens or channels, the tree has the
 * list of its addends, each a term such as {@code 2*b}.
 */
public sealed interface TermSyntax
    permits WrittenName,
        QuerySyntax,
        TermSyntax.Numeral,
        TermSyntax.Operation,
        TermSyntax.Call,
        TermSyntax.Quantified,
        TermSyntax.OverRange,
        TermSyntax.Marked,
        TermSyntax.OnChannel {
  SourcePosition position();

  /** The direct subterms: operands, arguments, indices, the ends of a range. */
  default List<TermSyntax> parts() {
    if (this instanceof WrittenName name) {
      return name.indices();
    } else if (this instanceof Operation operation) {
      return operation.operands();
    } else if (this instanceof Call call) {
      return call.arguments();
    } else if (this instanceof Quantified over) {
      return List.of(over.domain(), over.body());
    } else if (this instanceof OverRange over) {
      return List.of(over.range().first(), over.range().last(), over.body());
    } else if (this instanceof Marked marked) {
      return Stream.concat(Stream.of(marked.net()), marked.marking().stream()).toList();
    }
    return this instanceof OnChannel call ? List.of(call.net(), call.channel()) : List.of();
  }

  /** This term where the name of a place, transition or channel is wanted. */
  default Optional<WrittenName> asName() {
    if (this instanceof Marked marked
        && marked.net() instanceof WrittenName name
        && name.indices().isEmpty()) {
      return total(marked.marking()).map(index -> name.withIndices(List.of(index)));
    }
    return this instanceof WrittenName name ? Optional.of(name) : Optional.empty();
  }

  /** The addends of a sum as one number, unless there are none. Long sums stay shallow. */
  static Optional<TermSyntax> total(List<TermSyntax> addends) {
    return ShallowTrees.join(
        addends, (a, b) -> new Operation(Operator.ADD, List.of(a, b), b.position()));
  }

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

  /** {@code count(i in a..b: body)} or {@code sum(i in a..b: body)}. */
  record OverRange(WrittenName callee, IndexRange range, TermSyntax body) implements TermSyntax {
    @Override
    public SourcePosition position() {
      return callee.position();
    }
  }

  /** {@code N[a + 2*b]}, or a name with one index. */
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
