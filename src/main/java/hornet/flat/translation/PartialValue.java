package hornet.flat.translation;

import hornet.base.Multiset;
import hornet.flat.net.SymbolicNet;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.model.TermType;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The value of one of a model's terms, as far as it is known without a marking. */
public sealed interface PartialValue {
  /** The same in every marking. */
  record Known(Value value) implements PartialValue {}

  /** A number that depends on the marking. */
  record Numeric(FlatTerm term) implements PartialValue {}

  /** A truth value that depends on the marking. */
  record Logical(FlatCondition condition) implements PartialValue {}

  /** A net of which some rates are terms. */
  record Rated(SymbolicNet net) implements PartialValue {}

  /** A net-token. */
  record Token(SymbolicNet net, SymbolicMarks marks) implements PartialValue {}

  /** A net or a net-token whose structure depends on the marking. */
  record Split(List<Case> alternatives) implements PartialValue {}

  /** One of some cases that exclude each other, and cover the markings that have a value. */
  record Case(FlatCondition when, PartialValue then) {}

  static PartialValue of(FlatTerm term) {
    return term instanceof FlatTerm.Constant c ? new Known(Value.of(c.value())) : new Numeric(term);
  }

  static PartialValue of(FlatCondition condition) {
    return condition.equals(FlatCondition.TRUE) || condition.equals(FlatCondition.FALSE)
        ? new Known(Value.of(condition.equals(FlatCondition.TRUE)))
        : new Logical(condition);
  }

  static PartialValue of(SymbolicNet net) {
    return net.terms().isEmpty() ? new Known(net.shape()) : new Rated(net);
  }

  /** The cases as one meaning. Where none applies, a number is 0 and a condition false. */
  static PartialValue join(TermType type, List<Case> cases) {
    Map<PartialValue, List<FlatCondition>> groups = new LinkedHashMap<>();
    cases.forEach(c -> groups.computeIfAbsent(c.then, same -> new ArrayList<>()).add(c.when));
    if (groups.size() == 1) {
      return cases.get(0).then;
    }
    List<Case> merged = new ArrayList<>();
    groups.forEach((then, whens) -> merged.add(new Case(FlatConditions.any(whens), then)));
    if (type.equals(TermType.CONDITION)) {
      return of(
          FlatConditions.any(
              merged.stream().map(c -> FlatConditions.all(c.when, c.then.asCondition())).toList()));
    }
    return type.equals(TermType.NUMBER) ? of(joinNumbers(merged)) : new Split(merged);
  }

  private static FlatTerm joinNumbers(List<Case> cases) {
    if (cases.size() == 2) {
      Case first = cases.get(0);
      return FlatTerms.choice(first.when, first.then.asTerm(), cases.get(1).then.asTerm());
    }
    return FlatTerms.sum(
        cases.stream().map(c -> FlatTerms.choice(c.when, c.then.asTerm(), FlatTerm.ZERO)).toList());
  }

  default FlatTerm asTerm() {
    return this instanceof Known known
        ? FlatTerms.of(known.value.asNumber())
        : ((Numeric) this).term;
  }

  default FlatCondition asCondition() {
    return this instanceof Known known
        ? FlatConditions.of(known.value.asTruth())
        : ((Logical) this).condition;
  }

  default Value asKnown() {
    return ((Known) this).value;
  }

  /** The net that it is, or that of the net-token that it is. */
  default SymbolicNet asNet() {
    if (this instanceof Token token) {
      return token.net;
    }
    return this instanceof Rated rated ? rated.net : SymbolicNet.of(asKnown().asNet());
  }

  default SymbolicMarks asMarks() {
    return ((Token) this).marks;
  }

  /** The value in an empty marking, with the constants at theirs, to name an event by. */
  default Value sample() {
    if (this instanceof Numeric numeric) {
      return Value.of(FlatTerms.value(numeric.term));
    }
    return this instanceof Rated rated ? rated.net.valueIn(Multiset.<FlatPlace>empty()) : asKnown();
  }

  /** Whether it is known, but for the rates of a net and the marks of a net-token. */
  default boolean isDefinite() {
    return this instanceof Known || this instanceof Rated || this instanceof Token;
  }
}
