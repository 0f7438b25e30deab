package hornet.flat.unfolding;

import static java.util.stream.Collectors.joining;

import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.SystemTransition;
import hornet.model.TermType;
import hornet.model.TransitionVariable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A system transition, as a source of new nets. */
record NetProducer(SystemTransition transition) {
  private static final Set<Operator> ENLARGING =
      Set.of(
          Operator.PARALLEL,
          Operator.SEQUENCE,
          Operator.XOR,
          Operator.PREFIX,
          Operator.SET_RATE,
          Operator.ADD_RATE);

  private static final Set<Operator> LIMITING = Set.of(Operator.IF, Operator.MIN, Operator.MAX);

  /** Whether it enlarges nets, with nothing written in it that could stop. */
  boolean isUnchecked() {
    return transition.guard().isEmpty()
        && ENLARGING.stream().anyMatch(this::uses)
        && LIMITING.stream().noneMatch(this::uses);
  }

  /** As {@code add_rate in 'play'}, with the user's operators and the built-in ones. */
  String describe() {
    Stream<String> defined =
        calls()
            .filter(call -> call.type() instanceof TermType.NetOf)
            .map(call -> call.definition().name());
    Stream<String> builtIn =
        Stream.of(Operator.values())
            .filter(operator -> operator.result() == Operator.Sort.NET && uses(operator))
            .map(Operator::symbol);
    String operators = Stream.concat(defined, builtIn).distinct().collect(joining(" and "));
    return (operators.isEmpty() ? "" : operators + " in ") + "'" + transition.name() + "'";
  }

  private boolean uses(Operator operator) {
    return subterms().anyMatch(term -> term.applies(operator))
        || calls().anyMatch(call -> call.definition().body().uses(operator));
  }

  /** The operators within a definition without parameters have run once and for all. */
  private Stream<Expr.Call> calls() {
    return subterms()
        .filter(term -> term instanceof Expr.Call && !term.operands().isEmpty())
        .map(Expr.Call.class::cast);
  }

  private Stream<Expr> subterms() {
    return Stream.concat(
            transition.binders().stream().map(TransitionVariable::terms).flatMap(List::stream),
            transition.outputs().stream().map(SystemTransition.Arc::net))
        .flatMap(Expr::subterms);
  }
}
