package hornet.flat.net;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * An object net of which some rates are terms. A transition with such a rate has no twin, that is,
 * none that differs from it in its rate alone. So the net has the same transitions whatever values
 * the terms take.
 *
 * @param shape the net, with the rate 0 where a term stands
 * @param terms by transition of the shape; none is a number
 */
public record SymbolicNet(Net shape, Map<ObjectTransition, FlatTerm> terms) {
  public SymbolicNet {
    terms = Collections.unmodifiableMap(new TreeMap<>(terms));
  }

  public static SymbolicNet of(Net net) {
    return new SymbolicNet(net, Map.of());
  }

  /** The rate of a transition of the shape. */
  public FlatTerm rateOf(ObjectTransition transition) {
    FlatTerm term = terms.get(transition);
    return term != null ? term : FlatTerms.of(transition.rate());
  }

  /** With other rates for some transitions, which have no twins. */
  public SymbolicNet withRates(Map<ObjectTransition, FlatTerm> rates) {
    if (rates.isEmpty()) {
      return this;
    }
    List<ObjectTransition> transitions = new ArrayList<>();
    Map<ObjectTransition, FlatTerm> symbolic = new HashMap<>();
    for (ObjectTransition transition : shape.transitions()) {
      FlatTerm rate = rates.getOrDefault(transition, rateOf(transition));
      if (rate instanceof FlatTerm.Constant constant) {
        transitions.add(transition.withRate(constant.value()));
      } else {
        transitions.add(transition.withRate(Rational.ZERO));
        symbolic.put(transition.withRate(Rational.ZERO), rate);
      }
    }
    return new SymbolicNet(shape.withTransitions(transitions), symbolic);
  }

  public SymbolicNet map(UnaryOperator<FlatTerm> change) {
    Map<ObjectTransition, FlatTerm> changed = new HashMap<>(terms);
    changed.replaceAll((transition, term) -> change.apply(term));
    return withRates(changed);
  }

  /** The net in a marking, with the constants at their values. */
  public Net valueIn(Multiset<FlatPlace> marking) {
    return map(term -> FlatTerms.of(FlatTerms.valueIn(term, marking))).shape;
  }

  /** The rates of each transition and its twins, by that transition with the rate 0. */
  public Map<ObjectTransition, List<FlatTerm>> ratesByTwins() {
    Map<ObjectTransition, List<FlatTerm>> rates = new LinkedHashMap<>();
    for (ObjectTransition transition : shape.transitions()) {
      rates
          .computeIfAbsent(transition.withRate(Rational.ZERO), twins -> new ArrayList<>())
          .add(rateOf(transition));
    }
    return rates;
  }

  /**
   * The differences of rates that must all be 0 for two nets to be equal, if that can make them.
   */
  public Optional<List<FlatTerm>> differencesFrom(SymbolicNet other) {
    if (equals(other)) {
      return Optional.of(List.of());
    }
    if ((terms.isEmpty() && other.terms.isEmpty())
        || !shape.withTransitions(List.of()).equals(other.shape.withTransitions(List.of()))) {
      return Optional.empty();
    }
    Map<ObjectTransition, List<FlatTerm>> theirs = other.ratesByTwins();
    List<FlatTerm> differences = new ArrayList<>();
    for (Map.Entry<ObjectTransition, List<FlatTerm>> mine : ratesByTwins().entrySet()) {
      List<FlatTerm> rates = theirs.remove(mine.getKey());
      if (rates == null || rates.size() != mine.getValue().size()) {
        return Optional.empty();
      }
      for (int i = 0; i < rates.size(); i++) {
        differences.add(FlatTerms.difference(mine.getValue().get(i), rates.get(i)));
      }
    }
    differences.removeIf(FlatTerm.ZERO::equals);
    return theirs.isEmpty() && differences.stream().noneMatch(FlatTerm.Constant.class::isInstance)
        ? Optional.of(differences)
        : Optional.empty();
  }
}
