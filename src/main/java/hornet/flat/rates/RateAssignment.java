package hornet.flat.rates;

import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatTerm;
import java.util.List;

/**
 * A net-token is given a structure, and values for its variable rates.
 *
 * @param rates terms in the state before, one for each of the structure's transitions
 * @param guard what holds in the state before
 */
public record RateAssignment(RateStructure target, List<FlatTerm> rates, FlatCondition guard) {
  /** Whether the token stays with its holder, and keeps its structure and its rates. */
  public boolean changesNothing() {
    return rates.equals(target.unknowns());
  }
}
