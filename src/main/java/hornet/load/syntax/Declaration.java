package hornet.load.syntax;

import hornet.base.Position;
import hornet.model.RateSharing;
import java.util.List;
import java.util.Optional;

/** A top-level item of a model file. */
public sealed interface Declaration {
  /** {@code n} for a number, or {@code x: Kind}. */
  record Parameter(Name name, Optional<Name> kind) {}

  /** A declaration that gives a term a name. */
  sealed interface Defining extends Declaration {
    Name name();

    default List<Parameter> parameters() {
      return List.of();
    }
  }

  /** {@code const NAME = value}. */
  record Const(Name name, Term value) implements Defining {}

  /** {@code def NAME(parameters) = body}. */
  record Def(Name name, List<Parameter> parameters, Term body) implements Defining {}

  /** {@code label NAME = condition}. */
  record Label(Name name, Term condition) implements Defining {}

  /** <code>net NAME(parameters) : Kind { body }</code>. */
  record DrawnNet(Name name, List<Parameter> parameters, Name kind, NetBody body)
      implements Defining {}

  /** {@code net NAME(parameters) : Kind = body}. */
  record ComputedNet(Name name, List<Parameter> parameters, Name kind, Term body)
      implements Defining {}

  /** {@code net NAME : Kind from "path"}, with the position of the path. */
  record ImportedNet(Name name, Name kind, String path, Position position) implements Defining {}

  /** <code>kind NAME { places a, b }</code>. */
  record Kind(Name name, List<Name> places) implements Declaration {}

  /** {@code place a, b : Kind}; without a kind the tokens are black. */
  record Places(List<Name> names, Optional<Name> kind) implements Declaration {}

  /** <code>transition NAME { clauses }</code>. */
  record Transition(Name name, List<Clause> clauses) implements Declaration {}

  /** {@code init PLACE: sum}; the sum is empty if none is written. */
  record Init(Name place, List<Term> sum) implements Declaration {}

  /** {@code rates per event} or {@code rates per token}. */
  record Rates(RateSharing sharing, Position position) implements Declaration {}

  /** {@code mape gamma}. */
  record Mape(Term gamma, Position position) implements Declaration {}

  /** {@code bound x in P: condition}. */
  record TokenBound(Name variable, Name domain, Term condition, Position position)
      implements Declaration {}

  /** {@code bound count(P) <= limit}. */
  record CountBound(Name domain, Term limit, Position position) implements Declaration {}

  /** {@code reward NAME = amount}. */
  record Reward(Name name, Term amount) implements Declaration {}

  /** {@code property NAME = query}. */
  record Property(Name name, Question query) implements Declaration {}
}
