package hornet.flat.rates;

import static java.util.Objects.requireNonNull;

import hornet.base.Rational;
import hornet.flat.net.SymbolicNet;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.TokenHolder;
import hornet.flat.term.ValueRange;
import hornet.model.ObjectTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * A net of one holder's net-token, apart from the rates that are variables. While the flat net is
 * found, a parameter stands for each of those. Equal only to itself.
 */
public final class RateStructure {
  private final TokenHolder holder;
  private final List<ObjectTransition> transitions;
  private final List<FlatTerm.Parameter> unknowns = new ArrayList<>();

  /**
   * @param number tells it from the other structures
   * @param sample some rates that it may have, by transition with the rate 0
   */
  public RateStructure(
      TokenHolder holder, int number, SortedMap<ObjectTransition, Rational> sample) {
    this.holder = holder;
    this.transitions = List.copyOf(sample.keySet());
    for (Rational rate : sample.values()) {
      String name = "rate " + unknowns.size() + " of structure " + number;
      unknowns.add(new FlatTerm.Parameter(name, rate, false, false, ValueRange.ALL));
    }
  }

  public TokenHolder holder() {
    return holder;
  }

  /** The transitions whose rates are variables, each with the rate 0. */
  public List<ObjectTransition> transitions() {
    return transitions;
  }

  /** What stands for the rates of the {@link #transitions}. */
  public List<FlatTerm.Parameter> unknowns() {
    return unknowns;
  }

  /** The rates that a net of this structure has for the {@link #transitions}. */
  public List<FlatTerm> ratesOf(SymbolicNet net) {
    Map<ObjectTransition, List<FlatTerm>> rates = net.ratesByTwins();
    return transitions.stream().map(t -> requireNonNull(rates.get(t)).get(0)).toList();
  }
}
