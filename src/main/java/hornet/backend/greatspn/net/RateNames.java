package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.GspnTerms;
import hornet.base.Rational;
import hornet.template.IdentifierScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rate parameters: the model's constants, and numbers that are better not written out. WNRG
 * reads a rate as a {@code float} unless it is a parameter, so in a coloured net each rate that a
 * {@code float} does not hold becomes one. In a plain net only a long one does.
 */
final class RateNames {
  /** A parameter is written as its negated number, and this one means "depends on the marking". */
  private static final int DEPENDENT = 510;

  private static final int LONGEST_VALUE = 9;

  private final List<Gspn.Parameter> parameters = new ArrayList<>();
  private final Map<Gspn.Rate, Integer> numbers = new HashMap<>();
  private final IdentifierScope identifiers;

  RateNames(Gspn net) {
    this.identifiers = new IdentifierScope('_', net.names());
    for (Gspn.Parameter parameter : net.parameters()) {
      if (!parameter.isWhole()) {
        declare(new Gspn.ParameterRate(parameter.name()), parameter);
      }
    }
    for (Gspn.Transition transition : net.transitions()) {
      if (transition.timing().rate() instanceof Gspn.ConstantRate rate
          && (net.isColoured() ? !isFloat(rate.value()) : isLong(rate.value()))
          && !numbers.containsKey(rate)) {
        declare(rate, new Gspn.Parameter(name(rate.value()), rate.value(), false, false));
      }
    }
  }

  List<Gspn.Parameter> parameters() {
    return List.copyOf(parameters);
  }

  String inEditor(Gspn.Rate rate) {
    Integer number = numbers.get(rate);
    if (number != null) {
      return parameters.get(number - 1).name();
    }
    return rate instanceof Gspn.DependentRate dependent
        ? dependent.formula()
        : GspnTerms.real(((Gspn.ConstantRate) rate).value());
  }

  String inSolver(Gspn.Rate rate) {
    if (rate instanceof Gspn.DependentRate) {
      return "-" + DEPENDENT;
    }
    return numbers.containsKey(rate) ? "-" + numbers.get(rate) : inEditor(rate);
  }

  private void declare(Gspn.Rate rate, Gspn.Parameter parameter) {
    if (parameters.size() + 1 == DEPENDENT) {
      parameters.add(new Gspn.Parameter(identifiers.fresh("r_unused"), Rational.ONE, false, false));
    }
    parameters.add(parameter);
    numbers.put(rate, parameters.size());
  }

  /** A short value is its own name, as in {@code r_0_36} and {@code r_1_over_3}. */
  private String name(Rational rate) {
    String spelling = isLong(rate) ? rate.toString() : GspnTerms.real(rate);
    return identifiers.fresh(
        spelling.length() <= LONGEST_VALUE
            ? "r_" + spelling.replace(".", "_").replace("/", "_over_")
            : "r" + (parameters.size() + 1));
  }

  private static boolean isLong(Rational rate) {
    return GspnTerms.real(rate).length() > LONGEST_VALUE;
  }

  private static boolean isFloat(Rational rate) {
    double value = rate.doubleValue();
    return (float) value == value;
  }
}
