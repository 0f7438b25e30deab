package hornet.model;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A type-checked term: a number, a condition or a net. {@link TermEvaluator} gives its value. */
public sealed interface Expr {
  TermType type();

  SourcePosition position();

  /** The direct subterms. The body of a called definition is none. */
  List<Expr> operands();

  <R> R accept(Visitor<R> visitor);

  /** This term and all its subterms, without entering calls. */
  default Stream<Expr> subterms() {
    // Nested streams would pass each subterm through every term above it.
    List<Expr> all = new ArrayList<>();
    Deque<Expr> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Expr next = waiting.pop();
      all.add(next);
      List<Expr> operands = next.operands();
      for (int i = operands.size() - 1; i >= 0; i--) {
        waiting.push(operands.get(i));
      }
    }
    return all.stream();
  }

  /** Whether the value depends on a state, and not only on the variables. */
  default boolean readsState() {
    return subterms()
        .anyMatch(
            term ->
                term instanceof Count
                    || term instanceof Sum
                    || term.applies(Operator.DEADLOCK)
                    || term.applies(Operator.TRUNCATED)
                    || (term instanceof Call call && call.definition().readsState()));
  }

  /** Whether it is free of variables and of the state, and so has one value. */
  default boolean isConstant() {
    return !readsState() && subterms().noneMatch(Variable.class::isInstance);
  }

  /** Whether the operator occurs in this term or in a definition that it reaches. */
  default boolean uses(Operator operator) {
    return subterms()
        .anyMatch(
            term ->
                term.applies(operator)
                    || (term instanceof Call call && call.definition().uses(operator)));
  }

  /** Whether the operator is this term's outermost one. */
  default boolean applies(Operator operator) {
    return this instanceof Apply apply && apply.operator() == operator;
  }

  /** Whether this is the bare word {@code truncated}, or a name for it. */
  default boolean isBareTruncated() {
    return this instanceof Call call
        ? call.definition().body().isBareTruncated()
        : applies(Operator.TRUNCATED);
  }

  static Expr number(Rational number) {
    return new Literal(Value.of(number), SourcePosition.NONE);
  }

  static Expr truth(boolean holds) {
    return new Literal(Value.of(holds), SourcePosition.NONE);
  }

  /** One method for each form of term. */
  interface Visitor<R> {
    R literal(Literal literal);

    R variable(Variable variable);

    R apply(Apply apply);

    R call(Call call);

    R drawing(Drawing drawing);

    R count(Count count);

    R sum(Sum sum);
  }

  /** A number, a truth value, a name, or {@link Net#BLACK} on the arc of a black place. */
  record Literal(Value value, SourcePosition position) implements Expr {
    @Override
    public TermType type() {
      return value.type();
    }

    @Override
    public List<Expr> operands() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  /** A variable or parameter. It means the innermost one of its name. */
  record Variable(String name, TermType type, SourcePosition position) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.variable(this);
    }
  }

  /** A built-in operator, applied. */
  record Apply(Operator operator, List<Expr> operands, TermType type, SourcePosition position)
      implements Expr {
    public Apply {
      operands = List.copyOf(operands);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.apply(this);
    }
  }

  /** A use of a constant, {@code def}, net or label, with an operand for each parameter. */
  record Call(Definition definition, List<Expr> operands, SourcePosition position) implements Expr {
    public Call {
      operands = List.copyOf(operands);
    }

    @Override
    public TermType type() {
      return definition.body().type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /**
   * A drawn net. An end that is not given is the one place that arcs only read, or only write, if
   * there is exactly one.
   *
   * @param places every place that the body names, with or without an arc
   */
  record Drawing(
      Kind kind,
      List<String> places,
      List<DrawnTransition> transitions,
      Optional<String> source,
      Optional<String> sink,
      SourcePosition position)
      implements Expr {
    public Drawing {
      places = List.copyOf(places);
      transitions = List.copyOf(transitions);
    }

    @Override
    public TermType type() {
      return new TermType.NetOf(kind);
    }

    @Override
    public List<Expr> operands() {
      return transitions.stream().flatMap(DrawnTransition::terms).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.drawing(this);
    }
  }

  /** {@code count(P)}: the number of tokens on some system places. */
  record Count(List<SystemPlace> places, SourcePosition position) implements Expr {
    public Count {
      places = List.copyOf(places);
    }

    @Override
    public TermType type() {
      return TermType.NUMBER;
    }

    @Override
    public List<Expr> operands() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.count(this);
    }
  }

  /**
   * {@code sum(x in P: addend)}, over the net-tokens on some system places. {@code count(x in P:
   * c)} is the sum of {@code if c then 1 else 0}.
   */
  record Sum(Variable token, List<SystemPlace> places, Expr addend, SourcePosition position)
      implements Expr {
    public Sum {
      places = List.copyOf(places);
    }

    @Override
    public TermType type() {
      return TermType.NUMBER;
    }

    @Override
    public List<Expr> operands() {
      return List.of(addend);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sum(this);
    }
  }
}
