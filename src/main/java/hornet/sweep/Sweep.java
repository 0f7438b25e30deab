package hornet.sweep;

import static java.util.stream.Collectors.joining;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.base.Setting;
import hornet.base.SourceText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Values for some constants, of which every combination is to be tried. */
public record Sweep(List<Axis> axes) {
  /** The most combinations in one sweep. */
  public static final int MAX_POINTS = 1_000_000;

  /** The values of one constant. */
  public record Axis(String constant, List<Rational> values) {
    public Axis {
      values = List.copyOf(values);
    }
  }

  public Sweep {
    axes = List.copyOf(axes);
  }

  /**
   * Reads assignments such as {@code n=3}, {@code n=1,2,5}, {@code n=1:5} and {@code
   * gamma=0.1:0.1:0.9}, which is first:step:last. Commas may also separate assignments.
   */
  public static Sweep parse(List<String> options) {
    Map<String, Axis> axes = new LinkedHashMap<>();
    long points = 1;
    for (String option : options) {
      for (String assignment : option.split(",(?=[^,]*=)", -1)) {
        Axis axis = axis(assignment);
        if (axes.put(axis.constant, axis) != null) {
          throw error(assignment, "'" + axis.constant + "' is given twice");
        }
        points *= axis.values.size();
        if (points > MAX_POINTS) {
          throw tooMany(assignment);
        }
      }
    }
    return new Sweep(List.copyOf(axes.values()));
  }

  /** The constants that take several values. */
  public List<String> swept() {
    return axes.stream().filter(axis -> axis.values.size() > 1).map(Axis::constant).toList();
  }

  /** The values that the swept constants have at a point. */
  public List<Rational> coordinates(Map<String, Rational> point) {
    return swept().stream().map(point::get).toList();
  }

  /** As {@code at n = 2, gamma = 0.5}, given the values of the swept constants. */
  public static String describe(List<String> swept, List<Rational> coordinates) {
    return IntStream.range(0, swept.size())
        .mapToObj(axis -> swept.get(axis) + " = " + coordinates.get(axis).toReadableString())
        .collect(joining(", ", "at ", ""));
  }

  /** Lets a diagnostic say at which point it arose, if there are several. */
  public Diagnostic locate(Diagnostic diagnostic, Map<String, Rational> point) {
    return swept().isEmpty()
        ? diagnostic
        : diagnostic.withDetails(List.of(describe(swept(), coordinates(point))));
  }

  /** Does some work for a point, which its errors then name. */
  public <T> T at(Map<String, Rational> point, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new BadInputException(e.diagnostics().stream().map(d -> locate(d, point)).toList());
    }
  }

  /** Every combination, with its constants in the order given; the last one changes fastest. */
  public List<Map<String, Rational>> points() {
    List<Map<String, Rational>> points = List.of(Map.of());
    for (Axis axis : axes) {
      List<Map<String, Rational>> longer = new ArrayList<>();
      for (Map<String, Rational> point : points) {
        for (Rational value : axis.values) {
          Map<String, Rational> next = new LinkedHashMap<>(point);
          next.put(axis.constant, value);
          longer.add(Collections.unmodifiableMap(next));
        }
      }
      points = longer;
    }
    return points;
  }

  private static Axis axis(String assignment) {
    int equals = assignment.lastIndexOf('=');
    if (equals <= 0) {
      throw error(assignment, "expected NAME=VALUE");
    }
    List<Rational> values = new ArrayList<>();
    for (String item : assignment.substring(equals + 1).split(",", -1)) {
      values.addAll(range(item, assignment));
    }
    return new Axis(assignment.substring(0, equals).strip(), values.stream().distinct().toList());
  }

  private static List<Rational> range(String text, String assignment) {
    String[] parts = text.split(":", -1);
    if (parts.length > 3) {
      throw error(assignment, "a range is first:last or first:step:last");
    }
    Rational first = number(parts[0], assignment);
    Rational last = number(parts[parts.length - 1], assignment);
    Rational step = parts.length == 3 ? number(parts[1], assignment) : Rational.ONE;
    if (step.signum() == 0 || last.subtract(first).signum() == -step.signum()) {
      throw error(
          assignment,
          "steps of "
              + step.toReadableString()
              + " never lead from the first value to the last; a range is first:step:last");
    }
    Rational steps = last.subtract(first).divide(step).floor();
    if (steps.compareTo(Rational.of(MAX_POINTS)) >= 0) {
      throw tooMany(assignment);
    }
    List<Rational> values = new ArrayList<>();
    for (int i = 0; i <= steps.intValueExact(); i++) {
      values.add(first.add(step.multiply(i)));
    }
    return values;
  }

  /** One value of the assignment, which an error names. */
  public static Rational number(String text, String assignment) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw error(assignment, "'" + text + "' is no number such as 3, 0.25 or 1/3");
    }
  }

  private static BadInputException tooMany(String assignment) {
    return error(assignment, "the sweep passes the limit of " + MAX_POINTS + " combinations");
  }

  private static BadInputException error(String assignment, String message) {
    SourceText source = new SourceText(assignment, "", Optional.of(Setting.CONSTANT));
    return new BadInputException(source.whole(), message);
  }
}
