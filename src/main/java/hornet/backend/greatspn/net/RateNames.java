package hornet.backend.greatspn.net;

import hornet.base.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * WNRG reads a rate as a {@code float} unless it is a parameter, so each rate that a {@code float}
 * does not hold becomes one.
 */
final class RateNames {
  /** A parameter is written as its negated number, and this one means "depends on the marking". */
  private static final int DEPENDENT = 510;

  private static final int LONGEST_VALUE = 9;

  /** A rate parameter. */
  record Parameter(String name, String value) {}

  private final List<Parameter> parameters = new ArrayList<>();
  private final Map<Rational, Integer> numbers = new HashMap<>();

  RateNames(Gspn net) {
    for (Gspn.Transition transition : net.transitions()) {
      if (transition.timing() instanceof Gspn.Constant constant
          && !isFloat(constant.rate())
          && !numbers.containsKey(constant.rate())) {
        add(constant.rate());
      }
    }
  }

  List<Parameter> parameters() {
    return List.copyOf(parameters);
  }

  String inEditor(Gspn.Timing timing) {
    if (timing instanceof Gspn.Constant constant) {
      Integer number = numbers.get(constant.rate());
      return number == null
          ? GspnFormulas.real(constant.rate())
          : parameters.get(number - 1).name();
    }
    return timing instanceof Gspn.Dependent dependent ? dependent.rate() : "1.0";
  }

  String inSolver(Gspn.Timing timing) {
    if (timing instanceof Gspn.Dependent) {
      return "-" + DEPENDENT;
    }
    Integer number = timing instanceof Gspn.Constant constant ? numbers.get(constant.rate()) : null;
    return number == null ? inEditor(timing) : "-" + number;
  }

  /** A short value is its own name, as in {@code r_0_36} and {@code r_1_over_3}. */
  private void add(Rational rate) {
    if (parameters.size() + 1 == DEPENDENT) {
      parameters.add(new Parameter("r_unused", "1.0"));
    }
    String value = GspnFormulas.real(rate);
    String spelling = value.length() <= LONGEST_VALUE ? value : rate.toString();
    String name =
        spelling.length() <= LONGEST_VALUE
            ? "r_" + spelling.replace(".", "_").replace("/", "_over_")
            : "r" + (parameters.size() + 1);
    parameters.add(new Parameter(name, value));
    numbers.put(rate, parameters.size());
  }

  private static boolean isFloat(Rational rate) {
    double value = rate.doubleValue();
    return (float) value == value;
  }
}
