package hornet.backend.prism.syntax;

import hornet.template.IdentifierScope;
import java.util.ArrayList;
import java.util.List;

/** What PRISM takes for a name. */
public final class PrismNames {
  /** What no identifier in PRISM may be, in quotes or not. */
  private static final List<String> KEYWORDS =
      List.of(
          """
          A C E F G I P R S U W X Pmax Pmaxmax Pmaxmin Pmin Pminmax Pminmin Rmax Rmaxmax Rmaxmin
          Rmin Rminmax Rminmin array bool clock const csg ctmc ctmdp deadlock double dtmc endinit
          endinvariant endmodule endobservables endplayer endrewards endsystem false filter formula
          func global init int invariant label lts max maxmax maxmin mdp min minmax minmin module
          nondeterministic observable observables of player pomdp popta prob probabilistic pta rate
          rewards smg stochastic system true"""
              .split("\\s+"));

  private static final List<String> FUNCTIONS =
      List.of("ceil", "floor", "log", "mod", "multi", "pow", "round");

  private PrismNames() {}

  /** An empty name space for labels, properties, rewards, actions or modules. */
  public static IdentifierScope scope() {
    return new IdentifierScope('_', KEYWORDS);
  }

  /** An empty name space for constants, variables and formulas, which functions share. */
  public static IdentifierScope scopeOfExpressions() {
    List<String> reserved = new ArrayList<>(KEYWORDS);
    reserved.addAll(FUNCTIONS);
    return new IdentifierScope('_', reserved);
  }
}
