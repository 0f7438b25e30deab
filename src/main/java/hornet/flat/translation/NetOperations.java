package hornet.flat.translation;

import hornet.base.Rational;
import hornet.flat.net.SymbolicNet;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.model.Expr;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import hornet.model.Operator;
import hornet.model.StrictOperations;
import hornet.model.TermType;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The operators on nets whose rates are terms. {@link NetAlgebra} does the work, on nets in which
 * each rate is replaced by its number in a table. An instance serves one operation.
 */
final class NetOperations {
  private final List<FlatTerm> table = new ArrayList<>();
  private final Map<FlatTerm, Rational> numbers = new HashMap<>();
  private final Consumer<FlatTerm> needValue;

  /**
   * @param needValue is told of a rate whose value decides which transitions a net has, and throws
   */
  NetOperations(Consumer<FlatTerm> needValue) {
    this.needValue = needValue;
    number(FlatTerm.ONE); // the rate of the transitions that operators add stands for itself
  }

  /** The number that stands for a rate. It is positive. */
  Rational number(FlatTerm rate) {
    return numbers.computeIfAbsent(
        rate,
        unused -> {
          table.add(rate);
          return Rational.of(table.size());
        });
  }

  /** The net in which the numbers stand for their terms again. */
  SymbolicNet restore(Net numbered) {
    Map<ObjectTransition, FlatTerm> rates = new HashMap<>();
    Map<ObjectTransition, FlatTerm> twins = new HashMap<>();
    for (ObjectTransition transition : numbered.transitions()) {
      FlatTerm rate = table.get(transition.rate().intValueExact() - 1);
      FlatTerm twin = twins.put(transition.withRate(Rational.ZERO), rate);
      if (twin != null) {
        Stream.of(rate, twin).filter(r -> !(r instanceof FlatTerm.Constant)).forEach(needValue);
      }
      rates.put(transition, rate);
    }
    return SymbolicNet.of(numbered).withRates(rates);
  }

  /**
   * Applies an operator that makes a net. Its operands are known, but for nets and rates.
   *
   * @param divide notes where a divisor may be 0
   */
  SymbolicNet apply(Expr.Apply term, List<PartialValue> operands, BinaryOperator<FlatTerm> divide) {
    SymbolicNet x = operands.get(0).asNet();
    if (term.operator() == Operator.SET_RATE || term.operator() == Operator.ADD_RATE) {
      String name = operands.get(1).asKnown().asName();
      FlatTerm amount = operands.get(2).asTerm();
      UnaryOperator<FlatTerm> change =
          rate -> term.operator() == Operator.SET_RATE ? amount : FlatTerms.sum(rate, amount);
      return restore(numbered(x, t -> t.name().equals(name), change));
    }
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      if (term.operator() == Operator.XOR) {
        addScaled(operands.get(i).asNet(), operands.get(++i).asTerm(), divide, values);
      } else if (term.operands().get(i).type() instanceof TermType.NetOf) {
        values.add(numbered(operands.get(i).asNet(), t -> false, rate -> rate));
      } else {
        values.add(operands.get(i).asKnown());
      }
    }
    return restore(StrictOperations.apply(term, values).asNet());
  }

  /** Scales the entry of a net here, and asks {@code xor} for the sum that the numbers have. */
  private void addScaled(
      SymbolicNet net, FlatTerm total, BinaryOperator<FlatTerm> divide, List<Value> operands) {
    Predicate<ObjectTransition> isEntry =
        t -> net.shape().source().filter(source -> t.pre().count(source) > 0).isPresent();
    FlatTerm sum =
        FlatTerms.sum(net.shape().transitions().stream().filter(isEntry).map(net::rateOf).toList());
    UnaryOperator<FlatTerm> scale =
        rate -> {
          FlatTerm share = divide.apply(rate, sum);
          return rate.equals(sum) ? total : FlatTerms.product(share, total);
        };
    Net numbered = numbered(net, isEntry, scale);
    operands.add(numbered);
    operands.add(
        Value.of(
            numbered.transitions().stream()
                .filter(isEntry)
                .map(ObjectTransition::rate)
                .reduce(Rational.ZERO, Rational::add)));
  }

  private Net numbered(
      SymbolicNet net, Predicate<ObjectTransition> which, UnaryOperator<FlatTerm> change) {
    return net.shape()
        .withTransitions(
            net.shape().transitions().stream()
                .map(
                    t ->
                        t.withRate(
                            number(which.test(t) ? change.apply(net.rateOf(t)) : net.rateOf(t))))
                .toList());
  }
}
