package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.GspnFormulas;
import hornet.backend.greatspn.formula.GspnParameters;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Reads a rate as GreatSPN's own where it can: a number or a parameter, times the smaller of a
 * number of servers and the transition's enabling degree.
 */
final class ServerSemantics {
  private ServerSemantics() {}

  static Gspn.Timing timing(
      FlatTerm rate,
      Map<FlatPlace, FlatTerm> inputs,
      int priority,
      GspnParameters parameters,
      GspnFormulas formulas) {
    Optional<Gspn.Rate> single = simple(rate, parameters);
    if (single.isPresent()) {
      return new Gspn.Timing(single.get(), 1, priority);
    }
    List<FlatTerm> factors = priority > 0 ? List.of() : FlatTerms.factorsOf(rate);
    for (int i = 0; i < factors.size(); i++) {
      OptionalInt servers = servers(factors.get(i), inputs);
      List<FlatTerm> others = new ArrayList<>(factors);
      others.remove(i);
      Optional<Gspn.Rate> each =
          servers.isPresent() ? simple(FlatTerms.product(others), parameters) : Optional.empty();
      if (each.isPresent()) {
        return new Gspn.Timing(each.get(), servers.getAsInt(), 0);
      }
    }
    return new Gspn.Timing(new Gspn.DependentRate(formulas.rate(rate)), 1, priority);
  }

  private static Optional<Gspn.Rate> simple(FlatTerm rate, GspnParameters parameters) {
    if (rate instanceof FlatTerm.Named named) {
      return simple(named.body(), parameters);
    }
    if (rate instanceof FlatTerm.Parameter parameter && !parameter.isWhole()) {
      return Optional.of(new Gspn.ParameterRate(parameters.use(parameter)));
    }
    return rate instanceof FlatTerm.Constant constant
        ? Optional.of(new Gspn.ConstantRate(constant.value()))
        : Optional.empty();
  }

  /** The k for which a term is the smaller of k and how often the marking holds the inputs. */
  private static OptionalInt servers(FlatTerm term, Map<FlatPlace, FlatTerm> inputs) {
    Set<FlatTerm> operands = new HashSet<>();
    collectMinimum(term, operands);
    for (Map.Entry<FlatPlace, FlatTerm> arc : inputs.entrySet()) {
      FlatTerm tokens = FlatTerms.tokens(arc.getKey());
      if (!(arc.getValue() instanceof FlatTerm.Constant)
          || !operands.remove(FlatTerms.floor(FlatTerms.quotient(tokens, arc.getValue())))) {
        return OptionalInt.empty();
      }
    }
    int servers = Gspn.Timing.INFINITE;
    for (FlatTerm operand : operands) {
      if (!(operand instanceof FlatTerm.Constant k
          && k.value().isInt()
          && k.value().signum() > 0)) {
        return OptionalInt.empty();
      }
      servers = Math.min(servers, k.value().intValueExact());
    }
    return inputs.isEmpty() ? OptionalInt.empty() : OptionalInt.of(servers);
  }

  private static void collectMinimum(FlatTerm term, Set<FlatTerm> operands) {
    if (term instanceof FlatTerm.Extremum extremum && !extremum.isMaximum()) {
      collectMinimum(extremum.left(), operands);
      collectMinimum(extremum.right(), operands);
    } else {
      operands.add(term);
    }
  }
}
