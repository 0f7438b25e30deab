package hornet.testing;

import hornet.chain.TimeDomain;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Seeded random queries, as text, over the labels and rewards of {@link RandomModels}. Any {@link
 * #FORMS} of them in a row have every outermost form. None divides, and a filter may be empty only
 * where it counts or quantifies.
 */
public final class RandomQueries {
  public static final int FORMS = 20;

  private final Dice dice;
  private final TimeDomain time;

  private RandomQueries(long seed, TimeDomain time) {
    this.dice = new Dice(seed);
    this.time = time;
  }

  public static List<String> texts(long seed, int count, TimeDomain time) {
    RandomQueries queries = new RandomQueries(seed, time);
    return IntStream.range(0, count)
        .mapToObj(i -> queries.query(Math.floorMod(seed + i, FORMS)))
        .toList();
  }

  /** The model of a text in a time mode, with such queries in place of its properties. */
  public static Model askedOf(String text, long seed, int count, TimeDomain time) {
    ModelOverrides asked = ModelOverrides.NONE.withTime(time).withQueries(texts(seed, count, time));
    return ModelFiles.parse(Path.of("random.hornet"), text, warning -> {})
        .model(asked, warning -> {});
  }

  private String query(int form) {
    int depth = dice.oneIn(3) ? 1 : 0;
    return switch (form) {
      case 0, 1, 2, 3, 4, 5, 6, 7 -> measure(form, "=?", depth);
      case 8 -> measure(dice.between(0, 6), "=?", 1);
      case 9 -> measure(dice.between(0, 6), "=?", 2);
      case 10, 11 -> threshold(depth);
      case 12 -> threshold(0) + dice.among(" & ", " | ", " => ", " <=> ") + formula(1);
      case 13 ->
          filter(dice.among("min", "max"), measure(dice.between(0, 7), "=?", depth), occupied());
      case 14 -> filter(dice.among("avg", "sum"), measure(dice.between(0, 7), "=?", 0), occupied());
      case 15 -> filter("count", formula(1), formula(0));
      case 16 -> filter(dice.among("forall", "exists"), formula(1), formula(0));
      case 17 -> filter("max", measure(dice.between(0, 7), "=?", 0), "\"init\"");
      case 18 -> dice.among("2 * ", "3 - ", "1/4 + ") + measure(dice.between(0, 6), "=?", 0);
      default -> "R{\"steps\"}=? [ F " + threshold(0) + " ]";
    };
  }

  private static String filter(String operator, String operand, String states) {
    return "filter(" + operator + ", " + operand + ", " + states + ")";
  }

  private String occupied() {
    return dice.among("true", "\"init\" | \"goal\"", "\"init\" | !\"safe\"");
  }

  private String measure(int form, String asked, int depth) {
    if (form == 7) {
      String earned = dice.among("I=" + instant(0), "C<=" + instant(0), "F " + formula(depth), "S");
      return "R{\"" + dice.among("steps", "load", "gain") + "\"}" + asked + " [ " + earned + " ]";
    }
    if (form == 6) {
      return "S" + asked + " [ " + formula(depth) + " ]";
    }
    String letter = "XFGUWR".substring(form, form + 1);
    String left = form < 3 ? "" : formula(0) + " ";
    return "P"
        + asked
        + " [ "
        + left
        + letter
        + (form == 0 ? "" : window())
        + " "
        + formula(depth)
        + " ]";
  }

  private String window() {
    return dice.among(
        "",
        "<=" + instant(0),
        "<" + instant(1),
        ">=" + instant(0),
        ">" + instant(1),
        "=" + instant(0),
        "[" + instant(0) + "," + instant(4) + "]",
        "[" + instant(1) + "," + instant(5) + "]");
  }

  /** In continuous time a unit is a quarter. */
  private String instant(int least) {
    int units = dice.between(least, least + 4);
    return time == TimeDomain.DISCRETE ? Integer.toString(units) : Double.toString(units / 4.0);
  }

  /** Its number is 0, 1, or one that no value is likely to be. */
  private String threshold(int depth) {
    int form = dice.between(0, 7);
    String number =
        form == 7 ? dice.among("0.7183", "2.4142") : dice.among("0.1307", "0.4871", "0.8933");
    String asked =
        form < 7 && dice.oneIn(3)
            ? dice.among(">0", "<=0", ">=1", "<1")
            : dice.among("<", "<=", ">", ">=") + number;
    return measure(form, asked, depth);
  }

  private String formula(int depth) {
    if (depth == 0) {
      return dice.among(
          "\"goal\"",
          "\"safe\"",
          "!\"goal\"",
          "!\"safe\"",
          "\"safe\" & !\"goal\"",
          "\"safe\" => \"goal\"",
          "\"safe\" <=> \"goal\"",
          "\"goal\" | \"deadlock\"");
    }
    String nested = threshold(depth - 1);
    return dice.among(nested, nested, "!" + nested, nested + " & \"safe\"", "\"goal\" | " + nested);
  }
}
