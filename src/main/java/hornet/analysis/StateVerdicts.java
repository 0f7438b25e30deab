package hornet.analysis;

import hornet.chain.StateSets;
import hornet.model.StateFormula;
import java.util.BitSet;

/**
 * Where a formula holds, in Kleene's three-valued logic: a state that is possible and not certain
 * is undecided. Both sets lie within the states that were asked about.
 */
record StateVerdicts(BitSet certain, BitSet possible) {
  /** The same verdict in some states. */
  static StateVerdicts everywhere(TruthValue verdict, BitSet states) {
    return new StateVerdicts(
        verdict == TruthValue.TRUE ? states : new BitSet(),
        verdict == TruthValue.FALSE ? new BitSet() : states);
  }

  BitSet undecided() {
    return StateSets.without(possible, certain);
  }

  StateVerdicts not(BitSet asked) {
    return new StateVerdicts(StateSets.without(asked, possible), StateSets.without(asked, certain));
  }

  StateVerdicts and(StateVerdicts other) {
    return new StateVerdicts(
        StateSets.intersection(certain, other.certain),
        StateSets.intersection(possible, other.possible));
  }

  StateVerdicts or(StateVerdicts other) {
    return new StateVerdicts(
        StateSets.union(certain, other.certain), StateSets.union(possible, other.possible));
  }

  StateVerdicts joined(StateFormula.Connective connective, StateVerdicts other, BitSet asked) {
    return switch (connective) {
      case AND -> and(other);
      case OR -> or(other);
      case IMPLIES -> not(asked).or(other);
      case IFF -> and(other).or(or(other).not(asked));
    };
  }

  /** Whether it holds in some state. */
  TruthValue anywhere() {
    return TruthValue.of(!certain.isEmpty(), !possible.isEmpty());
  }

  /** Whether it holds in all states that were asked about. */
  TruthValue throughout(BitSet asked) {
    return TruthValue.of(certain.equals(asked), possible.equals(asked));
  }
}
