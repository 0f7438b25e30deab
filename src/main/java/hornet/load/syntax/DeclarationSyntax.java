package hornet.load.syntax;

import hornet.base.SourcePosition;
import hornet.chain.TimeDomain;
import hornet.model.RateSharing;
import java.util.List;
import java.util.Optional;

/** A top-level item of a model file. */
public sealed interface DeclarationSyntax {
  /** Whether it may stand in a block. */
  default boolean mayBeRepeated() {
    return this instanceof Places
        || this instanceof Transition
        || this instanceof Init
        || this instanceof TokenBound
        || this instanceof CountBound
        || this instanceof Block;
  }

  /** {@code n} for a number, or {@code x: Kind}. */
  record Parameter(WrittenName name, Optional<WrittenName> kind) {}

  /** A declaration that gives a term a name. */
  sealed interface Defining extends DeclarationSyntax {
    WrittenName name();

    default List<Parameter> parameters() {
      return List.of();
    }
  }

  /** {@code const NAME = value}. */
  record Const(WrittenName name, TermSyntax value) implements Defining {}

  /** {@code def NAME(parameters) = body}. */
  record Def(WrittenName name, List<Parameter> parameters, TermSyntax body) implements Defining {}

  /** {@code label NAME = condition}. */
  record Label(WrittenName name, TermSyntax condition) implements Defining {}

  /** <code>net NAME(parameters) : Kind { body }</code>. */
  record DrawnNet(WrittenName name, List<Parameter> parameters, WrittenName kind, NetBody body)
      implements Defining {}

  /** {@code net NAME(parameters) : Kind = body}. */
  record ComputedNet(
      WrittenName name, List<Parameter> parameters, WrittenName kind, TermSyntax body)
      implements Defining {}

  /** {@code net NAME : Kind from "path"}, with the position of the path. */
  record ImportedNet(WrittenName name, WrittenName kind, String path, SourcePosition position)
      implements Defining {}

  /** <code>kind NAME { places a, b rates per token }</code>. */
  record Kind(WrittenName name, List<WrittenName> places, Optional<RateSharing> rateSharing)
      implements DeclarationSyntax {
    public Kind(WrittenName name, List<WrittenName> places) {
      this(name, places, Optional.empty());
    }
  }

  /** <code>for i in a..b { declarations }</code>, each of which {@link #mayBeRepeated}. */
  record Block(IndexRange range, List<DeclarationSyntax> declarations)
      implements DeclarationSyntax {}

  /** {@code time discrete} or {@code time continuous}. */
  record Time(TimeDomain domain, SourcePosition position) implements DeclarationSyntax {}

  /** {@code place a, b : Kind}; without a kind the tokens are black. */
  record Places(List<WrittenName> names, Optional<WrittenName> kind) implements DeclarationSyntax {}

  /** <code>transition NAME { clauses }</code>. */
  record Transition(WrittenName name, List<ClauseSyntax> clauses) implements DeclarationSyntax {}

  /** {@code init PLACE: sum}; the sum is empty if none is written. */
  record Init(WrittenName place, List<TermSyntax> sum) implements DeclarationSyntax {}

  /** {@code rates per event} or {@code rates per token}. */
  record Rates(RateSharing sharing, SourcePosition position) implements DeclarationSyntax {}

  /** {@code mape gamma}. */
  record Mape(TermSyntax gamma, SourcePosition position) implements DeclarationSyntax {}

  /** {@code bound x in P: condition}. */
  record TokenBound(
      WrittenName variable, WrittenName domain, TermSyntax condition, SourcePosition position)
      implements DeclarationSyntax {}

  /** {@code bound count(P) <= limit}. */
  record CountBound(WrittenName domain, TermSyntax limit, SourcePosition position)
      implements DeclarationSyntax {}

  /** {@code reward NAME = amount}. */
  record Reward(WrittenName name, TermSyntax amount) implements DeclarationSyntax {}

  /** {@code property NAME = query}. */
  record Property(WrittenName name, TermSyntax query) implements DeclarationSyntax {}
}
