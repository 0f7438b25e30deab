package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.SpeltFormula;
import hornet.backend.greatspn.net.Gspn.Colour;
import hornet.backend.greatspn.net.Gspn.ColourClass;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * The colour domain of a place. WNRG overruns its memory on a class of more than 20 static
 * subclasses, so more colours than that are numbered, with a class for each digit.
 *
 * @param digits one class of named colours, or several of equal size
 */
record ColourDomain(String name, List<ColourClass> digits) {
  private static final int MOST_SUBCLASSES = 20;

  /** Keeps a class or a guard within one of the solvers' lines. */
  private static final int LONGEST_NAME = 24;

  static ColourDomain of(String name, List<String> descriptions, GspnNames names) {
    int size = descriptions.size();
    if (size <= MOST_SUBCLASSES) {
      List<Colour> colours =
          descriptions.stream()
              .map(text -> Colour.of(names.prefixed("c", StringUtils.left(text, LONGEST_NAME))))
              .toList();
      return new ColourDomain(name, List.of(new ColourClass(name, colours)));
    }
    int length =
        IntStream.iterate(2, n -> n + 1)
            .filter(n -> power(MOST_SUBCLASSES, n) >= size)
            .findFirst()
            .orElseThrow();
    int base =
        IntStream.iterate(2, n -> n + 1)
            .filter(n -> power(n, length) >= size)
            .findFirst()
            .orElseThrow();
    List<ColourClass> digits = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      int number = names.nextDigit();
      List<Colour> colours =
          IntStream.range(0, base)
              .mapToObj(value -> Colour.of("c" + number + "_" + value))
              .toList();
      digits.add(new ColourClass("Digit" + number, colours));
    }
    return new ColourDomain(name, digits);
  }

  /** The colour at an index, as one colour of each class. */
  List<Colour> colour(int index) {
    List<Colour> tuple = new ArrayList<>();
    int rest = index;
    for (int i = digits.size() - 1; i >= 0; i--) {
      List<Colour> colours = digits.get(i).colours();
      tuple.add(0, colours.get(rest % colours.size()));
      rest /= colours.size();
    }
    return tuple;
  }

  /** The product of the classes, as the editor and as the solvers write it. */
  SpeltFormula product() {
    List<String> classes = digits.stream().map(ColourClass::name).toList();
    return new SpeltFormula(String.join("*", classes), String.join(",", classes));
  }

  private static double power(int base, int exponent) {
    return StrictMath.pow(base, exponent);
  }
}
